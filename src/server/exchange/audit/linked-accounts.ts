import type { LinkedAccount } from '../../../contract/schemas/integration.js';
import { findKey } from '../../access/api-keys/keys.js';
import { patientActions } from '../../directory/patients/actions.js';
import { accountsGainedIn } from '../../directory/patients/gained-accounts.js';
import { survivorOf } from '../../directory/patients/queries.js';
import { entriesWithAction, loadChanges } from '../../journal/entries.js';
import type { Scope } from '../../platform/scope/context.js';
import { mergeActions } from '../../workflows/merging/actions.js';

/** The patients whom an API key linked to accounts, for review: revoking the key does not unlink them. */
export async function accountsLinkedBy(scope: Scope, keyId: string): Promise<LinkedAccount[]> {
  const { db, time } = scope;
  await findKey(db, keyId);
  const entries = await entriesWithAction(db)
    .select(['journal.seq', 'journal.at'])
    .where('journal.accountId', '=', keyId)
    .where('action.action', 'in', [
      patientActions['link-patient'].name,
      mergeActions['merge-patients'].name,
    ])
    .orderBy('journal.seq')
    .execute();
  const links = new Map<string, LinkedAccount>();
  for (const { seq, at } of entries) {
    for (const { record, accountId } of await accountsGainedIn(db, await loadChanges(scope, seq))) {
      const holder = await db
        .selectFrom('patients')
        .innerJoin('accounts', 'accounts.id', 'accountId')
        .select([
          'patients.id as patientId',
          'patients.name as patientName',
          'accounts.email as accountEmail',
        ])
        .where('patients.id', '=', await survivorOf(db, record.id))
        .where('accountId', '=', accountId)
        .executeTakeFirst();
      if (holder) links.set(holder.patientId, { ...holder, at: time.format(at) });
    }
  }
  return [...links.values()];
}
