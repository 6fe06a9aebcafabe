/** Reads the events of an iCalendar file as spans of clinic time. */
import { setImmediate } from 'node:timers/promises';
import ical, { type EventInstance, type VEvent } from 'node-ical';
import { groupBy } from '../../../contract/group-by.js';
import { LIMITS } from '../../../contract/limits.js';
import { isTimeZone } from '../../../contract/schemas/clinic.js';
import { addDays, DAY, isLocalDate } from '../../../contract/wall-clock.js';
import type { Span } from '../database/tables.js';
import { fieldProblem, Problem } from '../problems/problem.js';
import type { OpenScope } from '../scope/context.js';
import { oneLine } from '../text/one-line.js';

const RECURS_FOR = 731 * DAY;
const EARLIEST = new Date('1980-01-01');

export interface CalendarEvent {
  /** The line on which it begins. */
  row: number;
  occurrences: (Span & { title: string })[];
  /** Why it has none. */
  problem?: string;
}

interface Chunk {
  row: number;
  lines: string[];
}

export async function readCalendar(scope: OpenScope, text: string): Promise<CalendarEvent[]> {
  if (!/^\s*BEGIN:VCALENDAR/im.test(text.slice(0, 10_000)))
    throw fieldProblem('file', 'This is not a calendar. Import an iCalendar (.ics) file.');
  if (/^METHOD:CANCEL/im.test(text))
    throw fieldProblem('file', 'This file cancels its events, so it blocks nothing.');
  const chunks = chunksOf(text);
  if (chunks.length === 0) throw fieldProblem('file', 'The calendar has no events.');

  const events: CalendarEvent[] = [];
  let count = 0;
  for (const group of groupsOf(chunks)) {
    const event = readEvent(scope, group);
    count += Math.max(1, event.occurrences.length);
    if (count > LIMITS.importOccurrences) throw tooMany(event.row);
    events.push(event);
    await setImmediate();
  }
  return events;
}

/** Groups each event with its changed occurrences. Groups are parsed one by one, so a bad event fails alone. */
function groupsOf(chunks: Chunk[]): [Chunk, ...Chunk[]][] {
  const lineOf = ({ lines }: Chunk, name: string): string | undefined =>
    lines.find((line) => line.startsWith(name));
  return [
    ...groupBy(chunks, (chunk) => lineOf(chunk, 'UID') ?? String(chunk.row)).values(),
  ].flatMap((group) => {
    const masters = group.filter((chunk) => !lineOf(chunk, 'RECURRENCE-ID'));
    const areRevisions =
      masters.length > 0 &&
      new Set(masters.map((chunk) => lineOf(chunk, 'SEQUENCE'))).size === masters.length;
    // Some programs give every event one UID, and an invitation may hold single occurrences alone.
    return areRevisions
      ? [group]
      : group.map(({ row, lines }): [Chunk] => [
          { row, lines: lines.filter((line) => !line.startsWith('RECURRENCE-ID')) },
        ]);
  });
}

function tooMany(row: number): Problem {
  const most = LIMITS.importOccurrences.toLocaleString('en');
  return fieldProblem(
    'file',
    `The event on line ${row} repeats without end, or takes the file past ${most} occurrences.`,
    'over-limit',
  );
}

function unknownZone(name: string): Problem {
  return fieldProblem('file', `Its time zone “${name}” is not known.`);
}

function chunksOf(text: string): Chunk[] {
  const chunks: Chunk[] = [];
  let open: Chunk | undefined;
  for (const [index, raw] of text.split(/\r*\n|\r/).entries()) {
    if (open && /^[ \t]/.test(raw)) {
      open.lines.push((open.lines.pop() ?? '') + raw.slice(1));
      continue;
    }
    const line = raw.replace(/^[\w-]+/, (name) => name.toUpperCase());
    if (/^BEGIN:VEVENT\s*$/i.test(line)) {
      if (open) break;
      open = { row: index + 1, lines: [] };
    } else if (open && /^END:VEVENT\s*$/i.test(line)) {
      chunks.push(open);
      open = undefined;
    } else if (line) open?.lines.push(line);
  }
  if (open)
    throw fieldProblem(
      'file',
      `The event on line ${open.row} has no end. The file may have been cut off.`,
    );
  return chunks;
}

