import { changesTo } from '../../journal/changes.js';
import type { Write } from '../../journal/write.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Actor } from '../../platform/scope/context.js';
import { isUpcoming } from './conditions.js';

/** A step of every write: nothing is archived, by an action or an undo, while it has an appointment ahead. */
export async function assertNobodyStranded({
  db,
  now,
  changes,
}: Write<Actor | null>): Promise<void> {
  const upcoming = async (column: 'patientId' | 'resourceId', id: string): Promise<number> =>
    (
      await db
        .selectFrom('appointments')
        .select('id')
        .where(column, '=', id)
        .where(isUpcoming(now))
        .execute()
    ).length;

  for (const { id, before, after } of changesTo('patients', changes)) {
    if (after?.archived && !before?.archived && (await upcoming('patientId', id)) > 0)
      throw new Problem('in-use', `${after.name} has an upcoming appointment. Cancel it first.`);
  }
  for (const { id, before, after } of changesTo('resources', changes)) {
    if (!after?.archived || before?.archived) continue;
    const count = await upcoming('resourceId', id);
    if (count === 0) continue;
    const visits = count === 1 ? 'an upcoming appointment' : `${count} upcoming appointments`;
    throw new Problem(
      'in-use',
      `${after.name} has ${visits}. Each must be moved or cancelled first.`,
    );
  }
}
