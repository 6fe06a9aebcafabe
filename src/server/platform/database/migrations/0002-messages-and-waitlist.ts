import { type Kysely, sql } from 'kysely';

const ROW = 'id text not null primary key, version integer not null';
const SPAN = 'start bigint not null, "end" bigint not null';
const TOPIC =
  '"appointmentId" text references appointments (id), "offerId" text references offers (id)';
const OLD_OUTBOX =
  'id, recipient, subject, body, state, attempts, "lastError", "createdAt", "dueAt", "expiresAt"';

const STATEMENTS = [
  'alter table patients add column language text',
  'alter table patients add column "smsConsent" integer not null default 0',
  'alter table appointments add column attending integer not null default 0',
  'alter table journal add column via text',
  `create index appointments_waiting on appointments (start) where status = 'waiting'`,

  `create table preferences ("accountId" text not null primary key references accounts (id),
    language text, "mailOnRequest" integer not null default 0,
    "namesInFeed" integer not null default 0, "feedHash" text unique)`,
  `create table "codeRequests" (email text not null primary key, count integer not null,
    "lastAt" bigint not null)`,
  `create table "requestClocks" (
    "appointmentId" text not null primary key references appointments (id),
    since bigint not null, "warnedAt" bigint)`,

  `create table waitlist (${ROW}, ${SPAN}, "patientId" text not null references patients (id),
    "resourceId" text references resources (id), "departmentId" text,
    "visitTypeId" text references "visitTypes" (id),
    "appointmentId" text references appointments (id), "timeFrom" text, "timeTo" text,
    state text not null check (state in ('waiting', 'booked', 'left')),
    place bigint not null unique, "createdAt" bigint not null)`,
  'create index waitlist_by_state on waitlist (state, "end")',
  'create index waitlist_by_patient on waitlist ("patientId")',
  `create table offers (${ROW}, ${SPAN}, "entryId" text not null references waitlist (id),
    "patientId" text not null references patients (id), "slotId" text not null,
    "resourceId" text not null references resources (id),
    state text not null
      check (state in ('open', 'accepted', 'declined', 'lapsed', 'withdrawn', 'released')),
    "sendAt" bigint not null, announced integer not null, "expiresAt" bigint not null,
    "appointmentId" text references appointments (id))`,
  `create unique index offers_one_for_a_time on offers ("resourceId", start) where state = 'open'`,
  `create unique index offers_one_for_an_entry on offers ("entryId") where state = 'open'`,
  'create index offers_by_patient on offers ("patientId", start)',
  'create index offers_by_start on offers (start)',

  `create table links ("tokenHash" text not null primary key, ${TOPIC},
    recipient text not null, "createdAt" bigint not null)`,
  `create table news (id text not null primary key, ${TOPIC}, kind text not null,
    state text not null check (state in ('unheard', 'heard', 'superseded')),
    "formerStart" bigint, "createdAt" bigint not null, until bigint not null)`,
  'create index news_by_appointment on news ("appointmentId", "createdAt")',
  'create index news_by_offer on news ("offerId")',
  'create index news_by_state on news (state, until)',

  // SQLite cannot change a check, so the outbox is made anew.
  'alter table outbox rename to "oldOutbox"',
  `create table outbox (id text not null, channel text not null default 'mail',
    recipient text not null, subject text not null, body text not null, html text, calendar text,
    "newsId" text references news (id) on delete cascade,
    state text not null check (state in ('queued', 'sent', 'failed', 'superseded')),
    attempts integer not null, "lastError" text, "createdAt" bigint not null,
    "dueAt" bigint not null, "expiresAt" bigint not null, constraint outbox_key primary key (id))`,
  `insert into outbox (${OLD_OUTBOX}) select ${OLD_OUTBOX} from "oldOutbox"`,
  'drop table "oldOutbox"',
  'create index outbox_by_due on outbox (state, channel, "dueAt")',
  'create index outbox_by_age on outbox ("createdAt", id)',
  'create index outbox_by_news on outbox ("newsId")',
];

export async function messagesAndWaitlist(db: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) await sql.raw(statement).execute(db);
}
