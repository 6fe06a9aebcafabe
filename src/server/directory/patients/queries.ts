import { type RawBuilder, type SelectQueryBuilder, sql, type SqlBool } from 'kysely';
import { can } from '../../../contract/permissions.js';
import type { Page, PageQuery } from '../../../contract/schemas/common.js';
import type { InitialCount, Likeness, Patient } from '../../../contract/schemas/patients.js';
import { fetchPage, mapPage } from '../../platform/database/paging.js';
import { precompiled } from '../../platform/database/precompiled.js';
import type { Db, Tables } from '../../platform/database/tables.js';
import { notFound } from '../../platform/problems/problem.js';
import type { Actor, OpenScope, Scope } from '../../platform/scope/context.js';
import { hasLandline, internationalNumber } from './phones.js';
import { searchKeysOf } from './search-keys.js';
import type { PatientRow } from './table.js';
import { holds } from './text-search.js';

type Patients<Row> = SelectQueryBuilder<Tables, 'patients', Row>;
type FullRow = PatientRow & { accountEmail: string | null; consentAt: number | null };

const MOST_LOOKALIKES = 10;

/** Enough of a scope to know which patients it may see. */
type Viewer = Pick<Scope, 'db' | 'actor'>;

/** The column and the value that mark the people for whom a patient account, or a link, acts. */
function familyMark({ id, link }: Actor): ['id' | 'accountId', string] {
  return link ? ['id', link.patientId] : ['accountId', id];
}

/** The ids of the people for whom a patient account, or a link, acts. */
export function familyOf({ db, actor }: Viewer): Patients<{ id: string }> {
  const [column, value] = familyMark(actor);
  return db.selectFrom('patients').select('id').where(column, '=', value);
}

export function visiblePatients({ db, actor }: Viewer): Patients<PatientRow> {
  const all = db.selectFrom('patients').selectAll();
  return can(actor, 'see-directory') ? all : all.where('id', 'in', familyOf({ db, actor }));
}

function withAccounts(patients: Patients<PatientRow>): Patients<FullRow> {
  return patients
    .select((eb) =>
      eb
        .selectFrom('accounts')
        .select('accounts.email')
        .whereRef('accounts.id', '=', 'accountId')
        .as('accountEmail'),
    )
    .select((eb) =>
      eb
        .selectFrom('consents')
        .select(({ fn }) => fn.max('at').as('at'))
        .where(isConsentOf(sql.ref('patients.id')))
        .as('consentAt'),
    );
}

/** Matches the patient's consents, and those of duplicates that were merged into their record. */
export function isConsentOf(id: string | RawBuilder<unknown>): RawBuilder<SqlBool> {
  return sql`consents."patientId" in (select ${id} union all select merged.id from patients as merged where merged."mergedInto" = ${id})`;
}

function toPatient({ time, clinic, actor }: Scope, row: FullRow): Patient {
  const { id, name, email, phone, otherPhone, birthDate, accountEmail, mergedInto, version } = row;
  return {
    id,
    name,
    email,
    phone,
    otherPhone,
    birthDate,
    number: row.number,
    address: row.address,
    surname: row.surname,
    alert: can(actor, 'see-directory') ? row.alert : undefined,
    accountEmail,
    mergedInto,
    version,
    language: row.language,
    smsConsent: row.smsConsent === 1,
    smsStoppedAt: row.smsStoppedAt === null ? null : time.format(row.smsStoppedAt),
    landline: row.smsConsent === 1 && hasLandline(row, clinic.country),
    consentAt: row.consentAt === null ? null : time.format(row.consentAt),
    erasureAskedAt: row.erasureAskedAt === null ? null : time.format(row.erasureAskedAt),
    erased: row.erased === 1,
    archived: row.archived === 1,
  };
}

const patientById = precompiled((db, { id }: { id: string }) =>
  db.selectFrom('patients').selectAll().where('id', '=', id),
);

export async function findPatient({ db, actor }: Viewer, id: string): Promise<PatientRow> {
  const [row] = await patientById(db, { id });
  const [column, value] = familyMark(actor);
  if (!row || !(can(actor, 'see-directory') || row[column] === value)) throw notFound('patient');
  return row;
}

