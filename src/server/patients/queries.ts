import { type RawBuilder, type SelectQueryBuilder, sql, type SqlBool } from 'kysely';
import { can } from '../../contract/permissions.js';
import type { Page } from '../../contract/schemas/common.js';
import type {
  InitialCount,
  Likeness,
  Patient,
  PatientQuery,
} from '../../contract/schemas/patients.js';
import type { Scope } from '../context.js';
import { fetchPage, mapPage } from '../database/paging.js';
import { flagOf, type PatientRow, type Tables } from '../database/tables.js';
import { notFound } from '../problem.js';
import { searchKeysOf, searchTerms } from './search-keys.js';

type Patients<Row> = SelectQueryBuilder<Tables, 'patients', Row>;
type FullRow = PatientRow & { accountEmail: string | null };

const MOST_LOOKALIKES = 10;

function visiblePatients({ db, actor }: Scope): Patients<PatientRow> {
  const all = db.selectFrom('patients').selectAll();
  return can(actor, 'see-directory') ? all : all.where('accountId', '=', actor.id);
}

function withAccounts(patients: Patients<PatientRow>): Patients<FullRow> {
  return patients.select((eb) =>
    eb
      .selectFrom('accounts')
      .select('accounts.email')
      .whereRef('accounts.id', '=', 'accountId')
      .as('accountEmail'),
  );
}

function toPatient(row: FullRow): Patient {
  const { id, name, email, phone, otherPhone, birthDate, accountEmail, mergedInto, version } = row;
  return {
    id,
    name,
    email,
    phone,
    otherPhone,
    birthDate,
    accountEmail,
    mergedInto,
    version,
    archived: row.archived === 1,
  };
}

function holds(column: 'searchText' | 'searchName', term: string): RawBuilder<SqlBool> {
  return sql`${sql.ref(column)} like ${`%${term.replace(/[!%_]/g, '!$&')}%`} escape '!'`;
}

export async function findPatient(scope: Scope, id: string): Promise<PatientRow> {
  const row = await visiblePatients(scope).where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('patient');
  return row;
}

export async function describePatient(scope: Scope, id: string): Promise<Patient> {
  const row = await withAccounts(visiblePatients(scope)).where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('patient');
  return toPatient(row);
}

export async function listPatients(scope: Scope, query: PatientQuery): Promise<Page<Patient>> {
  let patients = withAccounts(visiblePatients(scope)).where(
    'archived',
    '=',
    flagOf(query.archived ?? false),
  );
  if (query.initial) patients = patients.where('initial', '=', query.initial);
  for (const term of searchTerms(query.q ?? '', scope.clinic.dateOrder))
    patients = patients.where(holds('searchText', term));
  const order = { table: 'patients', column: 'searchName', type: 'text' } as const;
  return mapPage(await fetchPage(patients, order, query), toPatient);
}

export async function countByInitial({ db }: Scope): Promise<InitialCount[]> {
  const counts = await db
    .selectFrom('patients')
    .select((eb) => ['initial', eb.fn.countAll<number>().as('count')])
    .where('archived', '=', 0)
    .groupBy('initial')
    .execute();
  return counts.sort((a, b) => a.initial.localeCompare(b.initial, 'en'));
}

/** The same name unless the birth dates differ, or the same birth date and a part of the name. */
export async function findLookalikes(
  scope: Scope,
  { name, birthDate }: Likeness,
): Promise<Patient[]> {
  const { searchName } = searchKeysOf({
    name,
    email: null,
    phone: null,
    otherPhone: null,
    birthDate: null,
  });
  const words = searchName.split(/[ ,]+/).filter(Boolean);
  const patients = withAccounts(visiblePatients(scope))
    .where('archived', '=', 0)
    .limit(MOST_LOOKALIKES);

  const namesakes = patients.where('searchName', 'in', [searchName, words.toReversed().join(' ')]);
  const queries = birthDate
    ? [
        patients
          .where('birthDate', '=', birthDate)
          .where((eb) => eb.or(words.map((word) => holds('searchName', word)))),
        namesakes.where('birthDate', 'is', null),
      ]
    : [namesakes];
  const rows: FullRow[] = [];
  for (const query of queries) rows.push(...(await query.execute()));
  return rows.map(toPatient);
}
