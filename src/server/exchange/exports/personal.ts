import { LIMITS } from '../../../contract/limits.js';
import { describePatient, isConsentOf } from '../../directory/patients/queries.js';
import { allItems } from '../../platform/database/paging.js';
import type { Scope } from '../../platform/scope/context.js';
import { listAppointments } from '../../scheduling/appointments/queries.js';
import { listPlans } from '../../workflows/plans/queries.js';
import { listEntries } from '../../workflows/waitlist/queries.js';

/** Everything about one patient that the caller may see. A manager's copy has the staff's notes too. */
export async function personalData(scope: Scope, patientId: string): Promise<object> {
  const { db, time, now, clinic } = scope;
  const query = { patientId, limit: LIMITS.pageSize };
  const consents = await db
    .selectFrom('consents')
    .select(['at', 'text'])
    .where(isConsentOf(patientId))
    .orderBy('at')
    .execute();
  const messages = await db
    .selectFrom('outbox')
    .innerJoin('news', 'news.id', 'newsId')
    .leftJoin('appointments', 'appointments.id', 'news.appointmentId')
    .leftJoin('offers', 'offers.id', 'news.offerId')
    .select(['outbox.createdAt as at', 'channel', 'recipient', 'subject', 'outbox.state'])
    .where((eb) =>
      eb('appointments.patientId', '=', patientId).or('offers.patientId', '=', patientId),
    )
    .orderBy('outbox.createdAt')
    .execute();
  const dated = (row: { at: number }): object => ({ ...row, at: time.format(row.at) });
  return {
    clinic: clinic.name,
    exportedAt: time.format(now),
    patient: await describePatient(scope, patientId),
    appointments: await allItems((cursor) => listAppointments(scope, { ...query, cursor })),
    plans: await allItems((cursor) => listPlans(scope, { ...query, cursor })),
    waitlist: await allItems((cursor) => listEntries(scope, { ...query, cursor })),
    consents: consents.map(dated),
    messages: messages.map(dated),
  };
}
