import type { Language } from '../../contract/languages.js';
import type { OpenScope } from '../context.js';
import type { OutboxRow } from '../database/tables.js';
import { internationalNumber } from '../patients/phones.js';
import { visitOf } from './visits.js';

/** How to reach a patient, by channel. */
export interface Contact {
  name: string;
  language: Language;
  mail: string | null;
  /** Null unless they have agreed to texts. */
  sms: string | null;
}

export async function contactOf({ db, clinic }: OpenScope, patientId: string): Promise<Contact> {
  const row = await db
    .selectFrom('patients')
    .leftJoin('accounts', 'accounts.id', 'patients.accountId')
    .leftJoin('preferences', 'preferences.accountId', 'patients.accountId')
    .select(['patients.name', 'patients.email', 'patients.language', 'phone', 'smsConsent'])
    .select(['accounts.email as accountEmail', 'preferences.language as accountLanguage'])
    .where('patients.id', '=', patientId)
    .executeTakeFirstOrThrow();
  return {
    name: row.name,
    language: row.accountLanguage ?? row.language ?? clinic.language,
    // An account has proved its address; what it typed for a patient could be anybody's.
    mail: row.accountEmail ?? row.email,
    sms: row.smsConsent ? internationalNumber(row.phone, clinic.country) : null,
  };
}

/** While a message waits, its address may be corrected or the consent to texts withdrawn. */
export async function isStillTheirs(
  scope: OpenScope,
  { newsId, channel, recipient }: OutboxRow,
): Promise<boolean> {
  if (!newsId || channel === 'webhook') return true;
  const news = await scope.db
    .selectFrom('news')
    .selectAll()
    .where('id', '=', newsId)
    .executeTakeFirstOrThrow();
  const { patientId } = await visitOf(scope.db, news);
  return (await contactOf(scope, patientId))[channel] === recipient;
}