function readEvent(scope: OpenScope, group: [Chunk, ...Chunk[]]): CalendarEvent {
  const [{ row }] = group;
  try {
    const lines = group.flatMap((chunk) => [
      'BEGIN:VEVENT',
      'UID:event',
      ...preparedLines(scope, chunk),
      'END:VEVENT',
    ]);
    const event = ical.sync.parseICS(['BEGIN:VCALENDAR', ...lines, 'END:VCALENDAR'].join('\r\n'))[
      'event'
    ] as VEvent;
    const to = new Date(event.rrule ? scope.now + RECURS_FOR : '2199-01-01');
    const instances =
      event.status === 'CANCELLED'
        ? []
        : ical.expandRecurringEvent(event, { from: EARLIEST, to, expandOngoing: true });
    const occurrences = instances
      .filter((one) => one.event.status !== 'CANCELLED')
      .map((one) => occurrenceOf(scope, one));
    if (occurrences.length > 0) return { row, occurrences };
    return {
      row,
      occurrences,
      problem:
        event.status === 'CANCELLED'
          ? 'It is cancelled.'
          : 'It has no date in the next two years, or before.',
    };
  } catch (error) {
    const { message } = error as Error;
    if (message.includes('Maximum iterations')) throw tooMany(row);
    return {
      row,
      occurrences: [],
      problem: error instanceof Problem ? message : `It cannot be read: ${message}`,
    };
  }
}

/** Keeps what decides the time and the title, and gives a time that has no zone the clinic's. */
function preparedLines({ clinic }: OpenScope, { lines }: Chunk): string[] {
  const own = lines.slice(
    0,
    lines.includes('BEGIN:VALARM') ? lines.indexOf('BEGIN:VALARM') : undefined,
  );
  const kept = [
    ...own,
    ...lines.slice(lines.includes('END:VALARM') ? lines.lastIndexOf('END:VALARM') : lines.length),
  ]
    .filter((line) =>
      /^(DTSTART|DTEND|DURATION|RRULE|RDATE|EXDATE|RECURRENCE-ID|SEQUENCE|STATUS|SUMMARY)[:;]/.test(
        line,
      ),
    )
    .map((line) => line.trimEnd());
  if (!kept.some((line) => line.startsWith('DTSTART')))
    throw fieldProblem('file', 'It has no start.');
  if (kept.some((line) => line.startsWith('RDATE')))
    throw fieldProblem(
      'file',
      'It lists extra dates (RDATE), which cannot be read. Block those by hand.',
    );

  return kept.map((line) => {
    if (line.startsWith('STATUS')) return line.toUpperCase();
    if (!/^(DT|EXDATE|RECURRENCE)/.test(line)) return line;
    if (/RANGE=THISANDFUTURE/i.test(line))
      throw fieldProblem(
        'file',
        'It changes “this and future” occurrences, which cannot be read. Block those by hand.',
      );
    // node-ical would put the server's zone in place of Outlook's made-up ones.
    const custom = /TZID="?(Customized Time Zone|tzone:\/\/Microsoft\/Custom)/i.exec(line)?.[1];
    if (custom && /T\d{6}$/.test(line)) throw unknownZone(custom);
    const values = line.slice(line.lastIndexOf(':') + 1);
    const isSound = (value: string): boolean =>
      /^\d{8}(T([01]\d|2[0-3])[0-5]\d[0-5]\dZ?)?$/.test(value) &&
      isLocalDate(`${value.slice(0, 4)}-${value.slice(4, 6)}-${value.slice(6, 8)}`);
    if (!values.split(',').every(isSound)) throw fieldProblem('file', `“${values}” is not a date.`);
    const isFloating = /T\d{6}$/.test(values) && !line.includes('TZID=');
    return isFloating ? line.replace(/^[A-Z-]+/, `$&;TZID=${clinic.timeZone}`) : line;
  });
}

function occurrenceOf(
  { time }: OpenScope,
  { start, end, summary, isFullDay, event }: EventInstance,
): Span & { title: string } {
  const text = (typeof summary === 'object' ? summary.val : summary) as string | undefined;
  const title =
    Array.from(oneLine(text ?? ''))
      .slice(0, LIMITS.nameLength / 2)
      .join('') || 'Closed';
  let span = { start: start.getTime(), end: end.getTime() };
  if (isFullDay) {
    // node-ical gives a date as the server's midnight.
    const first = new Date(Date.UTC(start.getFullYear(), start.getMonth(), start.getDate()))
      .toISOString()
      .slice(0, 10);
    // Rounded, because a day with a clock change is an hour longer or shorter.
    const days = Math.round(((event.end ?? event.start).getTime() - event.start.getTime()) / DAY);
    span = {
      start: time.instantOf(first),
      end: time.instantOf(addDays(first, days === 0 ? 1 : days)),
    };
  } else {
    // node-ical would read an unknown zone as the server's.
    const unknown = [event.start.tz, event.end?.tz].find(
      (zone) => zone && !isTimeZone(zone) && !/^[+-]\d/.test(zone),
    );
    if (unknown) throw unknownZone(unknown);
  }
  if (span.end <= span.start)
    throw fieldProblem('file', 'It has no length, or ends before it starts.');
  if (span.end - span.start > (LIMITS.rangeDays + 1) * DAY)
    throw fieldProblem('file', `It lasts more than ${LIMITS.rangeDays} days.`);
  return { ...span, title };
}
