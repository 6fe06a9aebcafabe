/** The managers' log of what was sent. */
import type { SelectQueryBuilder } from 'kysely';
import type { Page } from '../../../contract/schemas/common.js';
import type { Delivery, DeliveryQuery, Retried } from '../../../contract/schemas/messages.js';
import { fetchPage, mapPage } from '../../platform/database/paging.js';
import type { Db, Tables } from '../../platform/database/tables.js';
import { NO_CONTENT, USEFUL_FOR } from '../../platform/outbox/queue.js';
import type { DeliveryRow } from '../../platform/outbox/table.js';
import { notFound, Problem } from '../../platform/problems/problem.js';
import type { Scope, Sender } from '../../platform/scope/context.js';
import type { MessageRow } from '../messages/table.js';
import { tellAgain } from '../messages/tell.js';

type Logged = Omit<DeliveryRow, keyof typeof NO_CONTENT | 'receiptId' | 'checkAt' | 'checks'> & {
  messageState: MessageRow['state'] | null;
  until: number | null;
};

function log(db: Db): SelectQueryBuilder<Tables, 'outbox', Logged> {
  return db
    .selectFrom('outbox')
    .select(['id', 'channel', 'recipient', 'subject', 'state', 'attempts', 'lastError'])
    .select(['createdAt', 'dueAt', 'expiresAt', 'newsId', 'patientId', 'sending'])
    .select((eb) => {
      const message = eb.selectFrom('news').whereRef('news.id', '=', 'outbox.newsId');
      return [message.select('news.state').as('messageState'), message.select('until').as('until')];
    });
}

/** A failed code or password link is gone for good, and someone must ask for a new one. */
function canRetry({ now }: Scope, row: Logged): boolean {
  const isCurrent = row.messageState !== 'superseded' && (row.until ?? 0) > now;
  return row.state === 'queued'
    ? row.lastError !== null && !row.sending
    : row.state === 'failed' && (isCurrent || row.patientId !== null);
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

export async function retryDelivery(scope: Scope, sender: Sender, id: string): Promise<Delivery> {
  const row = await log(scope.db).where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('message');
  if (!canRetry(scope, row))
    throw new Problem('illegal-status', 'This message has gone, is on its way, or is out of date.');
  const retryId = await retry(scope, sender, row);
  return toDelivery(scope, await log(scope.db).where('id', '=', retryId).executeTakeFirstOrThrow());
}

/** Retries all mail that has failed or awaits another try, and is still of use. Not texts, which cost money. */
export async function retryFailedMail(scope: Scope, sender: Sender): Promise<Retried> {
  const failed = await log(scope.db)
    .where('channel', '=', 'mail')
    .where('state', 'in', ['failed', 'queued'])
    .orderBy('createdAt')
    .execute();
  const counts = { retried: 0, skipped: 0 };
  for (const row of failed.filter((one) => canRetry(scope, one))) {
    try {
      await retry(scope, sender, row);
      counts.retried++;
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      counts.skipped++;
    }
  }
  return counts;
}

/** Returns the id of the delivery that will go. A message gets a new one, to the patient's present address. */
async function retry(
  scope: Scope,
  sender: Sender,
  { id, newsId, channel, state }: Logged,
): Promise<string> {
  const anew =
    state === 'failed' && ({ state: 'queued', expiresAt: scope.now + USEFUL_FOR } as const);
  const retryId =
    newsId && channel !== 'webhook' ? await tellAgain(scope, sender, newsId, channel) : id;
  await scope.db
    .updateTable('outbox')
    .set(newsId ? { ...NO_CONTENT, state: 'superseded' } : { dueAt: scope.now, ...anew })
    .where('id', '=', id)
    .execute();
  return retryId;
}
