/** The words of one message about several visits of a series or a plan. The scope is in the patient's language. */
import type { SeriesKind } from '../../../contract/messages.js';
import { TEXTS } from '../../platform/languages/texts.js';
import type { Mail } from '../../platform/outbox/mail.js';
import { type OpenScope, whenIn } from '../../platform/scope/context.js';
import { oneLine } from '../../platform/text/one-line.js';
import {
  cancellerLine,
  type MessageContent,
  preparationOf,
  rewordedForText,
  startIn,
  whereInMail,
  whereInText,
  whoInMail,
} from './compose.js';

/** A text is paid for by length, so it counts the rest. */
const LISTED_IN_TEXT = 8;

/** One for each visit, in order of time. All are of one kind, and have one link. */
export type SeriesContent = [MessageContent, ...MessageContent[]];

function headingOf(scope: OpenScope, contents: SeriesContent): [string, string, string] {
  const [first] = contents;
  const { series } = TEXTS[scope.language];
  const [headline, advice] = series.headlines(contents.length)[first.kind as SeriesKind];
  const days = [first, contents.at(-1) ?? first].map((content) =>
    scope.words.dayAndMonth(scope.time.format(startIn(content))),
  );
  return [headline, advice, `${headline}: ${[...new Set(days)].join(' – ')}`];
}

/** Parts what is true of every visit, which is said once, from what is true of each alone. */
function sharedAndOwn<T>(each: T[][]): [shared: T[], own: T[][]] {
  const isShared = (fact: T): boolean => each.every((facts) => facts.includes(fact));
  return [
    (each[0] ?? []).filter(isShared),
    each.map((facts) => facts.filter((fact) => !isShared(fact))),
  ];
}

function linkLabelOf({ language }: OpenScope, { kind }: MessageContent): string {
  const { links } = TEXTS[language];
  return kind === 'cancelled' ? links.chooseAgain : links.confirmOrChange;
}

export function seriesMailOf(scope: OpenScope, contents: SeriesContent): Mail {
  const { clinic, time, words, language } = scope;
  const { facts } = TEXTS[language];
  const [first] = contents;
  const [headline, advice, subject] = headingOf(scope, contents);
  const [shared, own] = sharedAndOwn(
    contents.map((content) => {
      const { kind, visit } = content;
      return [
        whoInMail(scope, visit),
        whereInMail(scope, content),
        visit.place.phone && `${facts.phone}: ${visit.place.phone}`,
        kind === 'moved' && visit.status === 'waiting' && facts.notConfirmed,
        visit.statusReason && `${facts.message}: ${visit.statusReason}`,
      ].flatMap((line) => line || []);
    }),
  );
  const [sharedNotes, ownNotes] = sharedAndOwn(contents.map((one) => preparationOf(scope, one)));
  const [cancellers, ownCancellers] = sharedAndOwn(
    contents.map((content) => cancellerLine(scope, content) ?? []).map((line) => [line].flat()),
  );
  const visits = contents.flatMap((content, index) => {
    const { kind, visit, formerStart } = content;
    const until = kind === 'moved' ? ` – ${words.time(time.format(visit.end))}` : '';
    const lines = [
      `${index + 1}. ${words.moment(time.format(startIn(content)))}${until}`,
      kind !== 'cancelled' &&
        formerStart &&
        `${facts.former}: ${words.moment(time.format(formerStart))}`,
      ...(own[index] ?? []),
      ...(ownCancellers[index] ?? []),
    ];
    return [lines.filter(Boolean).join('\n'), ...(ownNotes[index] ?? [])];
  });
  return {
    language,
    subject,
    paragraphs: [
      [`${headline}.`, ...cancellers].join(' '),
      [`${facts.patient}: ${oneLine(first.visit.patient)}`, ...shared].join('\n'),
      `${facts.when} (${facts.clinicTime}, ${clinic.timeZone.replaceAll('_', ' ')}):`,
      ...visits,
      ...sharedNotes,
      advice,
      { label: linkLabelOf(scope, first), url: first.link },
    ],
  };
}

export function seriesSmsOf(
  scope: OpenScope,
  contents: SeriesContent,
): { subject: string; body: string } {
  const [first] = contents;
  const [headline, , subject] = headingOf(scope, contents);
  const reworded = (ours: string): string => rewordedForText(scope, ours);
  const [shared, own] = sharedAndOwn(
    contents.map((content) => [content.visit.doctor, whereInText(scope, content)]),
  );
  const [cancellers] = sharedAndOwn(contents.map((one) => [cancellerLine(scope, one)]));
  const unlisted = contents.length - LISTED_IN_TEXT;
  const lines = [
    `${reworded(headline)}: ${oneLine([first.visit.patient, ...shared].join(', '))}.`,
    ...contents
      .slice(0, LISTED_IN_TEXT)
      .map((content, index) =>
        oneLine([reworded(whenIn(scope, startIn(content))), ...(own[index] ?? [])].join(', ')),
      ),
    unlisted > 0 && TEXTS[scope.language].series.more(unlisted),
    ...cancellers,
    `${linkLabelOf(scope, first)}: ${first.link}`,
  ];
  return { subject, body: lines.filter(Boolean).join('\n') };
}
