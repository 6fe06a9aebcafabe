/**
 * A notice is a patient's mail in waiting. It remembers what they last heard, and falls due a short
 * while after the latest change. Its mail then describes the difference, so an undone slip sends
 * nothing, and a later undo sends a correction.
 */
import type { Account } from '../../contract/schemas/accounts.js';
import { type Context, type OpenScope, scopeOf } from '../context.js';
import type { AppointmentRow, NoticeRow } from '../database/tables.js';
import { serially } from '../database/transaction.js';
import { changesTo } from '../journal/changes.js';
import type { Write } from '../journal/write.js';
import { type Facts, newsBetween, noticeMail } from './notice-mail.js';
import { queueMail } from './outbox.js';

const BATCH_SIZE = 50;

function factsOf({ status, resourceId, start, end }: AppointmentRow): Facts {
  return { status, resourceId, start, end };
}

export async function scheduleNotices(write: Write<Account | null>): Promise<void> {
  const dueAt = write.now + write.clinic.noticeDelaySeconds * 1000;
  for (const { id, before } of changesTo('appointments', write.changes)) {
    await write.db
      .insertInto('notices')
      .values({ appointmentId: id, dueAt, told: before && JSON.stringify(factsOf(before)) })
      .onConflict((conflict) => conflict.column('appointmentId').doUpdateSet({ dueAt }))
      .execute();
  }
}

/** Turns a batch of due notices into mail. Returns how many there were. */
export async function releaseNotices(context: Context): Promise<number> {
  const { clock } = context;
  const due = await context.db
    .selectFrom('notices')
    .select('appointmentId')
    .where('dueAt', '<=', clock())
    .orderBy('dueAt')
    .limit(BATCH_SIZE)
    .execute();

  for (const { appointmentId } of due) {
    await serially(context, async (db) => {
      const notice = await db
        .deleteFrom('notices')
        .where('appointmentId', '=', appointmentId)
        .where('dueAt', '<=', clock())
        .returningAll()
        .executeTakeFirst();
      if (notice)
        await queueNotice(await scopeOf({ ...context, db }, null), notice, context.publicUrl);
    });
  }
  return due.length;
}

async function queueNotice(scope: OpenScope, notice: NoticeRow, publicUrl: URL): Promise<void> {
  const row = await scope.db
    .selectFrom('appointments')
    .innerJoin('patients', 'patients.id', 'patientId')
    .innerJoin('resources', 'resources.id', 'resourceId')
    .leftJoin('visitTypes', 'visitTypes.id', 'visitTypeId')
    .leftJoin('accounts', 'accounts.id', 'patients.accountId')
    .selectAll('appointments')
    .select(['patients.name as patient', 'resources.name as doctor'])
    .select(['patients.email', 'accounts.email as accountEmail', 'visitTypes.instructions'])
    .where('appointments.id', '=', notice.appointmentId)
    .executeTakeFirstOrThrow();

  const told = notice.told === null ? null : (JSON.parse(notice.told) as Facts);
  const news = newsBetween(told, factsOf(row));
  // An account has proved its address; what it typed for a patient could be anybody's.
  const recipient = row.accountEmail ?? row.email;
  if (!news || !recipient || Math.max(row.end, told?.end ?? 0) <= scope.now) return;

  const mail = noticeMail(scope, news, {
    ...row,
    link: row.accountEmail && new URL('book/appointments', publicUrl).href,
  });
  await queueMail(scope, recipient, mail);
}
