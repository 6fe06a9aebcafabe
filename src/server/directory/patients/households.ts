/** A household is all the patients of one account. A patient without an account is a household of one. */
import type { SelectQueryBuilder } from 'kysely';
import { groupBy } from '../../../contract/group-by.js';
import type { Db, Tables } from '../../platform/database/tables.js';
import type { PatientRow } from './table.js';

function members(
  db: Db,
): SelectQueryBuilder<Tables & { member: PatientRow }, 'patients' | 'member', object> {
  return db
    .selectFrom('patients')
    .innerJoin('patients as member', (join) =>
      join.on((eb) =>
        eb('member.id', '=', eb.ref('patients.id')).or(
          'member.accountId',
          '=',
          eb.ref('patients.accountId'),
        ),
      ),
    );
}

/** A query for the ids of everyone in the patient's household, the patient included. */
export function householdOf(
  db: Db,
  patientId: string,
): SelectQueryBuilder<Tables & { member: PatientRow }, 'patients' | 'member', { id: string }> {
  return members(db).select('member.id').where('patients.id', '=', patientId);
}

/** The ids in each patient's household, by patient id. */
export async function householdsOf(db: Db, patientIds: string[]): Promise<Map<string, string[]>> {
  const pairs = await members(db)
    .select(['patients.id', 'member.id as memberId'])
    .where('patients.id', 'in', patientIds)
    .execute();
  return new Map(
    [...groupBy(pairs, ({ id }) => id)].map(([id, all]) => [
      id,
      all.map(({ memberId }) => memberId),
    ]),
  );
}
