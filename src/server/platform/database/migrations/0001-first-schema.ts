import { type Kysely, sql } from 'kysely';
import type { Engine } from '../connect.js';

// A migration must mean the same for ever, so it spells out what the contract also defines.
const LIVE = `status in ('waiting', 'confirmed', 'arrived', 'completed', 'no-show')`;
const LONGEST_SPAN = 86_400_000;
const SPAN = `start bigint not null, "end" bigint not null,
  check ("end" > start and "end" - start <= ${LONGEST_SPAN})`;
const ROW = 'id text not null primary key, version integer not null';

const POSTGRES_EXTRAS = [
  'create extension if not exists btree_gist',
  'create extension if not exists pg_trgm',
  'create index patients_by_text on patients using gin ("searchText" gin_trgm_ops)',
];

// FTS5 finds a row quickly only by its text, which as a pattern always matches itself.
const FORGET = 'delete from "patientSearch" where text like old."searchText" and id = old.id;';
const REMEMBER = 'insert into "patientSearch" (id, text) values (new.id, new."searchText");';
const SQLITE_EXTRAS = [
  `create virtual table "patientSearch" using fts5 (id unindexed, text, tokenize = 'trigram')`,
  `create trigger patient_search_on_insert after insert on patients begin ${REMEMBER} end`,
  `create trigger patient_search_on_delete after delete on patients begin ${FORGET} end`,
  `create trigger patient_search_on_update after update on patients
    when old."searchText" <> new."searchText" begin ${FORGET} ${REMEMBER} end`,
];

export async function firstSchema(db: Kysely<unknown>, engine: Engine): Promise<void> {
  const statements = [
    ...signInTables(engine),
    ...clinicTables(),
    ...(engine === 'postgres' ? POSTGRES_EXTRAS : SQLITE_EXTRAS),
    ...noOverlap(engine, 'slots', 'resourceId'),
    ...noOverlap(engine, 'appointments', 'resourceId', LIVE),
    ...noOverlap(engine, 'appointments', 'patientId', LIVE),
    ...journalTables(engine),
    ...mailTables(),
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);
}

function signInTables(engine: Engine): string[] {
  const timestamp = engine === 'postgres' ? 'timestamptz' : 'text';
  const row = `id text not null primary key,
    "createdAt" ${timestamp} not null, "updatedAt" ${timestamp} not null`;
  const owner = 'text not null references accounts (id) on delete cascade';
  return [
    'create table installation (key text not null primary key, value text not null)',
    `create table accounts (${row},
      email text not null unique, "emailVerified" boolean not null, name text not null, image text)`,
    `create table sessions (${row},
      "userId" ${owner}, token text not null unique, "expiresAt" ${timestamp} not null,
      "ipAddress" text, "userAgent" text)`,
    'create index sessions_by_account on sessions ("userId")',
    `create table credentials (${row},
      "userId" ${owner}, "accountId" text not null, "providerId" text not null, password text,
      "accessToken" text, "refreshToken" text, "idToken" text, scope text,
      "accessTokenExpiresAt" ${timestamp}, "refreshTokenExpiresAt" ${timestamp})`,
    'create index credentials_by_account on credentials ("userId")',
    `create table verifications (${row},
      identifier text not null, value text not null, "expiresAt" ${timestamp} not null)`,
    'create index verifications_by_identifier on verifications (identifier)',
    `create table "passwordLinks" (
      "tokenHash" text not null primary key, "accountId" ${owner}, "expiresAt" bigint not null)`,
  ];
}

