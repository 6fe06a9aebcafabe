import type { ChangeHint } from '../../contract/live.js';
import { addDays } from '../../contract/wall-clock.js';
import type { Actor } from '../context.js';
import type { Span } from '../database/tables.js';
import { changesTo, type TableName } from '../journal/changes.js';
import type { Write } from '../journal/write.js';

const CLINIC_TABLES: readonly TableName[] = [
  'clinic',
  'staff',
  'departments',
  'resources',
  'visitTypes',
];

const TIMED_TABLES = ['slots', 'appointments', 'blocks', 'waitlist', 'offers'] as const;

export function hintOf({ changes, time }: Write<Actor | null>): Omit<ChangeHint, 'history'> {
  const spans = new Map<string | null, Span>();
  for (const change of TIMED_TABLES.flatMap((table) => changesTo(table, changes))) {
    for (const row of [change.before, change.after]) {
      if (!row) continue;
      const { start, end } = spans.get(row.resourceId) ?? row;
      spans.set(row.resourceId, { start: Math.min(start, row.start), end: Math.max(end, row.end) });
    }
  }
  return {
    clinic: changes.some((change) => CLINIC_TABLES.includes(change.table)),
    patients: changesTo('patients', changes).length > 0,
    calendars: [...spans].map(([resourceId, { start, end }]) => ({
      resourceId,
      from: time.dateAt(start),
      to: addDays(time.dateAt(end - 1), 1),
    })),
  };
}
