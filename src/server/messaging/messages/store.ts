/**
 * A message is one thing that a patient should learn, whichever channels carry it. It is unheard until one of its
 * deliveries gets through or reception has called. Messages are stored in the table `news`.
 */
import { randomUUID } from 'node:crypto';
import { type RawBuilder, sql, type SqlBool } from 'kysely';
import type { Db } from '../../platform/database/tables.js';
import { LOGGED_FOR, NO_CONTENT } from '../../platform/outbox/queue.js';
import type { Topic } from '../../platform/scope/context.js';
import type { MessageRow } from './table.js';

function isAbout({ appointmentId, offerId }: Topic): RawBuilder<SqlBool> {
  return appointmentId ? sql`"appointmentId" = ${appointmentId}` : sql`"offerId" = ${offerId}`;
}

/** Marks the topic's messages as out of date, and stops their queued deliveries from being sent. */
export async function supersedeMessages(db: Db, topic: Topic): Promise<void> {
  const messages = db.selectFrom('news').select('id').where(isAbout(topic));
  await db
    .updateTable('outbox')
    .set({ ...NO_CONTENT, state: 'superseded' })
    .where('newsId', 'in', messages)
    // Adding '' keeps SQLite from walking a whole backlog by its state.
    .where(sql`state || ''`, '=', 'queued')
    .execute();
  await db.updateTable('news').set({ state: 'superseded' }).where(isAbout(topic)).execute();
}

export async function addMessage(
  db: Db,
  values: Omit<MessageRow, 'id' | 'carrierId'>,
): Promise<MessageRow> {
  // A reminder reports no change, so it must not supersede a message that does and is still on its way.
  if (values.kind !== 'reminder') await supersedeMessages(db, values);
  const message = { ...values, id: randomUUID(), carrierId: null };
  await db.insertInto('news').values(message).execute();
  return message;
}

/** Also marks the earlier messages on the topic: a reminder that arrives gives the same facts as they would have. */
export async function markHeard(db: Db, id: string): Promise<void> {
  const message = await db.selectFrom('news').selectAll().where('id', '=', id).executeTakeFirst();
  if (message?.state !== 'unheard') return;
  await db
    .updateTable('news')
    .set({ state: 'heard' })
    .where(
      sql<SqlBool>`(${isAbout(message)} and "createdAt" <= ${message.createdAt} or "carrierId" = ${id})`,
    )
    .where(sql`state || ''`, '=', 'unheard')
    .execute();
}

/** For messages or links: those about a visit or an offer of these patients. */
export function isAboutPatients(patientIds: string[]): RawBuilder<SqlBool> {
  const theirs = sql`"patientId" in (${sql.join(patientIds)})`;
  return sql`("appointmentId" in (select id from appointments where ${theirs})
    or "offerId" in (select id from offers where ${theirs}))`;
}

export async function forgetOldMessages(db: Db, now: number): Promise<void> {
  await db
    .deleteFrom('news')
    .where('until', '<', now - LOGGED_FOR)
    .execute();
}
