/** A key has an account of its own, so that its changes have their own history and author. */
import { randomUUID } from 'node:crypto';
import type { Page, PageQuery } from '../../../contract/schemas/common.js';
import type { ApiKey, MadeApiKey, NewApiKey } from '../../../contract/schemas/integration.js';
import type { Write } from '../../journal/write.js';
import { fetchPage, mapPage } from '../../platform/database/paging.js';
import { type Db, flagOf } from '../../platform/database/tables.js';
import { notFound, Problem } from '../../platform/problems/problem.js';
import type { Actor, Scope } from '../../platform/scope/context.js';
import { insertAccount } from '../accounts/queries.js';
import { hashOf, newToken } from '../accounts/tokens.js';
import { makerFinder } from '../staff/queries.js';
import type { ApiKeyRow } from './table.js';

async function describer({ db, time }: Scope): Promise<(row: ApiKeyRow) => ApiKey> {
  const makerOf = await makerFinder(db);
  return ({ id, name, readOnly, createdAt, madeBy }) => ({
    id,
    name,
    readOnly: readOnly === 1,
    createdAt: time.format(createdAt),
    madeBy: makerOf(madeBy),
  });
}

export async function listKeys(scope: Scope, query: PageQuery): Promise<Page<ApiKey>> {
  const keys = scope.db.selectFrom('apiKeys').selectAll().where('revoked', '=', 0);
  return mapPage(
    await fetchPage(keys, { table: 'apiKeys', column: 'createdAt', type: 'number' }, query),
    await describer(scope),
  );
}

export async function makeKey(write: Write, { name, readOnly }: NewApiKey): Promise<MadeApiKey> {
  const secret = `dbk_${newToken()}`;
  const id = await insertAccount(write, { name, email: `${randomUUID()}@key.invalid` });
  const row: ApiKeyRow = {
    id,
    version: 1,
    name,
    readOnly: flagOf(readOnly),
    secretHash: hashOf(secret),
    revoked: 0,
    createdAt: write.now,
    madeBy: write.actor.id,
    kept: 0,
  };
  await write.insertRows('apiKeys', [row]);
  return { ...(await describer(write))(row), secret };
}

export async function findKey(db: Db, id: string): Promise<ApiKeyRow> {
  const row = await db.selectFrom('apiKeys').selectAll().where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('key');
  return row;
}

export async function revokeKey(write: Write, id: string): Promise<void> {
  // The hash is overwritten, so that undoing the deactivation of the key's maker cannot make the key work again.
  await write.update('apiKeys', await findKey(write.db, id), {
    revoked: 1,
    secretHash: `revoked ${id}`,
  });
}

function keysMadeBy(db: Db, accountId: string): Promise<ApiKeyRow[]> {
  return db
    .selectFrom('apiKeys')
    .selectAll()
    .where('madeBy', '=', accountId)
    .where('revoked', '=', 0)
    .execute();
}

/** Records whether a leaver's keys are to be kept. The step `endLostAccess` then revokes the keys that are not. */
export async function markKeys(
  write: Write,
  accountId: string,
  { keep }: { keep: boolean },
): Promise<void> {
  for (const key of await keysMadeBy(write.db, accountId))
    await write.update('apiKeys', key, { kept: flagOf(keep) });
}

export async function revokeUnkeptKeys(
  write: Write<Actor | null>,
  accountId: string,
): Promise<void> {
  for (const key of await keysMadeBy(write.db, accountId))
    if (!key.kept) await write.update('apiKeys', key, { revoked: 1 });
}

export async function bearerOf(db: Db, secret: string): Promise<Actor> {
  const key = await db
    .selectFrom('apiKeys')
    .selectAll()
    .where('secretHash', '=', hashOf(secret))
    .where('revoked', '=', 0)
    .executeTakeFirst();
  if (!key) throw new Problem('sign-in-required', 'That API key is wrong, or has been revoked.');
  return {
    id: key.id,
    role: 'manager',
    name: key.name,
    email: '',
    resourceId: null,
    key: { readOnly: key.readOnly === 1 },
  };
}
