/**
 * Each visit has its own message, even when several are told at once, so that a later change or a reminder concerns
 * that visit alone. The message about the last of them is the carrier: it has the deliveries and the call for all.
 */
import { sql } from 'kysely';
import type { Db } from '../../platform/database/tables.js';
import { NO_CONTENT } from '../../platform/outbox/queue.js';
import type { MessageRow } from './table.js';

export type Channel = 'mail' | 'sms';

/** The carrier and the current messages that it carries, in order of time. */
export function messagesIn(db: Db, carrierId: string): Promise<MessageRow[]> {
  return db
    .selectFrom('news')
    .selectAll()
    .where((eb) => eb('id', '=', carrierId).or('carrierId', '=', carrierId))
    .where(sql`state || ''`, '<>', 'superseded')
    .orderBy('until')
    .execute();
}

/** Makes the last of the messages carry the others. Returns its id. */
export async function sendTogether(db: Db, messages: MessageRow[]): Promise<string | undefined> {
  const ids = messages.toSorted((a, b) => a.until - b.until).map(({ id }) => id);
  const carrierId = ids.pop();
  if (ids.length > 0)
    await db.updateTable('news').set({ carrierId }).where('id', 'in', ids).execute();
  return carrierId;
}

/**
 * Takes the messages about these visits out from among the others, since they are about to be superseded. A delivery
 * that still waits names them, so it is stopped. Returns those that have to be queued anew, for the visits that remain.
 */
export async function takeOut(
  db: Db,
  appointmentIds: string[],
): Promise<{ carrierId: string; channel: Channel }[]> {
  const leaving = await db
    .selectFrom('news')
    .select(['id', 'carrierId'])
    .where('appointmentId', 'in', appointmentIds)
    .where(sql`state || ''`, '<>', 'superseded')
    .where(
      sql<boolean>`("carrierId" is not null
        or exists (select 1 from news as carried where carried."carrierId" = news.id))`,
    )
    .execute();

  const anew: { carrierId: string; channel: Channel }[] = [];
  for (const formerId of new Set(leaving.map(({ id, carrierId }) => carrierId ?? id))) {
    const stopped = await db
      .updateTable('outbox')
      .set({ ...NO_CONTENT, state: 'superseded' })
      .where('newsId', '=', formerId)
      .where(sql`state || ''`, '=', 'queued')
      .returning('channel')
      .execute();
    let staying = (await messagesIn(db, formerId)).filter(
      ({ appointmentId }) => !appointmentIds.includes(appointmentId ?? ''),
    );
    // A change that may yet be undone must not show. If it is undone, that visit is on the list of calls.
    if (stopped.length > 0) staying = await withoutChanging(db, staying);
    await db
      .updateTable('news')
      .set({ carrierId: null })
      .where('carrierId', '=', formerId)
      .execute();
    const carrierId = await sendTogether(db, staying);
    if (!carrierId) continue;
    // A receipt or a retry must still find the visits that remain.
    await db
      .updateTable('outbox')
      .set({ newsId: carrierId })
      .where('newsId', '=', formerId)
      .execute();
    for (const { channel } of stopped) if (channel !== 'webhook') anew.push({ carrierId, channel });
  }
  return anew;
}

/** Leaves out the messages whose visit has a change that has yet to be told. */
export async function withoutChanging(db: Db, messages: MessageRow[]): Promise<MessageRow[]> {
  const notices = await db
    .selectFrom('notices')
    .select('appointmentId')
    .where('appointmentId', 'in', ['', ...messages.flatMap((one) => one.appointmentId ?? [])])
    .execute();
  const changing = new Set<string | null>(notices.map(({ appointmentId }) => appointmentId));
  return messages.filter(({ appointmentId }) => !changing.has(appointmentId));
}
