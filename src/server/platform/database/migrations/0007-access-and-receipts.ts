import { type Kysely, sql } from 'kysely';

const SCHEMA = [
  'alter table "apiKeys" add column "madeBy" text',
  'alter table "apiKeys" add column kept integer not null default 0',
  'alter table webhooks add column "madeBy" text',
  'alter table "passwordLinks" add column "madeBy" text',

  'alter table offers add column "leftBy" text',
  'alter table patients add column "smsStoppedAt" bigint',
  'alter table patients add column landline integer not null default 0',
  'alter table outbox add column "patientId" text',
  'alter table outbox add column sending integer not null default 0',
  'alter table outbox add column "receiptId" text',
  'alter table outbox add column "checkAt" bigint',
  'alter table outbox add column checks integer not null default 0',
  'create index outbox_to_check on outbox ("checkAt") where "checkAt" is not null',

  // Undoing an import deletes patients, so the log has no foreign key to them.
  `create table "accessLog" (id text not null primary key, at bigint not null, "lastAt" bigint not null,
    "accountId" text not null, what text not null, "patientId" text)`,
  'create index access_by_time on "accessLog" (at, id)',
  'create index access_by_patient on "accessLog" ("patientId", "lastAt")',
];

const CHANGES = '"journalChanges" join journal on seq = "entrySeq"';

/** The journal names no webhook, so its maker is known only where one person has changed them all. */
const MAKERS = [
  `update "apiKeys" set "madeBy" = (select journal."accountId" from ${CHANGES}
    where "rowId" = "apiKeys".id and "tableName" <> 'slots' and action = 'make-key')`,
  `update "passwordLinks" set "madeBy" = (select journal."accountId" from ${CHANGES}
    where "rowId" = "passwordLinks"."accountId" and "tableName" <> 'slots'
    and action in ('invite', 'reset-password', 'add-resource', 'import-doctors') order by seq desc limit 1)`,
  `update webhooks set "madeBy" = (select case when count(distinct "accountId") = 1 then min("accountId") end
    from journal where action = 'change-webhooks')`,
];

const IS_PATIENTS = `not in (select id from staff union select id from "apiKeys")`;
const HISTORY_OF_LOST_PATIENTS = `history where "accountId" ${IS_PATIENTS} and not exists (
  select 1 from journal join patients on patients.id = journal."patientId"
  left join patients as kept on kept.id = patients."mergedInto"
  where seq = history."entrySeq" and history."accountId" in (patients."accountId", kept."accountId"))`;
const FORGET_ANSWERS = `update "storedAnswers" set answer = '', fingerprint = ''`;

/** Ends the access that has outlived its owner so far. Keys go on, since a clinic's systems run on them. */
const OUTLIVED = [
  `update preferences set "feedHash" = null
    where "accountId" in (select id from staff where active = 0 or role <> 'doctor')`,
  `delete from "passwordLinks" where "madeBy" in (select id from staff where active = 0 or role <> 'manager')`,
  `${FORGET_ANSWERS} where "accountId" in (select "accountId" from ${HISTORY_OF_LOST_PATIENTS})`,
  `delete from ${HISTORY_OF_LOST_PATIENTS}`,
];

const BY_ERASED = `"accountId" ${IS_PATIENTS} and seq in (select "entrySeq" from "journalChanges"
  where "patientId" in (select id from patients where erased = 1))`;
const EMPTIED = `(select "accountId" from journal where ${BY_ERASED}
  except select "accountId" from patients)`;

/** Finishes the erasures that left behind a stored undo, or the address of an earlier account. */
const ERASED = [
  `${FORGET_ANSWERS} where answer like '%"label":%' and at <= (select max(at) from journal where action = 'erase')`,
  `delete from sessions where "userId" in ${EMPTIED}`,
  `delete from preferences where "accountId" in ${EMPTIED}`,
  `delete from outbox where recipient in (select email from accounts where id in ${EMPTIED})`,
  `delete from "codeRequests" where email in (select email from accounts where id in ${EMPTIED})`,
  `update accounts set email = id || '@erased.invalid', name = '' where id in ${EMPTIED}`,
  `update journal set "accountId" = null, via = 'erased' where ${BY_ERASED}`,
];

export async function accessAndReceipts(db: Kysely<unknown>): Promise<void> {
  for (const statement of [...SCHEMA, ...MAKERS, ...OUTLIVED, ...ERASED])
    await sql.raw(statement).execute(db);
}
