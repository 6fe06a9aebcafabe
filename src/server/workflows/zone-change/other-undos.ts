import { zoneHistory } from '../../directory/clinic/queries.js';
import { entriesWithAction } from '../../journal/entries.js';
import type { Write } from '../../journal/write.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Actor } from '../../platform/scope/context.js';
import { zoneActions } from './actions.js';
import { findMisplaced } from './misplaced.js';

/**
 * Runs at the end of every write. A change of zone leaves alone what was cancelled or deleted at the time,
 * so an undo or a redo from its other side would bring that back at an hour that nobody chose.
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
