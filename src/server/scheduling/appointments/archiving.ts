import { type RawBuilder, sql, type SqlBool } from 'kysely';
import type { ResourceRow } from '../../directory/resources/table.js';
import { toVisitType } from '../../directory/visit-types/queries.js';
import { changesTo } from '../../journal/changes.js';
import type { Write } from '../../journal/write.js';
import type { Db } from '../../platform/database/tables.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Actor } from '../../platform/scope/context.js';
import { isOnCalendar, isUpcoming } from './conditions.js';

/** A step of every write: nothing is archived, by an action or an undo, while it has an appointment ahead. */
export async function assertNobodyStranded({
  db,
  now,
  changes,
}: Write<Actor | null>): Promise<void> {
  const upcoming = async (whose: RawBuilder<SqlBool>): Promise<number> =>
    (await db.selectFrom('appointments').select('id').where(whose).where(isUpcoming(now)).execute())
      .length;

  for (const { id, before, after } of changesTo('patients', changes)) {
    if (after?.archived && !before?.archived && (await upcoming(sql`"patientId" = ${id}`)) > 0)
      throw new Problem('in-use', `${after.name} has an upcoming appointment. Cancel it first.`);
  }
  for (const { id, before, after } of changesTo('resources', changes)) {
    if (!after?.archived || before?.archived) continue;
    if (after.kind === 'facility') await assertNotLastRoom(db, after);
    const count = await upcoming(isOnCalendar(id));
    if (count === 0) continue;
    const visits = count === 1 ? 'an upcoming appointment' : `${count} upcoming appointments`;
    throw new Problem(
      'in-use',
      `${after.name} has ${visits}. Each must be moved or cancelled first.`,
    );
  }
}

/** This is for rooms only, since nothing may keep a person from leaving. */
async function assertNotLastRoom(db: Db, { id, name }: ResourceRow): Promise<void> {
  const inUse = await db.selectFrom('resources').select('id').where('archived', '=', 0).execute();
  const types = await db.selectFrom('visitTypes').selectAll().where('archived', '=', 0).execute();
  const type = types
    .map(toVisitType)
    .find(({ needs }) =>
      needs.some((ids) => ids.includes(id) && !inUse.some((other) => ids.includes(other.id))),
    );
  if (type)
    throw new Problem(
      'in-use',
      `${type.name} needs ${name}. Give that type of visit another room first.`,
    );
}
