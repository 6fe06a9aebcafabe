import type { ImportOptions, ImportPreview } from '../../../contract/schemas/imports.js';
import { overlaps } from '../../../contract/wall-clock.js';
import { findResource } from '../../directory/resources/queries.js';
import { newRow } from '../../journal/write.js';
import type { CalendarEvent } from '../../platform/files/read-calendar.js';
import type { Scope } from '../../platform/scope/context.js';
import { isOnCalendar, isUpcoming } from '../../scheduling/appointments/conditions.js';
import type { BlockRow } from '../../scheduling/blocks/table.js';
import type { Job } from './job.js';

export async function closuresJob(
  { db }: Scope,
  events: CalendarEvent[],
  options: ImportOptions,
): Promise<Job> {
  const resourceId = options.resourceId ? (await findResource(db, options.resourceId)).id : null;
  const unticked = new Set(options.skipRows);
  const wanted = events
    .filter(({ row }) => !unticked.has(row))
    .flatMap(({ occurrences }) => occurrences);
  const keyOf = ({ start, end, title }: Pick<BlockRow, 'start' | 'end' | 'title'>): string =>
    `${start} ${end} ${title}`;
  return {
    refusals: events.flatMap(({ row, problem }) => (problem ? { row, message: problem } : [])),
    samples: [],
    async run(write, progress) {
      const blocks = await write.db
        .selectFrom('blocks')
        .selectAll()
        .where('resourceId', resourceId ? '=' : 'is', resourceId)
        // One site's closure does not stand for the whole clinic's.
        .where('siteId', 'is', null)
        .execute();
      const known = new Set(blocks.map(keyOf));
      const fresh = [...new Map(wanted.map((one) => [keyOf(one), one]))].filter(
        ([key]) => !known.has(key),
      );
      if (progress)
        await write.insertRows(
          'blocks',
          fresh.map(([, one]) =>
            newRow<'blocks'>({
              ...one,
              resourceId,
              note: '',
              privateTo: null,
              siteId: null,
              repeatId: null,
            }),
          ),
        );
      return {
        created: fresh.length,
        updated: 0,
        skipped: wanted.length - fresh.length,
        refusals: [],
      };
    },
  };
}

/** Each event with the appointments that it would cover. They stay, and go on the list to rebook. */
export async function describeEvents(
  { db, time, now }: Scope,
  events: CalendarEvent[],
  resourceId?: string,
): Promise<ImportPreview['events']> {
  const upcoming = await db
    .selectFrom('appointments')
    .innerJoin('patients', 'patients.id', 'patientId')
    .select(['appointments.id', 'start', 'end', 'patients.name as patientName'])
    .where(isUpcoming(now))
    .$if(resourceId !== undefined, (query) => query.where(isOnCalendar(resourceId ?? '')))
    .orderBy('start')
    .execute();
  return events.flatMap(({ row, occurrences }) => {
    const [first] = occurrences;
    if (!first) return [];
    const ahead = occurrences.filter(({ end }) => end > now);
    const affected = upcoming
      .filter((visit) => ahead.some((span) => overlaps(span, visit)))
      .map(({ id, patientName, start }) => ({ id, patientName, start: time.format(start) }));
    return {
      row,
      title: first.title,
      start: time.format(first.start),
      end: time.format(first.end),
      occurrences: occurrences.length,
      affected,
    };
  });
}
