import type { Language } from '../../../contract/languages.js';
import type { Unreachable } from '../../../contract/schemas/rebooking.js';
import { hasLandline, internationalNumber } from '../../directory/patients/phones.js';
import type { PatientRow } from '../../directory/patients/table.js';
import type { DeliveryRow } from '../../platform/outbox/table.js';
import type { OpenScope, Sender } from '../../platform/scope/context.js';
import { visitRowOf } from './visits.js';

/** How to reach a patient, by channel. */
export interface Contact {
  name: string;
  language: Language;
  mail: string | null;
  /** Null unless they have agreed to texts, and their number can get them. */
  sms: string | null;
}

export async function contactOf(scope: OpenScope, patientId: string): Promise<Contact> {
  const patient = scope.db.selectFrom('patients').selectAll().where('id', '=', patientId);
  return contactFor(scope, await patient.executeTakeFirstOrThrow());
}

export async function contactFor({ db, clinic }: OpenScope, patient: PatientRow): Promise<Contact> {
  const account = patient.accountId
    ? await db
        .selectFrom('accounts')
        .leftJoin('preferences', 'accountId', 'id')
        .select(['email', 'language'])
        .where('id', '=', patient.accountId)
        .executeTakeFirst()
    : undefined;
  return {
    name: patient.name,
    language: account?.language ?? patient.language ?? clinic.language,
    // The account's address is verified by signing in. The one typed into the patient's record could be anybody's.
    mail: account?.email ?? patient.email,
    sms:
      patient.smsConsent && !hasLandline(patient, clinic.country)
        ? internationalNumber(patient.phone, clinic.country)
        : null,
  };
}

export function isReachable({ sendsMail, sendsSms }: Sender, { mail, sms }: Contact): boolean {
  return (sendsMail && mail !== null) || (sendsSms && sms !== null);
}

/** Null if a message can reach them. */
export async function whyUnreachable(
  scope: OpenScope,
  sender: Sender,
  patient: PatientRow,
): Promise<Unreachable | null> {
  const contact = await contactFor(scope, patient);
  if (isReachable(sender, contact)) return null;
  if (contact.mail !== null) return 'no-mail-server';
  if (!sender.sendsSms) return 'no-address';
  const { sms } = await contactFor(scope, { ...patient, smsConsent: 1 });
  return sms ? 'no-consent' : 'no-mobile';
}

/** While a delivery waits, the patient's address may be corrected or their consent to texts withdrawn. */
export async function isStillTheirs(
  scope: OpenScope,
  { newsId, channel, recipient }: DeliveryRow,
): Promise<boolean> {
  if (!newsId || channel === 'webhook') return true;
  const message = await scope.db
    .selectFrom('news')
    .selectAll()
    .where('id', '=', newsId)
    .executeTakeFirstOrThrow();
  const { patientId } = await visitRowOf(scope.db, message);
  return (await contactOf(scope, patientId))[channel] === recipient;
}
