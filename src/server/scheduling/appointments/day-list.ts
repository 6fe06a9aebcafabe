import type { AppointmentQuery, ListedVisit } from '../../../contract/schemas/appointments.js';
import type { Page } from '../../../contract/schemas/common.js';
import { batchesOf } from '../../platform/database/batches.js';
import { mapPage } from '../../platform/database/paging.js';
import type { Scope } from '../../platform/scope/context.js';
import { listAppointments } from './queries.js';

/** Appointments with their patients' phone numbers, for a list that must serve when the computer does not. */
export async function listWithPhones(
  scope: Scope,
  query: AppointmentQuery,
): Promise<Page<ListedVisit>> {
  const page = await listAppointments(scope, query);
  const phones = new Map<string, string[]>();
  for (const ids of batchesOf([...new Set(page.items.map(({ patientId }) => patientId))])) {
    const patients = await scope.db
      .selectFrom('patients')
      .select(['id', 'phone', 'otherPhone'])
      .where('id', 'in', ids)
      .execute();
    for (const { id, phone, otherPhone } of patients)
      phones.set(
        id,
        [phone, otherPhone].flatMap((number) => number ?? []),
      );
  }
  return mapPage(page, (visit) => ({ ...visit, patientPhones: phones.get(visit.patientId) ?? [] }));
}
