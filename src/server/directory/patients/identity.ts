/** What staff get beside a patient's name, in every answer that lists patients. */
import { can } from '../../../contract/permissions.js';
import type { Page } from '../../../contract/schemas/common.js';
import type { PatientIdentity } from '../../../contract/schemas/patients.js';
import { batchesOf } from '../../platform/database/batches.js';
import { mapPage } from '../../platform/database/paging.js';
import { precompiled } from '../../platform/database/precompiled.js';
import type { Scope } from '../../platform/scope/context.js';

const COLUMNS = ['id', 'birthDate', 'number', 'alert'] as const;

// Every write to an appointment answers with one.
const oneById = precompiled((db, { id }: { id: string }) =>
  db.selectFrom('patients').select(COLUMNS).where('id', '=', id),
);

/** Looks up the patients of a whole page at once. For a patient it reads nothing, and gives nothing. */
export async function identitiesOf(
  { db, actor }: Pick<Scope, 'db' | 'actor'>,
  rows: { patientId: string }[],
): Promise<(row: { patientId: string }) => PatientIdentity> {
  if (!can(actor, 'see-directory')) return () => ({});
  const identities = new Map<string, PatientIdentity>();
  for (const ids of batchesOf([...new Set(rows.map(({ patientId }) => patientId))])) {
    const found = await (ids.length === 1
      ? oneById(db, { id: ids[0] ?? '' })
      : db.selectFrom('patients').select(COLUMNS).where('id', 'in', ids).execute());
    for (const { id, birthDate, number, alert } of found)
      identities.set(id, {
        patientBirthDate: birthDate,
        patientNumber: number,
        patientAlert: alert ?? '',
      });
  }
  return ({ patientId }) => identities.get(patientId) ?? {};
}

export async function withIdentity<T extends { patientId: string }>(
  scope: Pick<Scope, 'db' | 'actor'>,
  item: T,
): Promise<T & PatientIdentity> {
  return { ...item, ...(await identitiesOf(scope, [item]))(item) };
}

export async function withIdentities<T extends { patientId: string }>(
  scope: Pick<Scope, 'db' | 'actor'>,
  page: Page<T>,
): Promise<Page<T & PatientIdentity>> {
  const identity = await identitiesOf(scope, page.items);
  return mapPage(page, (item) => ({ ...item, ...identity(item) }));
}
