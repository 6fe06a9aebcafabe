import { zoneHistory } from '../../directory/clinic/queries.js';
import { entriesWithAction } from '../../journal/entries.js';
import type { Write } from '../../journal/write.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Actor } from '../../platform/scope/context.js';
import { zoneActions } from './actions.js';
import { findMisplaced } from './misplaced.js';

/**
 * A step of every write. A change of zone does not move rows that are cancelled or deleted at the time. So undoing
 * or redoing something from before the change could bring a row back at a clock time that nobody chose.
 */
export async function assertSameZoneAsOriginal(write: Write<Actor | null>): Promise<void> {
  const { db, original, changes } = write;
  if (!original) return;
  const zone = (await zoneHistory(write))(original.latestSeq);
  const action = zoneActions['change-time-zone'];
  if (zone === write.time || original.action === action) return;
  if (!findMisplaced(write, zone, changes)) return;

  // Editing the setting alone moves nothing, and so leaves every earlier instant as good as it was.
  const zoneChange = await entriesWithAction(db)
    .select('journal.seq')
    .where('journal.seq', '>', original.latestSeq)
    .where('action.action', '=', action.name)
    .executeTakeFirst();
  if (zoneChange)
    throw new Problem('changed-since', 'The clinic’s time zone has been changed since.');
}