function clinicTables(): string[] {
  return [
    `create table clinic (${ROW} check (id = 'clinic'), settings text not null)`,
    `create table staff (${ROW}, name text not null, active integer not null,
      role text not null check (role in ('doctor', 'reception', 'manager')),
      foreign key (id) references accounts (id))`,
    `create table "visitTypes" (${ROW},
      name text not null, minutes integer not null check (minutes > 0), color text not null,
      "resourceIds" text, online integer not null, instructions text not null,
      archived integer not null)`,
    `create table departments (${ROW}, name text not null)`,
    `create table resources (${ROW},
      kind text not null check (kind in ('doctor', 'facility')), name text not null,
      "departmentId" text references departments (id),
      "accountId" text unique references accounts (id),
      "slotMinutes" integer not null check ("slotMinutes" > 0), shifts text not null,
      "gapMinutes" integer not null check ("gapMinutes" >= 0), "keepWeeks" integer not null,
      online integer not null, archived integer not null)`,
    `create table "generationMarks" (
      "resourceId" text not null primary key references resources (id), until text not null)`,
    `create table "waitSamples" ("resourceId" text not null references resources (id),
      date text not null, days integer not null, primary key (date, "resourceId"))`,
    `create table blocks (${ROW}, "resourceId" text references resources (id),
      title text not null, note text not null, "privateTo" text references accounts (id),
      start bigint not null, "end" bigint not null, check ("end" > start))`,
    'create index blocks_by_resource on blocks ("resourceId", "end")',
    `create table patients (${ROW},
      "accountId" text references accounts (id), name text not null,
      email text, phone text, "otherPhone" text, "birthDate" text,
      archived integer not null, "mergedInto" text references patients (id),
      initial text not null, "searchName" text not null, "searchText" text not null)`,
    'create index patients_by_account on patients ("accountId")',
    // With the text in it, a search walks this index alone.
    'create index patients_by_name on patients (archived, "searchName", id, "searchText")',
    'create index patients_by_initial on patients (archived, initial, "searchName", id)',
    'create index patients_to_count on patients (archived, initial)',
    'create index patients_by_birth on patients ("birthDate")',
    `create table slots (${ROW}, "resourceId" text not null references resources (id), ${SPAN})`,
    'create index slots_by_resource on slots ("resourceId", start)',
    'create index slots_by_start on slots (start, id)',
    `create table appointments (${ROW},
      "resourceId" text not null references resources (id),
      "patientId" text not null references patients (id),
      status text not null check (${LIVE} or status in ('declined', 'expired', 'cancelled')),
      reason text not null default '', "statusReason" text not null default '',
      "staffNote" text not null default '', withdrawn integer not null default 0,
      "visitTypeId" text references "visitTypes" (id), "arrivedAt" bigint,
      "createdAt" bigint not null, ${SPAN})`,
    'create index appointments_by_resource on appointments ("resourceId", start)',
    'create index appointments_by_patient on appointments ("patientId", start)',
    'create index appointments_by_start on appointments (start, id)',
  ];
}

/** No two rows of one owner overlap, among those that meet the condition. */
function noOverlap(engine: Engine, table: string, owner: string, condition?: string): string[] {
  const name = `${table}_no_overlap_by_${owner.replace(/Id$/, '')}`;
  if (engine === 'postgres') {
    return [
      `alter table ${table} add constraint ${name}
        exclude using gist ("${owner}" with =, int8range(start, "end") with &&)
        ${condition ? `where (${condition})` : ''}`,
    ];
  }
  const trigger = (event: string, self: string): string => `
    create trigger ${name}_on_${event} before ${event} on ${table}
    ${condition ? `when new.${condition}` : ''}
    begin
      select raise(abort, '${name}') where exists (
        select 1 from ${table}
        where "${owner}" = new."${owner}" and id <> ${self}.id ${condition ? `and ${condition}` : ''}
          and start > new.start - ${LONGEST_SPAN} and start < new."end" and "end" > new.start);
    end`;
  return [trigger('insert', 'new'), trigger('update', 'old')];
}

function journalTables(engine: Engine): string[] {
  const sequence =
    engine === 'postgres'
      ? 'bigint generated by default as identity primary key'
      : 'integer primary key autoincrement';
  const entry = 'bigint not null references journal (seq)';
  return [
    `create table journal (seq ${sequence},
      id text not null unique, at bigint not null, "accountId" text references accounts (id),
      action text not null, "originalSeq" bigint references journal (seq),
      "rowCount" integer not null, "subjectId" text, "resourceId" text, "patientId" text,
      start bigint, "lastStart" bigint)`,
    `create table "journalChanges" ("entrySeq" ${entry}, position integer not null,
      "tableName" text not null, "rowId" text not null, "patientId" text, before text, after text,
      primary key ("entrySeq", position))`,
    'create index journal_by_account on journal ("accountId", seq)',
    'create index journal_by_time on journal (at)',
    // Slots are most of the journal, and nobody looks one up.
    `create index changes_by_row on "journalChanges" ("rowId") where "tableName" <> 'slots'`,
    'create index changes_by_patient on "journalChanges" ("patientId") where "patientId" is not null',
    `create table history ("entrySeq" ${entry} primary key,
      "accountId" text not null references accounts (id),
      state text not null check (state in ('done', 'undone', 'cleared')),
      skipped integer not null, "latestSeq" ${entry})`,
    'create index history_by_account on history ("accountId", "entrySeq")',
    'create index history_by_state on history ("accountId", state, "entrySeq")',
    `create table "storedAnswers" ("accountId" text not null references accounts (id),
      key text not null, fingerprint text not null, answer text not null, at bigint not null,
      primary key ("accountId", key))`,
    'create index stored_answers_by_age on "storedAnswers" (at)',
  ];
}

function mailTables(): string[] {
  return [
    `create table notices ("appointmentId" text not null primary key references appointments (id),
      "dueAt" bigint not null, told text)`,
    'create index notices_by_due on notices ("dueAt")',
    `create table outbox (id text not null primary key,
      recipient text not null, subject text not null, body text not null,
      state text not null check (state in ('queued', 'sent', 'failed')),
      attempts integer not null, "lastError" text,
      "createdAt" bigint not null, "dueAt" bigint not null, "expiresAt" bigint not null)`,
    'create index outbox_by_due on outbox (state, "dueAt")',
  ];
}