export async function describePatient(scope: Scope, id: string): Promise<Patient> {
  const row = await withAccounts(visiblePatients(scope)).where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('patient');
  return toPatient(scope, row);
}

/** In no useful order, but a steady one. */
export async function pageOfPatients(
  scope: Scope,
  where: RawBuilder<SqlBool>,
  query: PageQuery,
): Promise<Page<Patient>> {
  const page = await fetchPage(
    withAccounts(visiblePatients(scope)).where(where),
    { table: 'patients', column: 'id', type: 'text' },
    query,
  );
  return mapPage(page, (row) => toPatient(scope, row));
}

/** In the order of the ids. */
export async function describePatients(scope: Scope, ids: string[]): Promise<Patient[]> {
  if (ids.length === 0) return [];
  const rows = await withAccounts(visiblePatients(scope)).where('id', 'in', ids).execute();
  const byId = new Map(rows.map((row) => [row.id, toPatient(scope, row)]));
  return ids.flatMap((id) => byId.get(id) ?? []);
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

/** The same number, the same name unless the birth dates differ, or the same birth date and a part of the name. */
export async function findLookalikes(
  scope: Scope,
  { name, birthDate, number }: Likeness,
): Promise<Patient[]> {
  const { searchName, searchNumber } = searchKeysOf({ name, number });
  const words = searchName.split(/[ ,]+/).filter(Boolean);
  const patients = withAccounts(visiblePatients(scope))
    .where('archived', '=', 0)
    .limit(MOST_LOOKALIKES);

  const namesakes = patients.where('searchName', 'in', [searchName, words.toReversed().join(' ')]);
  const queries = birthDate
    ? [
        patients
          .where('birthDate', '=', birthDate)
          .where((eb) => eb.or(words.map((word) => holds(scope, 'searchName', word)))),
        namesakes.where('birthDate', 'is', null),
      ]
    : [namesakes];
  if (searchNumber) queries.unshift(patients.where('searchNumber', '=', searchNumber));
  const found = new Map<string, Patient>();
  for (const query of queries)
    for (const row of await query.execute()) found.set(row.id, toPatient(scope, row));
  return [...found.values()];
}

/** The patient, and every record that has been merged into theirs. */
export async function withDuplicates(db: Db, patientId: string): Promise<string[]> {
  const ids = [patientId];
  for (const id of ids) {
    const merged = await db
      .selectFrom('patients')
      .select('id')
      .where('mergedInto', '=', id)
      .execute();
    ids.push(...merged.map((row) => row.id));
  }
  return ids;
}

export async function countPatientsOf(db: Db, accountId: string): Promise<number> {
  const { count } = await db
    .selectFrom('patients')
    .select((eb) => eb.fn.countAll<number>().as('count'))
    .where('accountId', '=', accountId)
    .executeTakeFirstOrThrow();
  return count;
}

/** The accounts, of those given, that have no patient. */
export async function emptyAmong(db: Db, accountIds: string[]): Promise<string[]> {
  const empty: string[] = [];
  for (const id of accountIds) if ((await countPatientsOf(db, id)) === 0) empty.push(id);
  return empty;
}

export async function accountIdOf(db: Db, patientId: string): Promise<string | null> {
  return (await patientById(db, { id: patientId }))[0]?.accountId ?? null;
}

/** The record in which this one lives on, after however many merges. */
export async function survivorOf(db: Db, patientId: string): Promise<string> {
  const mergedInto = (await patientById(db, { id: patientId }))[0]?.mergedInto;
  return mergedInto ? survivorOf(db, mergedInto) : patientId;
}

/** The patients with this mobile number, however it is written in their records. `number` is in E.164. */
export async function patientsWithMobile(scope: OpenScope, number: string): Promise<PatientRow[]> {
  const candidates = await scope.db
    .selectFrom('patients')
    .selectAll()
    .where(holds(scope, 'searchText', number.slice(-6)))
    .execute();
  return candidates.filter(
    ({ phone }) => internationalNumber(phone, scope.clinic.country) === number,
  );
}
