/** What erasure deletes outside the journalled tables. */
import { ERASED_DOMAIN, findAccount } from '../../access/accounts/queries.js';
import { forgetCodeMails } from '../../access/sign-in/code-throttle.js';
import { forgetCode } from '../../access/sign-in/codes.js';
import { internationalNumber } from '../../directory/patients/phones.js';
import { emptyAmong, patientsWithMobile } from '../../directory/patients/queries.js';
import type { PatientRow } from '../../directory/patients/table.js';
import { entriesAbout } from '../../journal/entries.js';
import { isAboutPatients } from '../../messaging/messages/store.js';
import type { Db } from '../../platform/database/tables.js';
import type { OpenScope } from '../../platform/scope/context.js';

/** Everywhere that a message to the patient can have gone. */
export async function addressesOf(
  { db, clinic }: OpenScope,
  versions: PatientRow[],
  accountIds: string[],
): Promise<string[]> {
  const addresses = versions.flatMap(({ email, phone }) => [
    email,
    internationalNumber(phone, clinic.country),
  ]);
  for (const id of accountIds) addresses.push((await findAccount(db, 'id', id))?.email ?? null);
  return [...new Set(addresses)].filter((address) => address !== null);
}

/** Deletes the patient's messages, and all deliveries to addresses that only they used. Returns the delivery ids. */
export async function forgetMessages(
  scope: OpenScope,
  patientIds: string[],
  addresses: string[],
): Promise<string[]> {
  const { db } = scope;
  const unused: string[] = [];
  for (const address of addresses)
    if (!(await isSomeoneElses(scope, address))) unused.push(address);

  const messages = db.selectFrom('news').select('id').where(isAboutPatients(patientIds));
  const deliveries = await db
    .deleteFrom('outbox')
    .where((eb) =>
      eb('newsId', 'in', messages)
        .or('patientId', 'in', patientIds)
        .or('recipient', 'in', ['', ...unused]),
    )
    .returning('id')
    .execute();
  await db.deleteFrom('news').where(isAboutPatients(patientIds)).execute();
  const appointments = db
    .selectFrom('appointments')
    .select('id')
    .where('patientId', 'in', patientIds);
  await db.deleteFrom('notices').where('appointmentId', 'in', appointments).execute();
  for (const address of unused) {
    await db.deleteFrom('links').where('recipient', '=', address).execute();
    await forgetCodeMails(db, address);
    await forgetCode(db, address);
  }
  return deliveries.map(({ id }) => id);
}

/** A family often shares a mailbox or a mobile. */
async function isSomeoneElses(scope: OpenScope, address: string): Promise<boolean> {
  if (!address.includes('@')) return (await patientsWithMobile(scope, address)).length > 0;
  const { db } = scope;
  const holders = db
    .selectFrom('accounts')
    .select('id')
    .where('email', '=', address)
    .unionAll(db.selectFrom('patients').select('id').where('email', '=', address));
  return (await holders.executeTakeFirst()) !== undefined;
}

/** Takes the accounts' ids off the journal entries about the patient, and blanks accounts with no patient left. */
export async function forgetAccounts(
  db: Db,
  accountIds: string[],
  patientIds: string[],
): Promise<void> {
  await db
    .updateTable('journal')
    .set({ accountId: null, via: 'erased' })
    .where('accountId', 'in', ['', ...accountIds])
    .where('seq', 'in', entriesAbout(db, patientIds))
    .execute();
  for (const id of await emptyAmong(db, accountIds)) {
    await db.deleteFrom('preferences').where('accountId', '=', id).execute();
    await db
      .updateTable('accounts')
      .set({ email: id + ERASED_DOMAIN, name: '' })
      .where('id', '=', id)
      .execute();
  }
}
