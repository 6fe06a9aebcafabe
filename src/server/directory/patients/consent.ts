import { Problem } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { findPatient } from './queries.js';

declare module '../../platform/database/tables.js' {
  interface Tables {
    consents: { patientId: string; at: number; text: string };
  }
}

async function hasAccepted({ db, clinic }: Scope, patientId: string): Promise<boolean> {
  const acceptance = db
    .selectFrom('consents')
    .select('at')
    .where('patientId', '=', patientId)
    .where('text', '=', clinic.consentText);
  return (await acceptance.executeTakeFirst()) !== undefined;
}

/** Stores the accepted text itself, since the clinic may change it later. */
export async function acceptConsent(scope: Scope, patientId: string, text: string): Promise<void> {
  await findPatient(scope, patientId);
  if (text !== scope.clinic.consentText)
    throw new Problem('stale-version', 'The text has just changed. Please read it again.');
  if (text && !(await hasAccepted(scope, patientId)))
    await scope.db.insertInto('consents').values({ patientId, text, at: scope.now }).execute();
}

/** Only patients who book for themselves must have accepted the text. Staff ask for consent in their own way. */
export async function assertConsent(scope: Scope, patientId: string): Promise<void> {
  if (
    scope.actor.role !== 'patient' ||
    !scope.clinic.consentText ||
    (await hasAccepted(scope, patientId))
  )
    return;
  throw new Problem('consent-required', 'Accept the clinic’s terms for personal data first.');
}
