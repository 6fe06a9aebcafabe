import { isLive } from '../../../contract/status.js';
import { type Change, changesTo, type Row } from '../../journal/changes.js';
import type { OpenScope } from '../../platform/scope/context.js';
import type { ClinicTime } from '../../platform/time/clinic-time.js';

const TABLES = ['appointments', 'blocks', 'slots'] as const;

type Table = (typeof TABLES)[number];

/** The first row that the changes put at a time ahead which another zone shows differently. */
export function findMisplaced(
  { now, time }: OpenScope,
  zone: ClinicTime,
  changes: Change[],
): { table: Table; start: number; isNew: boolean } | undefined {
  for (const table of TABLES) {
    for (const change of changesTo(table, changes)) {
      const [before, after] = [change.before, change.after].map(unlessCancelled);
      if (!after || after.end <= now) continue;
      if ((['resourceId', 'start', 'end'] as const).every((key) => before?.[key] === after[key]))
        continue;
      if (!zone.agreesWith(time, after.start) || !zone.agreesWith(time, after.end))
        return { table, start: after.start, isNew: !change.before };
    }
  }
  return undefined;
}

function unlessCancelled(row: Row<Table> | null): Row<Table> | null {
  return row && 'status' in row && !isLive(row.status) ? null : row;
}
