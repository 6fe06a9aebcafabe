/** What erasure deletes outside the journalled tables. */
import { forgetCode } from '../accounts/codes.js';
import { endSessions } from '../accounts/passwords.js';
import type { Db } from '../database/tables.js';

/** `mentions` are the ids by which a stored answer can be known to be about these patients. */
export async function forgetMessages(
  db: Db,
  patientIds: string[],
  mentions: string[],
): Promise<void> {
  const appointments = db
    .selectFrom('appointments')
    .select('id')
    .where('patientId', 'in', patientIds);
  const offers = db.selectFrom('offers').select('id').where('patientId', 'in', patientIds);
  await db.deleteFrom('notices').where('appointmentId', 'in', appointments).execute();
  // The outbox goes with its news.
  for (const table of ['links', 'news'] as const) {
    await db
      .deleteFrom(table)
      .where((eb) => eb('appointmentId', 'in', appointments).or('offerId', 'in', offers))
      .execute();
  }
  for (const id of mentions)
    await db.deleteFrom('storedAnswers').where('answer', 'like', `%${id}%`).execute();
}

/** The journal refers to the account, so its row stays, with an address that nobody has. */
export async function forgetAccountIfEmpty(db: Db, id: string): Promise<void> {
  if (await db.selectFrom('patients').select('id').where('accountId', '=', id).executeTakeFirst())
    return;
  const { email } = await db
    .selectFrom('accounts')
    .select('email')
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
  await endSessions(db, id);
  for (const table of ['preferences', 'storedAnswers'] as const)
    await db.deleteFrom(table).where('accountId', '=', id).execute();
  await db
    .deleteFrom('outbox')
    .where('recipient', '=', email)
    .where('newsId', 'is', null)
    .execute();
  await db.deleteFrom('codeRequests').where('email', '=', email).execute();
  await forgetCode(db, email);
  await db
    .updateTable('accounts')
    .set({ email: `${id}@erased.invalid`, name: '' })
    .where('id', '=', id)
    .execute();
}
