/**
 * A piece of news is one thing that a patient should learn, whichever channels carry it. It is
 * unheard until a message gets through or reception has called.
 */
import { randomUUID } from 'node:crypto';
import { type RawBuilder, sql, type SqlBool } from 'kysely';
import type { Db } from '../../platform/database/tables.js';
import { NO_CONTENT } from '../../platform/outbox/queue.js';
import type { Topic } from '../../platform/scope/context.js';
import type { NewsRow } from './table.js';

function isAbout({ appointmentId, offerId }: Topic): RawBuilder<SqlBool> {
  return appointmentId ? sql`"appointmentId" = ${appointmentId}` : sql`"offerId" = ${offerId}`;
}

/** Messages that are still queued must not arrive after, or in place of, the truth. */
export async function supersedeNews(db: Db, topic: Topic): Promise<void> {
  const news = db.selectFrom('news').select('id').where(isAbout(topic));
  await db
    .updateTable('outbox')
    .set({ ...NO_CONTENT, state: 'superseded' })
    .where('newsId', 'in', news)
    // Adding '' keeps SQLite from walking a whole backlog by its state.
    .where(sql`state || ''`, '=', 'queued')
    .execute();
  await db.updateTable('news').set({ state: 'superseded' }).where(isAbout(topic)).execute();
}

export async function addNews(db: Db, values: Omit<NewsRow, 'id'>): Promise<NewsRow> {
  // A reminder adds nothing, so a change that is still on its way must arrive too.
  if (values.kind !== 'reminder') await supersedeNews(db, values);
  const news = { ...values, id: randomUUID() };
  await db.insertInto('news').values(news).execute();
  return news;
}

/** Whoever has had a reminder knows all that the news before it would have told them. */
export async function markHeard(db: Db, id: string): Promise<void> {
  const news = await db.selectFrom('news').selectAll().where('id', '=', id).executeTakeFirst();
  if (news?.state !== 'unheard') return;
  await db
    .updateTable('news')
    .set({ state: 'heard' })
    .where(isAbout(news))
    .where('createdAt', '<=', news.createdAt)
    .where(sql`state || ''`, '=', 'unheard')
    .execute();
}

/** For news or links: those about a visit or an offer of these patients. */
export function isAboutPatients(patientIds: string[]): RawBuilder<SqlBool> {
  const theirs = sql`"patientId" in (${sql.join(patientIds)})`;
  return sql`("appointmentId" in (select id from appointments where ${theirs})
    or "offerId" in (select id from offers where ${theirs}))`;
}
