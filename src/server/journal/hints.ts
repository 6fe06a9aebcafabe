import type { CalendarHint, ChangeHint } from '../../contract/live.js';
import { addDays } from '../../contract/wall-clock.js';
import type { Span } from '../platform/database/tables.js';
import type { Actor } from '../platform/scope/context.js';
import { type Change, changesTo, type TableName } from './changes.js';
import type { Write } from './write.js';

const CLINIC_TABLES: readonly TableName[] = [
  'clinic',
  'staff',
  'departments',
  'resources',
  'visitTypes',
  'planTemplates',
  'apiKeys',
];

const TIMED_TABLES = ['slots', 'appointments', 'blocks', 'waitlist', 'offers'] as const;

export const EVERY_CALENDAR: CalendarHint = {
  resourceId: null,
  from: '0001-01-01',
  to: '9999-12-31',
};

/** A linked appointment changes how its neighbours look, on any calendar and any day. */
function isLinked(changes: Change[]): boolean {
  const rows = changesTo('appointments', changes).flatMap(({ before, after }) => [before, after]);
  return (
    changesTo('chains', changes).length > 0 ||
    rows.some((row) => row?.chainId ?? row?.followUp ?? row?.followsId ?? row?.address)
  );
}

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
    calendars: isLinked(changes)
      ? [EVERY_CALENDAR]
      : [...spans].map(([resourceId, { start, end }]) => ({
          resourceId,
          from: time.dateAt(start),
          to: addDays(time.dateAt(end - 1), 1),
        })),
  };
}
