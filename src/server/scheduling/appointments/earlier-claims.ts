/** An undo may put a visit back beside what it was beside then. These say what was there at a journal entry. */
import { isLive } from '../../../contract/status.js';
import { changeReader, isIndexedByRow } from '../../journal/entries.js';
import type { Db, Tables } from '../../platform/database/tables.js';
import type { OpenScope } from '../../platform/scope/context.js';
import type { Claim } from '../free-time/claims.js';
import { calendarsOf } from '../free-time/others.js';

/** How many of the claims' owners were changed up to (`<=`) or after (`>`) the journal entry `seq`. */
export async function countChanged(
  db: Db,
  claims: Claim[],
  side: '<=' | '>',
  seq: number,
): Promise<number> {
  const changed = await db
    .selectFrom('journalChanges')
    .select('rowId')
    .distinct()
    .where(
      'rowId',
      'in',
      claims.map(({ ownerId }) => ownerId),
    )
    .where(isIndexedByRow)
    .where('entrySeq', side, seq)
    .execute();
  return changed.length;
}

/** True if the visit had this very time just before the entry `seq`. */
export async function wasThereBefore(
  { db, catalog }: OpenScope,
  claim: Claim,
  seq: number,
): Promise<boolean> {
  const next = await db
    .selectFrom('journalChanges')
    .selectAll()
    .where('rowId', '=', claim.ownerId)
    .where(isIndexedByRow)
    .where('entrySeq', '>=', seq)
    .orderBy('entrySeq')
    .orderBy('position')
    .limit(1)
    .executeTakeFirst();
  if (!next) return true;
  const then = changeReader(catalog)(next).before as Tables['appointments'] | null;
  return (
    then !== null &&
    isLive(then.status) &&
    then.start === claim.start &&
    then.end === claim.end &&
    calendarsOf(then).includes(claim.resourceId)
  );
}
