import { type SelectQueryBuilder, sql, type SqlBool } from 'kysely';
import { can } from '../../contract/permissions.js';
import type { Page } from '../../contract/schemas/common.js';
import type { Patient, PatientQuery } from '../../contract/schemas/patients.js';
import { searchForm } from '../../contract/search.js';
import type { Scope } from '../context.js';
import { fetchPage, mapPage } from '../database/paging.js';
import type { PatientRow, Tables } from '../database/tables.js';
import { notFound } from '../problem.js';

function visiblePatients({ db, actor }: Scope): SelectQueryBuilder<Tables, 'patients', PatientRow> {
  const all = db.selectFrom('patients').selectAll();
  return can(actor, 'see-directory') ? all : all.where('accountId', '=', actor.id);
}

export function toPatient({ id, name, email, phone, birthDate, version }: PatientRow): Patient {
  return { id, name, email, phone, birthDate, version };
}

export async function findPatient(scope: Scope, id: string): Promise<PatientRow> {
  const row = await visiblePatients(scope).where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('patient');
  return row;
}

/** Each word of `q` must occur in the name, email, phone or birth date. */
export async function listPatients(scope: Scope, query: PatientQuery): Promise<Page<Patient>> {
  let patients = visiblePatients(scope);
  for (const word of searchForm(query.q ?? '').match(/\S+/g) ?? []) {
    const pattern = `%${word.replace(/[!%_]/g, '!$&')}%`;
    const matches = ['searchName', 'email', 'phone', 'birthDate'].map(
      (column) => sql<SqlBool>`${sql.ref(column)} like ${pattern} escape '!'`,
    );
    patients = patients.where((eb) => eb.or(matches));
  }
  const order = { table: 'patients', column: 'searchName', type: 'text' } as const;
  return mapPage(await fetchPage(patients, order, query), toPatient);
}
