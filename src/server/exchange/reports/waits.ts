/**
 * The third next free slot is the usual measure of how long patients wait: unlike the first, it is
 * rarely a chance cancellation. It cannot be worked out afterwards, so the server notes it each day.
 */
import { sql, type SqlBool } from 'kysely';
import { daysBetween } from '../../../contract/wall-clock.js';
import { type Context, type OpenScope, scopeOf } from '../../platform/scope/context.js';
import { slotIsFree } from '../../scheduling/free-time/slot-conditions.js';

declare module '../../platform/database/tables.js' {
  interface Tables {
    /** How many days away a resource's third next free slot was on a date. */
    waitSamples: { resourceId: string; date: string; days: number };
  }
}

const takesOnlineType = sql<SqlBool>`(slots."visitTypeIds" is null or exists (select 1 from "visitTypes" as types
  where types.online = 1 and types.archived = 0 and slots."visitTypeIds" like '%"' || types.id || '"%'))`;

/** Counts the slots that a patient could book at `from`. Null if there are fewer than three. */
export async function daysToThirdNext(
  { db, time }: OpenScope,
  resourceId: string,
  from: number,
): Promise<number | null> {
  const third = await db
    .selectFrom('slots')
    .select('start')
    .where('resourceId', '=', resourceId)
    .where('start', '>=', from)
    .where('online', '=', 1)
    .where('opensAt', '<=', from)
    .where(takesOnlineType)
    .where(slotIsFree)
    .orderBy('start')
    .limit(1)
    .offset(2)
    .executeTakeFirst();
  return third ? daysBetween(time.dateAt(from), time.dateAt(third.start)) : null;
}

/** Records each calendar's wait once a day. Later runs on that day leave the figure alone. */
export async function sampleWaits(context: Context): Promise<void> {
  const scope = await scopeOf(context, null);
  const { db, now, time } = scope;
  const date = time.dateAt(now);
  const measured = db.selectFrom('waitSamples').select('resourceId').where('date', '=', date);
  const due = db
    .selectFrom('resources')
    .select('id')
    .where('archived', '=', 0)
    .where('id', 'not in', measured);
  for (const { id } of await due.execute()) {
    const days = await daysToThirdNext(scope, id, now);
    if (days === null) continue;
    await db
      .insertInto('waitSamples')
      .values({ resourceId: id, date, days })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}
