/** The words of a patient's mail and text. The scope is in the patient's language. */
import type { MessageKind } from '../../../contract/messages.js';
import { isLive } from '../../../contract/status.js';
import { inSentence } from '../../../contract/wording.js';
import { TEXTS } from '../../platform/languages/texts.js';
import type { LinkButton, Mail } from '../../platform/outbox/mail.js';
import { type OpenScope, whenIn } from '../../platform/scope/context.js';
import { oneLine } from '../../platform/text/one-line.js';
import type { Visit } from './visits.js';
import { guidanceOf, isAtSite, locationOf } from './whereabouts.js';

export interface MessageContent {
  kind: MessageKind;
  formerStart: number | null;
  visit: Visit;
  /** For a declined request, the visit as it would be at the time that staff have proposed. */
  proposed: Visit | null;
  /** Opens the appointment or the offer without signing in. */
  link: string;
}

function linkLabel({ language }: OpenScope, { kind, visit, proposed }: MessageContent): string {
  const { links } = TEXTS[language];
  if (kind === 'offer' || proposed) return links.answer;
  if (kind === 'recall') return links.book;
  if (!isLive(visit.status)) return links.chooseAgain;
  return visit.status === 'waiting' ? links.change : links.confirmOrChange;
}

/** A recall is about the visit to come, and not the one that it follows. */
function dueOnIn({ kind, visit }: MessageContent): string | null {
  return kind === 'recall' ? visit.dueOn : null;
}

/** A cancellation names the time that the patient last heard of, even if the visit was moved just before. */
export function startIn({ visit, formerStart, proposed }: MessageContent): number {
  return isLive(visit.status) || proposed ? visit.start : (formerStart ?? visit.start);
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

export function whereInMail(scope: OpenScope, content: MessageContent): string {
  const { facts } = TEXTS[scope.language];
  const { visit } = content;
  if (visit.mode !== 'in-person') return `${facts.how}: ${locationOf(scope, visit)}`;
  if (isSiteOpen(content)) return `${facts.where}: ${oneLine(scope.clinic.name)}`;
  return `${facts.where}: ${visit.address && `${facts.atHome}, `}${locationOf(scope, visit)}`;
}

/** A clinic's only site needs no address, since its patients know it. */
export function whereInText({ language, clinic }: OpenScope, content: MessageContent): string {
  const { facts, modes } = TEXTS[language];
  const { mode, address, place } = content.visit;
  if (mode !== 'in-person') return `${clinic.name}, ${modes[mode]}`;
  if (address) return facts.atHome;
  return place.siteName && !isSiteOpen(content) ? place.line : clinic.name;
}

export function whoInMail({ language }: OpenScope, { doctor, title }: Visit): string {
  return `${TEXTS[language].facts.with}: ${oneLine(title ? `${doctor} (${title})` : doctor)}`;
}

/** An apology, or that it was at the patient's wish. Null if nobody recorded who asked. */
export function cancellerLine({ language }: OpenScope, { visit }: MessageContent): string | null {
  return visit.cancelledBy && TEXTS[language].cancelledBy[visit.cancelledBy];
}

export function preparationOf(scope: OpenScope, content: MessageContent): (string | LinkButton)[] {
  const { visit } = content;
  if (!isAhead(content)) return [];
  return [
    guidanceOf(scope, visit),
    visit.videoUrl && { label: TEXTS[scope.language].links.join, url: visit.videoUrl },
    visit.instructions,
  ].flatMap((part) => (part ? [part] : []));
}

function proposalInMail(scope: OpenScope, content: MessageContent, visit: Visit): string[] {
  const { facts, proposal } = TEXTS[scope.language];
  const lines = [
    `${proposal.intro}:`,
    `${facts.when}: ${scope.words.moment(scope.time.format(visit.start))}`,
    whoInMail(scope, visit),
    whereInMail(scope, { ...content, visit }),
  ];
  return [lines.join('\n'), proposal.notHeld];
}

export function mailOf(scope: OpenScope, content: MessageContent): Mail {
  const { clinic, time, words, language } = scope;
  const { kind, visit, proposed } = content;
  const { facts } = TEXTS[language];
  const [headline, advice] = headlineAndAdvice(scope, content);
  const dueOn = dueOnIn(content);
  const when = dueOn ? words.date(dueOn) : words.moment(time.format(startIn(content)));
  const until = kind === 'moved' ? ` – ${words.time(time.format(visit.end))}` : '';
  const former = isLive(visit.status) && content.formerStart;
  const isUnclear = kind === 'moved' && visit.status === 'waiting';
  const lines = [
    `${facts.patient}: ${oneLine(visit.patient)}`,
    whoInMail(scope, visit),
    dueOn
      ? `${facts.due}: ${when}`
      : `${facts.when}: ${when}${until} (${facts.clinicTime}, ${clinic.timeZone.replaceAll('_', ' ')})`,
    former && `${facts.former}: ${words.moment(time.format(former))}`,
    whereInMail(scope, content),
    visit.place.phone && `${facts.phone}: ${visit.place.phone}`,
    isUnclear && facts.notConfirmed,
    visit.statusReason && `${facts.message}: ${visit.statusReason}`,
  ];
  return {
    language,
    subject: `${headline}: ${when}`,
    paragraphs: [
      [`${headline}.`, cancellerLine(scope, content)].filter(Boolean).join(' '),
      lines.filter(Boolean).join('\n'),
      ...preparationOf(scope, content),
      ...(proposed ? proposalInMail(scope, content, proposed) : [advice]),
      { label: linkLabel(scope, content), url: content.link },
    ],
  };
}

export function rewordedForText({ language }: OpenScope, ours: string): string {
  return Object.entries(TEXTS[language].inTexts ?? {}).reduce(
    (all, [words, others]) => all.replaceAll(words, others),
    ours,
  );
}

function proposalInText(scope: OpenScope, content: MessageContent, visit: Visit): string {
  const { intro, notHeld } = TEXTS[scope.language].proposal;
  const when = rewordedForText(scope, whenIn(scope, visit.start));
  const facts = [when, visit.doctor, whereInText(scope, { ...content, visit })];
  return `${intro}: ${oneLine(facts.join(', '))}. ${notHeld}`;
}

/** Short, since texts are paid for by length. The link leads to the rest. */
export function smsOf(
  scope: OpenScope,
  content: MessageContent,
): { subject: string; body: string } {
  const { kind, visit, link, proposed } = content;
  const texts = TEXTS[scope.language];
  const reworded = (ours: string): string => rewordedForText(scope, ours);
  const [headline, advice] = headlineAndAdvice(scope, content);
  const dueOn = dueOnIn(content);
  const when = dueOn ? scope.words.date(dueOn) : whenIn(scope, startIn(content));
  const facts = oneLine(
    [visit.patient, reworded(when), visit.doctor, whereInText(scope, content)].join(', '),
  );
  const lines = [
    `${reworded(headline)}: ${facts}.`,
    kind === 'offer' && reworded(advice),
    cancellerLine(scope, content),
    proposed && proposalInText(scope, content, proposed),
    isAhead(content) &&
      visit.mode !== 'in-person' &&
      (visit.videoUrl
        ? `${texts.links.join}: ${visit.videoUrl}`
        : reworded(guidanceOf(scope, visit))),
    `${linkLabel(scope, content)}: ${link}`,
  ];
  return { subject: `${headline}: ${when}`, body: lines.filter(Boolean).join('\n') };
}
