/** A key has an account of its own, so that its changes have their own history and author. */
import { randomUUID } from 'node:crypto';
import type { Page, PageQuery } from '../../contract/schemas/common.js';
import type { ApiKey, MadeApiKey, NewApiKey } from '../../contract/schemas/integration.js';
import { insertAccount } from '../accounts/queries.js';
import { hashOf, newToken } from '../accounts/tokens.js';
import type { Actor, Scope } from '../context.js';
import { fetchPage, mapPage } from '../database/paging.js';
import { type ApiKeyRow, type Db, flagOf } from '../database/tables.js';
import type { Write } from '../journal/write.js';
import { notFound, Problem } from '../problem.js';

function toApiKey({ time }: Scope, { id, name, readOnly, createdAt }: ApiKeyRow): ApiKey {
  return { id, name, readOnly: readOnly === 1, createdAt: time.format(createdAt) };
}

export async function listKeys(scope: Scope, query: PageQuery): Promise<Page<ApiKey>> {
  const keys = scope.db.selectFrom('apiKeys').selectAll().where('revoked', '=', 0);
  return mapPage(
    await fetchPage(keys, { table: 'apiKeys', column: 'createdAt', type: 'number' }, query),
    (row) => toApiKey(scope, row),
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
  };
  await write.insertRows('apiKeys', [row]);
  return { ...toApiKey(write, row), secret };
}

export async function revokeKey(write: Write, id: string): Promise<void> {
  const row = await write.db
    .selectFrom('apiKeys')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirst();
  if (!row) throw notFound('key');
  await write.update('apiKeys', row, { revoked: 1 });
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
