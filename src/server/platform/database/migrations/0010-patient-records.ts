import { type Kysely, sql } from 'kysely';

const STATEMENTS = [
  ...['number', 'address', 'surname', 'alert', '"searchNumber"'].map(
    (column) => `alter table patients add column ${column} text`,
  ),
  `alter table patients add column "sortName" text not null default ''`,
  'drop index patients_by_name',
  'drop index patients_by_initial',
  'update patients set "sortName" = "searchName"',
  'create index patients_by_name on patients (archived, "searchName")',
  // With the text in it, a search walks this index alone.
  'create index patients_in_order on patients (archived, "sortName", id, "searchText")',
  'create index patients_by_initial on patients (archived, initial, "sortName", id)',
  'create index patients_by_number on patients ("searchNumber") where "searchNumber" is not null',
];

export async function patientRecords(db: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) await sql.raw(statement).execute(db);
}
