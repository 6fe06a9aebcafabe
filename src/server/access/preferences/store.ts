/** An account's own choices. They change no schedule, so they are not journalled. */
import type { Updateable } from 'kysely';
import type { Preferences } from '../../../contract/schemas/preferences.js';
import type { Scope } from '../../platform/scope/context.js';
import type { PreferencesRow } from './table.js';

export async function readPreferences({ db, actor }: Scope): Promise<Preferences> {
  const row = await db
    .selectFrom('preferences')
    .selectAll()
    .where('accountId', '=', actor.id)
    .executeTakeFirst();
  return {
    language: row?.language ?? null,
    mailOnRequest: Boolean(row?.mailOnRequest),
    namesInFeed: Boolean(row?.namesInFeed),
    hasFeed: Boolean(row?.feedHash),
  };
}

/** A value that is undefined stays as it was. */
export async function storePreferences(
  { db, actor }: Scope,
  values: Updateable<PreferencesRow>,
): Promise<void> {
  const row = { ...values, accountId: actor.id };
  await db
    .insertInto('preferences')
    .values(row)
    .onConflict((conflict) => conflict.column('accountId').doUpdateSet(row))
    .execute();
}
