/**
 * A reminder is due once its time has come and the patient has had no message about the appointment since
 * that time. So it goes once, follows a move, is left out for a booking at short notice, and after
 * downtime one late reminder stands for all that were missed. Nothing has to be scheduled.
 */
import { type SelectQueryBuilder, sql } from 'kysely';
import { HOUR } from '../../../contract/wall-clock.js';
import { lockKeysOf } from '../../journal/locks.js';
import type { Tables } from '../../platform/database/tables.js';
import { serially } from '../../platform/database/transaction.js';
import { type Context, type OpenScope, scopeOf } from '../../platform/scope/context.js';
import { appointmentIsBlocked } from '../../scheduling/appointments/conditions.js';
import { tell } from './tell.js';

const BATCH_SIZE = 200;

function dueReminders(
  { db, now }: OpenScope,
  hours: number,
): SelectQueryBuilder<Tables, 'appointments', { id: string; start: number }> {
  const remindAt = sql<number>`appointments.start - ${hours * HOUR}`;
  return (
    db
      .selectFrom('appointments')
      .select(['id', 'start'])
      .where('start', '>', now)
      .where('start', '<=', now + hours * HOUR)
      .where('status', '=', 'confirmed')
      .where('createdAt', '<', remindAt)
      .where(
        sql<boolean>`not exists (select 1 from news
        where "appointmentId" = appointments.id and news."createdAt" >= ${remindAt})`,
      )
      // Nobody should be reminded to come in blocked time. Such a visit is on the list to rebook.
      .where((eb) => eb.not(appointmentIsBlocked))
      // Wait while a notice is pending, or the reminder would reveal a change that may yet be undone.
      .where('id', 'not in', db.selectFrom('notices').select('appointmentId'))
  );
}

/** Queues a batch, and returns how many there were. */
export async function sendReminders(context: Context): Promise<number> {
  const outside = await scopeOf(context, null);
  let count = 0;
  for (const hours of outside.clinic.reminderHours) {
    for (const { id } of await dueReminders(outside, hours).limit(BATCH_SIZE).execute()) {
      count++;
      await serially(
        context,
        async (db) => {
          const scope = await scopeOf({ ...context, db }, null);
          const due = await dueReminders(scope, hours).where('id', '=', id).executeTakeFirst();
          if (due)
            await tell(scope, context, { appointmentId: id, kind: 'reminder', until: due.start });
        },
        lockKeysOf(context.catalog, { appointments: [id] }),
      );
    }
  }
  return count;
}
