/** The words of a patient's mail and text. The scope is in the patient's language. */
import type { MessageKind } from '../../../contract/messages.js';
import { isLive } from '../../../contract/status.js';
import { inSentence } from '../../../contract/wording.js';
import { TEXTS } from '../../platform/languages/texts.js';
import type { Mail } from '../../platform/outbox/mail.js';
import { type OpenScope, whenIn } from '../../platform/scope/context.js';
import { oneLine } from '../../platform/text/one-line.js';
import type { Visit } from './visits.js';
import { guidanceOf, isAtSite, locationOf } from './whereabouts.js';

export interface MessageContent {
  kind: MessageKind;
  formerStart: number | null;
  visit: Visit;
  /** Opens the appointment or the offer without signing in. */
  link: string;
}

function linkLabel({ language }: OpenScope, { kind, visit }: MessageContent): string {
  const { links } = TEXTS[language];
  if (kind === 'offer') return links.answer;
  if (kind === 'recall') return links.book;
  if (!isLive(visit.status)) return links.chooseAgain;
  return visit.status === 'waiting' ? links.change : links.confirmOrChange;
}

/** A recall is about the visit to come, and not the one that it follows. */
function dueOnIn({ kind, visit }: MessageContent): string | null {
  return kind === 'recall' ? visit.dueOn : null;
}

/** A cancellation names the time that the patient last heard of, even if the visit was moved just before. */
function startIn({ visit, formerStart }: MessageContent): number {
  return isLive(visit.status) ? visit.start : (formerStart ?? visit.start);
}

function headlineAndAdvice(scope: OpenScope, { kind, visit }: MessageContent): [string, string] {
  const until = whenIn(scope, visit.expiresAt ?? visit.start);
  const doctor = visit.title ? inSentence(visit.title) : scope.words.doctor;
  return TEXTS[scope.language].headlines({ doctor, until })[kind];
}

/** True if the message is about a visit that is still to take place. */
function isAhead({ kind, visit }: MessageContent): boolean {
  return kind !== 'recall' && isLive(visit.status);
}

/** The visit that a recall asks for may be at any of the sites. */
function isSiteOpen({ kind, visit }: MessageContent): boolean {
  return kind === 'recall' && isAtSite(visit) && visit.place.siteName !== '';
}

function whereInMail(scope: OpenScope, content: MessageContent): string {
  const { facts } = TEXTS[scope.language];
  const { visit } = content;
  if (visit.mode !== 'in-person') return `${facts.how}: ${locationOf(scope, visit)}`;
  if (isSiteOpen(content)) return `${facts.where}: ${oneLine(scope.clinic.name)}`;
  return `${facts.where}: ${visit.address && `${facts.atHome}, `}${locationOf(scope, visit)}`;
}

/** A clinic's only site needs no address, since its patients know it. */
function whereInText({ language, clinic }: OpenScope, content: MessageContent): string {
  const { facts, modes } = TEXTS[language];
  const { mode, address, place } = content.visit;
  if (mode !== 'in-person') return `${clinic.name}, ${modes[mode]}`;
  if (address) return facts.atHome;
  return place.siteName && !isSiteOpen(content) ? place.line : clinic.name;
}

export function mailOf(scope: OpenScope, content: MessageContent): Mail {
  const { clinic, time, words, language } = scope;
  const { kind, visit } = content;
  const { facts, links } = TEXTS[language];
  const [headline, advice] = headlineAndAdvice(scope, content);
  const dueOn = dueOnIn(content);
  const when = dueOn ? words.date(dueOn) : words.moment(time.format(startIn(content)));
  const until = kind === 'moved' ? ` – ${words.time(time.format(visit.end))}` : '';
  const former = isLive(visit.status) && content.formerStart;
  const isUnclear = kind === 'moved' && visit.status === 'waiting';
  const lines = [
    `${facts.patient}: ${oneLine(visit.patient)}`,
    `${facts.with}: ${oneLine(visit.title ? `${visit.doctor} (${visit.title})` : visit.doctor)}`,
    dueOn
      ? `${facts.due}: ${when}`
      : `${facts.when}: ${when}${until} (${facts.clinicTime}, ${clinic.timeZone.replaceAll('_', ' ')})`,
    former && `${facts.former}: ${words.moment(time.format(former))}`,
    whereInMail(scope, content),
    visit.place.phone && `${facts.phone}: ${visit.place.phone}`,
    isUnclear && facts.notConfirmed,
    visit.statusReason && `${facts.message}: ${visit.statusReason}`,
  ];
  const preparation = [
    guidanceOf(scope, visit),
    visit.videoUrl && { label: links.join, url: visit.videoUrl },
    visit.instructions,
  ].flatMap((part) => (part ? [part] : []));
  return {
    language,
    subject: `${headline}: ${when}`,
    paragraphs: [
      `${headline}.`,
      lines.filter(Boolean).join('\n'),
      ...(isAhead(content) ? preparation : []),
      advice,
      { label: linkLabel(scope, content), url: content.link },
    ],
  };
}

/** Short, since texts are paid for by length. The link leads to the rest. */
export function smsOf(
  scope: OpenScope,
  content: MessageContent,
): { subject: string; body: string } {
  const { kind, visit, link } = content;
  const texts = TEXTS[scope.language];
  const reworded = (ours: string): string =>
    Object.entries(texts.inTexts ?? {}).reduce(
      (all, [words, others]) => all.replaceAll(words, others),
      ours,
    );
  const [headline, advice] = headlineAndAdvice(scope, content);
  const dueOn = dueOnIn(content);
  const when = dueOn ? scope.words.date(dueOn) : whenIn(scope, startIn(content));
  const facts = oneLine(
    [visit.patient, reworded(when), visit.doctor, whereInText(scope, content)].join(', '),
  );
  const lines = [
    `${reworded(headline)}: ${facts}.`,
    kind === 'offer' && reworded(advice),
    isAhead(content) &&
      visit.mode !== 'in-person' &&
      (visit.videoUrl
        ? `${texts.links.join}: ${visit.videoUrl}`
        : reworded(guidanceOf(scope, visit))),
    `${linkLabel(scope, content)}: ${link}`,
  ];
  return { subject: `${headline}: ${when}`, body: lines.filter(Boolean).join('\n') };
}
