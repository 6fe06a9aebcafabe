/** The managers' log of what was sent. */
import type { SelectQueryBuilder } from 'kysely';
import type { Page } from '../../contract/schemas/common.js';
import type { Delivery, DeliveryQuery } from '../../contract/schemas/messages.js';
import type { Scope, Sender } from '../context.js';
import { fetchPage, mapPage } from '../database/paging.js';
import type { Db, NewsRow, OutboxRow, Tables } from '../database/tables.js';
import { tellAgain } from '../messages/tell.js';
import { notFound, Problem } from '../problem.js';
import { NO_CONTENT } from './queue.js';

type Logged = Omit<OutboxRow, keyof typeof NO_CONTENT> & {
  newsState: NewsRow['state'] | null;
  until: number | null;
};

function log(db: Db): SelectQueryBuilder<Tables, 'outbox', Logged> {
  return db
    .selectFrom('outbox')
    .select(['id', 'channel', 'recipient', 'subject', 'state', 'attempts', 'lastError'])
    .select(['createdAt', 'dueAt', 'expiresAt', 'newsId'])
    .select((eb) => {
      const news = eb.selectFrom('news').whereRef('news.id', '=', 'outbox.newsId');
      return [news.select('news.state').as('newsState'), news.select('until').as('until')];
    });
}

/** A failed code or password link is gone for good, and someone must ask for a new one. */
function canRetry({ now }: Scope, row: Logged): boolean {
  const isCurrentNews = row.newsState !== 'superseded' && (row.until ?? 0) > now;
  return row.state === 'queued' ? row.lastError !== null : row.state === 'failed' && isCurrentNews;
}

function toDelivery(scope: Scope, row: Logged): Delivery {
  const { id, channel, recipient, subject, state, attempts, lastError } = row;
  return {
    ...{ id, channel, recipient, subject, state, attempts, lastError },
    createdAt: scope.time.format(row.createdAt),
    nextTryAt: state === 'queued' ? scope.time.format(Math.max(row.dueAt, scope.now)) : null,
    canRetry: canRetry(scope, row),
  };
}

export async function listDeliveries(scope: Scope, query: DeliveryQuery): Promise<Page<Delivery>> {
  let rows = log(scope.db).where('channel', query.webhookId ? '=' : '<>', 'webhook');
  if (query.webhookId) rows = rows.where('recipient', '=', query.webhookId);
  if (query.state) rows = rows.where('state', '=', query.state);
  const order = {
    table: 'outbox',
    column: 'createdAt',
    type: 'number',
    direction: 'desc',
  } as const;
  return mapPage(await fetchPage(rows, order, query), (row) => toDelivery(scope, row));
}

/** News is written anew, so that it goes to the address that the patient has now. */
export async function retryDelivery(scope: Scope, sender: Sender, id: string): Promise<Delivery> {
  const { db, now } = scope;
  const row = await log(db).where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('message');
  if (!canRetry(scope, row)) {
    throw new Problem('illegal-status', 'This message has gone, or is out of date.');
  }
  const retryId =
    row.newsId && row.channel !== 'webhook'
      ? await tellAgain(scope, sender, row.newsId, row.channel)
      : id;
  await db
    .updateTable('outbox')
    .set(row.newsId ? { ...NO_CONTENT, state: 'superseded' } : { dueAt: now })
    .where('id', '=', id)
    .execute();
  return toDelivery(scope, await log(db).where('id', '=', retryId).executeTakeFirstOrThrow());
}
