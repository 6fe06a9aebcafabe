import { randomBytes, randomUUID } from 'node:crypto';
import type { MadeWebhook, Webhook } from '../../../contract/schemas/integration.js';
import { makerFinder } from '../../access/staff/queries.js';
import { type Db, type Flag, flagOf } from '../../platform/database/tables.js';
import { fieldProblem, notFound } from '../../platform/problems/problem.js';
import type { Context, Scope } from '../../platform/scope/context.js';
import { isPlainlyPrivate, PRIVATE_REFUSAL } from './addresses.js';

declare module '../../platform/database/tables.js' {
  interface Tables {
    webhooks: { id: string; url: string; secret: string; active: Flag; madeBy: string | null };
  }
}

const MOST_WEBHOOKS = 20;

export async function listWebhooks({ db }: Scope): Promise<Webhook[]> {
  const rows = await db
    .selectFrom('webhooks')
    .select(['id', 'url', 'active', 'madeBy'])
    .orderBy('url')
    .execute();
  const makerOf = await makerFinder(db);
  return rows.map((row) => ({ ...row, active: row.active === 1, madeBy: makerOf(row.madeBy) }));
}

export async function findWebhook(scope: Scope, id: string): Promise<Webhook> {
  const webhook = (await listWebhooks(scope)).find((one) => one.id === id);
  if (!webhook) throw notFound('webhook');
  return webhook;
}

export async function addWebhook(
  scope: Scope,
  { allowsPrivateWebhooks }: Context,
  url: string,
): Promise<MadeWebhook> {
  if (!allowsPrivateWebhooks && isPlainlyPrivate(new URL(url)))
    throw fieldProblem('url', PRIVATE_REFUSAL);
  if ((await listWebhooks(scope)).length >= MOST_WEBHOOKS)
    throw fieldProblem('url', `A clinic has at most ${MOST_WEBHOOKS} webhooks.`, 'over-limit');
  const row = { id: randomUUID(), url, secret: `whsec_${randomBytes(32).toString('base64')}` };
  await scope.db
    .insertInto('webhooks')
    .values({ ...row, active: 1, madeBy: scope.actor.id })
    .execute();
  return { ...(await findWebhook(scope, row.id)), secret: row.secret };
}

export async function switchWebhook(scope: Scope, id: string, active: boolean): Promise<Webhook> {
  await scope.db
    .updateTable('webhooks')
    .set({ active: flagOf(active) })
    .where('id', '=', id)
    .execute();
  return findWebhook(scope, id);
}

export async function stopWebhooksOf(db: Db, accountId: string): Promise<void> {
  await db.updateTable('webhooks').set({ active: 0 }).where('madeBy', '=', accountId).execute();
}

export async function deleteWebhook(scope: Scope, id: string): Promise<void> {
  await findWebhook(scope, id);
  await scope.db
    .deleteFrom('outbox')
    .where('channel', '=', 'webhook')
    .where('recipient', '=', id)
    .execute();
  await scope.db.deleteFrom('webhooks').where('id', '=', id).execute();
}
