/** Tells a patient, at the address that their record had, that an online account can now see it. */
import { findAccount } from '../../access/accounts/queries.js';
import { accountsGainedIn } from '../../directory/patients/gained-accounts.js';
import { changesOfRecords } from '../../directory/patients/record-history.js';
import type { PatientRow } from '../../directory/patients/table.js';
import type { Write } from '../../journal/write.js';
import { TEXTS } from '../../platform/languages/texts.js';
import { queueMail, queueSms } from '../../platform/outbox/queue.js';
import type { Actor, OpenScope, Sender } from '../../platform/scope/context.js';
import { oneLine } from '../../platform/text/one-line.js';
import { contactFor } from './contacts.js';

/** Enough to know one's own address by, and too little to give away another's. */
function masked(email: string): string {
  return email.replace(/(?<=^.).*(?=@)/u, '…');
}

/** An unlinked record may have no address left. Then use the record as it was when it last had an account. */
async function withLastAddress(scope: OpenScope, record: PatientRow): Promise<PatientRow> {
  if (record.accountId ?? record.email) return record;
  const changes = await changesOfRecords(scope, [record.id]);
  return changes.find(({ before }) => before?.accountId)?.before ?? record;
}

/**
 * Skips the notice delay, or someone could link a record to their account, read it and undo that without the
 * patient being told. An undo only restores earlier access, so it sends nothing.
 */
export async function tellOfNewAccounts(write: Write<Actor | null>, sender: Sender): Promise<void> {
  const { db, clinic, isUndo } = write;
  if (isUndo) return;
  for (const { record, accountId } of await accountsGainedIn(db, write.changes)) {
    const { name, language, mail, sms } = await contactFor(
      write,
      await withLastAddress(write, record),
    );
    const { email = '' } = (await findAccount(db, 'id', accountId)) ?? {};
    if (mail === email) continue;
    const texts = TEXTS[language];
    const { subject, paragraphs } = texts.newAccount({
      clinic: clinic.name,
      patient: oneLine(name),
      account: masked(email),
    });
    const whole = [...paragraphs, texts.contactUs(clinic.phone)];
    const handling = { patientId: record.id };
    if (mail) await queueMail(write, mail, { language, subject, paragraphs: whole }, handling);
    else if (sms && sender.sendsSms)
      await queueSms(write, sms, { subject, body: whole.join(' ') }, handling);
  }
}
