pragma foreign_keys = off;
CREATE TABLE "kysely_migration" ("name" varchar(255) not null primary key, "timestamp" varchar(255) not null);
CREATE TABLE "kysely_migration_lock" ("id" varchar(255) not null primary key, "is_locked" integer default 0 not null);
CREATE TABLE installation (key text not null primary key, value text not null);
CREATE TABLE accounts (id text not null primary key,
    "createdAt" text not null, "updatedAt" text not null,
      email text not null unique, "emailVerified" boolean not null, name text not null, image text);
CREATE TABLE sessions (id text not null primary key,
    "createdAt" text not null, "updatedAt" text not null,
      "userId" text not null references accounts (id) on delete cascade, token text not null unique, "expiresAt" text not null,
      "ipAddress" text, "userAgent" text, "lastSeenAt" bigint);
CREATE TABLE credentials (id text not null primary key,
    "createdAt" text not null, "updatedAt" text not null,
      "userId" text not null references accounts (id) on delete cascade, "accountId" text not null, "providerId" text not null, password text,
      "accessToken" text, "refreshToken" text, "idToken" text, scope text,
      "accessTokenExpiresAt" text, "refreshTokenExpiresAt" text);
CREATE TABLE verifications (id text not null primary key,
    "createdAt" text not null, "updatedAt" text not null,
      identifier text not null, value text not null, "expiresAt" text not null);
CREATE TABLE "passwordLinks" (
      "tokenHash" text not null primary key, "accountId" text not null references accounts (id) on delete cascade, "expiresAt" bigint not null);
CREATE TABLE clinic (id text not null primary key, version integer not null check (id = 'clinic'), settings text not null);
CREATE TABLE staff (id text not null primary key, version integer not null, name text not null, active integer not null,
      role text not null check (role in ('doctor', 'reception', 'manager')),
      foreign key (id) references accounts (id));
CREATE TABLE "visitTypes" (id text not null primary key, version integer not null,
      name text not null, minutes integer not null check (minutes > 0), color text not null,
      "resourceIds" text, online integer not null, instructions text not null,
      archived integer not null, checklist text not null default '[]', "followUp" text, "homeVisit" integer not null default 0);
CREATE TABLE departments (id text not null primary key, version integer not null, name text not null);
CREATE TABLE resources (id text not null primary key, version integer not null,
      kind text not null check (kind in ('doctor', 'facility')), name text not null,
      "departmentId" text references departments (id),
      "accountId" text unique references accounts (id),
      "slotMinutes" integer not null check ("slotMinutes" > 0), shifts text not null,
      "gapMinutes" integer not null check ("gapMinutes" >= 0), "keepWeeks" integer not null,
      online integer not null, archived integer not null);
CREATE TABLE "generationMarks" (
      "resourceId" text not null primary key references resources (id), until text not null);
CREATE TABLE "waitSamples" ("resourceId" text not null references resources (id),
      date text not null, days integer not null, primary key (date, "resourceId"));
CREATE TABLE blocks (id text not null primary key, version integer not null, "resourceId" text references resources (id),
      title text not null, note text not null, "privateTo" text references accounts (id),
      start bigint not null, "end" bigint not null, check ("end" > start));
CREATE TABLE patients (id text not null primary key, version integer not null,
      "accountId" text references accounts (id), name text not null,
      email text, phone text, "otherPhone" text, "birthDate" text,
      archived integer not null, "mergedInto" text references patients (id),
      initial text not null, "searchName" text not null, "searchText" text not null, language text, "smsConsent" integer not null default 0, "erasureAskedAt" bigint, erased integer not null default 0);
CREATE TABLE slots (id text not null primary key, version integer not null, "resourceId" text not null references resources (id), start bigint not null, "end" bigint not null,
  check ("end" > start and "end" - start <= 86400000));
CREATE TABLE appointments (id text not null primary key, version integer not null,
      "resourceId" text not null references resources (id),
      "patientId" text not null references patients (id),
      status text not null check (status in ('waiting', 'confirmed', 'arrived', 'completed', 'no-show') or status in ('declined', 'expired', 'cancelled')),
      reason text not null default '', "statusReason" text not null default '',
      "staffNote" text not null default '', withdrawn integer not null default 0,
      "visitTypeId" text references "visitTypes" (id), "arrivedAt" bigint,
      "createdAt" bigint not null, start bigint not null, "end" bigint not null, attending integer not null default 0, checklist text not null default '[]', "followUp" text, "dueOn" text, waived integer not null default 0, "invitedAt" bigint, "followsId" text references appointments (id), "chainId" text references chains (id), "chainPlace" integer not null default 0, "waitMinutes" integer not null default 0, address text not null default '', "travelMinutes" integer not null default 0 check ("travelMinutes" between 0 and 240),
  check ("end" > start and "end" - start <= 86400000));
CREATE VIRTUAL TABLE "patientSearch" using fts5 (id unindexed, text, tokenize = 'trigram');
CREATE TABLE journal (seq integer primary key autoincrement,
      id text not null unique, at bigint not null, "accountId" text references accounts (id),
      action text not null, "originalSeq" bigint references journal (seq),
      "rowCount" integer not null, "subjectId" text, "resourceId" text, "patientId" text,
      start bigint, "lastStart" bigint, via text);
CREATE TABLE "journalChanges" ("entrySeq" bigint not null references journal (seq), position integer not null,
      "tableName" text not null, "rowId" text not null, "patientId" text, before text, after text,
      primary key ("entrySeq", position));
CREATE TABLE history ("entrySeq" bigint not null references journal (seq) primary key,
      "accountId" text not null references accounts (id),
      state text not null check (state in ('done', 'undone', 'cleared')),
      skipped integer not null, "latestSeq" bigint not null references journal (seq));
CREATE TABLE "storedAnswers" ("accountId" text not null references accounts (id),
      key text not null, fingerprint text not null, answer text not null, at bigint not null,
      primary key ("accountId", key));
CREATE TABLE notices ("appointmentId" text not null primary key references appointments (id),
      "dueAt" bigint not null, told text);
CREATE TABLE preferences ("accountId" text not null primary key references accounts (id),
    language text, "mailOnRequest" integer not null default 0,
    "namesInFeed" integer not null default 0, "feedHash" text unique);
CREATE TABLE "codeRequests" (email text not null primary key, count integer not null,
    "lastAt" bigint not null);
CREATE TABLE "requestClocks" (
    "appointmentId" text not null primary key references appointments (id),
    since bigint not null, "warnedAt" bigint);
CREATE TABLE waitlist (id text not null primary key, version integer not null, start bigint not null, "end" bigint not null, "patientId" text not null references patients (id),
    "resourceId" text references resources (id), "departmentId" text,
    "visitTypeId" text references "visitTypes" (id),
    "appointmentId" text references appointments (id), "timeFrom" text, "timeTo" text,
    state text not null check (state in ('waiting', 'booked', 'left')),
    place bigint not null unique, "createdAt" bigint not null);
CREATE TABLE offers (id text not null primary key, version integer not null, start bigint not null, "end" bigint not null, "entryId" text not null references waitlist (id),
    "patientId" text not null references patients (id), "slotId" text not null,
    "resourceId" text not null references resources (id),
    state text not null
      check (state in ('open', 'accepted', 'declined', 'lapsed', 'withdrawn', 'released')),
    "sendAt" bigint not null, announced integer not null, "expiresAt" bigint not null,
    "appointmentId" text references appointments (id));
CREATE TABLE links ("tokenHash" text not null primary key, "appointmentId" text references appointments (id), "offerId" text references offers (id),
    recipient text not null, "createdAt" bigint not null, "openUntil" bigint);
CREATE TABLE news (id text not null primary key, "appointmentId" text references appointments (id), "offerId" text references offers (id), kind text not null,
    state text not null check (state in ('unheard', 'heard', 'superseded')),
    "formerStart" bigint, "createdAt" bigint not null, until bigint not null);
CREATE TABLE outbox (id text not null, channel text not null default 'mail',
    recipient text not null, subject text not null, body text not null, html text, calendar text,
    "newsId" text references news (id) on delete cascade,
    state text not null check (state in ('queued', 'sent', 'failed', 'superseded')),
    attempts integer not null, "lastError" text, "createdAt" bigint not null,
    "dueAt" bigint not null, "expiresAt" bigint not null, constraint outbox_key primary key (id));
CREATE TABLE chains (id text not null primary key, version integer not null, kind text not null check (kind in ('plan', 'series')),
    name text not null, color text not null);
CREATE TABLE "planTemplates" (id text not null primary key, version integer not null, name text not null, color text not null, steps text not null);
CREATE TABLE consents ("patientId" text not null references patients (id), at bigint not null,
    text text not null);
CREATE TABLE "apiKeys" (id text not null primary key, version integer not null, name text not null, "readOnly" integer not null,
    "secretHash" text not null unique, revoked integer not null, "createdAt" bigint not null,
    foreign key (id) references accounts (id));
CREATE TABLE webhooks (id text not null primary key, url text not null, secret text not null,
    active integer not null);
CREATE TABLE "secondFactors" ("accountId" text not null primary key references accounts (id),
    secret text not null, confirmed integer not null, "lastStep" bigint not null);
CREATE TABLE "recoveryCodes" ("codeHash" text not null primary key,
    "accountId" text not null references "secondFactors" ("accountId") on delete cascade);
CREATE TABLE "signInTries" ("keyHash" text not null primary key, count integer not null, until bigint not null);
CREATE INDEX sessions_by_account on sessions ("userId");
CREATE INDEX credentials_by_account on credentials ("userId");
CREATE INDEX verifications_by_identifier on verifications (identifier);
CREATE INDEX patients_by_account on patients ("accountId");
CREATE INDEX patients_by_name on patients (archived, "searchName", id, "searchText");
CREATE INDEX patients_by_initial on patients (archived, initial, "searchName", id);
CREATE INDEX patients_to_count on patients (archived, initial);
CREATE INDEX patients_by_birth on patients ("birthDate");
CREATE INDEX slots_by_start on slots (start, id);
CREATE INDEX appointments_by_resource on appointments ("resourceId", start);
CREATE INDEX appointments_by_patient on appointments ("patientId", start);
CREATE INDEX appointments_by_start on appointments (start, id);
CREATE TRIGGER patient_search_on_insert after insert on patients begin insert into "patientSearch" (id, text) values (new.id, new."searchText"); end;
CREATE TRIGGER patient_search_on_delete after delete on patients begin delete from "patientSearch" where text like old."searchText" and id = old.id; end;
CREATE TRIGGER patient_search_on_update after update on patients
    when old."searchText" <> new."searchText" begin delete from "patientSearch" where text like old."searchText" and id = old.id; insert into "patientSearch" (id, text) values (new.id, new."searchText"); end;
CREATE TRIGGER slots_no_overlap_by_resource_on_insert before insert on slots
    
    begin
      select raise(abort, 'slots_no_overlap_by_resource') where exists (
        select 1 from slots
        where "resourceId" = new."resourceId" and id <> new.id 
          and start > new.start - 86400000 and start < new."end" and "end" > new.start);
    end;
CREATE TRIGGER slots_no_overlap_by_resource_on_update before update on slots
    
    begin
      select raise(abort, 'slots_no_overlap_by_resource') where exists (
        select 1 from slots
        where "resourceId" = new."resourceId" and id <> old.id 
          and start > new.start - 86400000 and start < new."end" and "end" > new.start);
    end;
CREATE TRIGGER appointments_no_overlap_by_resource_on_insert before insert on appointments
    when new.status in ('waiting', 'confirmed', 'arrived', 'completed', 'no-show')
    begin
      select raise(abort, 'appointments_no_overlap_by_resource') where exists (
        select 1 from appointments
        where "resourceId" = new."resourceId" and id <> new.id and status in ('waiting', 'confirmed', 'arrived', 'completed', 'no-show')
          and start > new.start - 86400000 and start < new."end" and "end" > new.start);
    end;
CREATE TRIGGER appointments_no_overlap_by_resource_on_update before update on appointments
    when new.status in ('waiting', 'confirmed', 'arrived', 'completed', 'no-show')
    begin
      select raise(abort, 'appointments_no_overlap_by_resource') where exists (
        select 1 from appointments
        where "resourceId" = new."resourceId" and id <> old.id and status in ('waiting', 'confirmed', 'arrived', 'completed', 'no-show')
          and start > new.start - 86400000 and start < new."end" and "end" > new.start);
    end;
CREATE TRIGGER appointments_no_overlap_by_patient_on_insert before insert on appointments
    when new.status in ('waiting', 'confirmed', 'arrived', 'completed', 'no-show')
    begin
      select raise(abort, 'appointments_no_overlap_by_patient') where exists (
        select 1 from appointments
        where "patientId" = new."patientId" and id <> new.id and status in ('waiting', 'confirmed', 'arrived', 'completed', 'no-show')
          and start > new.start - 86400000 and start < new."end" and "end" > new.start);
    end;
CREATE TRIGGER appointments_no_overlap_by_patient_on_update before update on appointments
    when new.status in ('waiting', 'confirmed', 'arrived', 'completed', 'no-show')
    begin
      select raise(abort, 'appointments_no_overlap_by_patient') where exists (
        select 1 from appointments
        where "patientId" = new."patientId" and id <> old.id and status in ('waiting', 'confirmed', 'arrived', 'completed', 'no-show')
          and start > new.start - 86400000 and start < new."end" and "end" > new.start);
    end;
CREATE INDEX journal_by_account on journal ("accountId", seq);
CREATE INDEX journal_by_time on journal (at);
CREATE INDEX changes_by_row on "journalChanges" ("rowId") where "tableName" <> 'slots';
CREATE INDEX changes_by_patient on "journalChanges" ("patientId") where "patientId" is not null;
CREATE INDEX history_by_account on history ("accountId", "entrySeq");
CREATE INDEX history_by_state on history ("accountId", state, "entrySeq");
CREATE INDEX stored_answers_by_age on "storedAnswers" (at);
CREATE INDEX notices_by_due on notices ("dueAt");
CREATE INDEX appointments_waiting on appointments (start) where status = 'waiting';
CREATE INDEX waitlist_by_state on waitlist (state, "end");
CREATE INDEX waitlist_by_patient on waitlist ("patientId");
CREATE UNIQUE INDEX offers_one_for_a_time on offers ("resourceId", start) where state = 'open';
CREATE UNIQUE INDEX offers_one_for_an_entry on offers ("entryId") where state = 'open';
CREATE INDEX offers_by_patient on offers ("patientId", start);
CREATE INDEX offers_by_start on offers (start);
CREATE INDEX news_by_appointment on news ("appointmentId", "createdAt");
CREATE INDEX news_by_offer on news ("offerId");
CREATE INDEX news_by_state on news (state, until);
CREATE INDEX outbox_by_due on outbox (state, channel, "dueAt");
CREATE INDEX outbox_by_age on outbox ("createdAt", id);
CREATE INDEX outbox_by_news on outbox ("newsId");
CREATE UNIQUE INDEX appointments_one_next on appointments ("followsId")
    where "followsId" is not null and status in ('waiting', 'confirmed', 'arrived', 'completed');
CREATE INDEX appointments_by_chain on appointments ("chainId", "chainPlace") where "chainId" is not null;
CREATE INDEX appointments_by_due on appointments ("dueOn", id) where "dueOn" is not null;
CREATE INDEX patients_to_erase on patients ("erasureAskedAt") where "erasureAskedAt" is not null;
CREATE INDEX patients_by_merge on patients ("mergedInto") where "mergedInto" is not null;
CREATE INDEX changes_deleting_patients on "journalChanges" ("rowId")
    where "tableName" = 'patients' and after is null;
CREATE INDEX consents_by_patient on consents ("patientId", at);
CREATE INDEX slots_by_resource on slots ("resourceId", start, id, "end", version);
CREATE INDEX blocks_by_resource on blocks ("resourceId", "end", start);
CREATE INDEX appointments_live on appointments ("resourceId", start, "end", "travelMinutes", status) where status in ('waiting', 'confirmed', 'arrived', 'completed', 'no-show');
CREATE INDEX appointments_travelling on appointments ("resourceId", start) where "travelMinutes" > 0;
CREATE INDEX appointments_waiting_by_patient on appointments ("patientId", start) where status = 'waiting';
insert into "kysely_migration" values ('0001-first-schema', '2026-12-20T06:19:49.449Z');
insert into "kysely_migration" values ('0002-messages-and-waitlist', '2026-12-20T06:19:49.456Z');
insert into "kysely_migration" values ('0003-linked-care', '2026-12-20T06:19:49.469Z');
insert into "kysely_migration" values ('0004-privacy-and-integration', '2026-12-20T06:19:49.472Z');
insert into "kysely_migration" values ('0005-sign-in-security', '2026-12-20T06:19:49.473Z');
insert into "kysely_migration" values ('0006-covering-indexes', '2026-12-20T06:19:49.474Z');
insert into "kysely_migration_lock" values ('migration_lock', 0);
insert into "installation" values ('mode', 'demo');
insert into "installation" values ('secret', 'Tw6zvQc0-X9adnQk2nIAtnF3Lt4-gsEC7azGfIZEbug');
insert into "accounts" values ('29dc307c-0917-4fd3-90fe-600a327b81f8', '2027-03-01T07:00:00.000Z', '2027-03-01T07:00:00.000Z', 'manager@clinic.example', 1, 'Morgan Sample', NULL);
insert into "accounts" values ('6bd9bcab-2d18-4055-9982-973027c28618', '2027-03-01T07:00:00.000Z', '2027-03-01T07:00:00.000Z', 'reception@clinic.example', 1, 'Remy Sample', NULL);
insert into "accounts" values ('fd4688cc-235b-4dfa-920e-4f7aecdd7694', '2027-03-01T07:00:00.000Z', '2027-03-01T07:00:00.000Z', 'doctor1@clinic.example', 1, 'Dr Example', NULL);
insert into "accounts" values ('e6e4d266-5f41-4556-b600-951a6a7f01d9', '2027-03-01T07:00:00.000Z', '2027-03-01T07:00:00.000Z', 'doctor2@clinic.example', 1, 'Dr Other', NULL);
insert into "accounts" values ('1ffefc9b-0f26-4406-a920-4017b1d25a6c', '2027-03-01T07:00:00.000Z', '2027-03-01T07:00:00.000Z', 'patient3@patient.example', 1, '', NULL);
insert into "accounts" values ('4ecd6e51-f96b-44d9-9f4e-0d726f405ecf', '2027-03-01T07:00:00.000Z', '2027-03-01T07:00:00.000Z', 'patient4@patient.example', 1, '', NULL);
insert into "accounts" values ('da7550a0-52ab-4436-b4ae-0e4fd21ea35d', '2027-03-01T07:00:30.000Z', '2027-03-01T07:00:30.000Z', 'd293fe65-ffbb-48d7-ba3d-3a691815adce@key.invalid', 1, 'Practice system', NULL);
insert into "sessions" values ('4g4bdr01o56xnH9kfQkhoR4WXCqByxgQ', '2026-12-20T06:19:49.832Z', '2026-12-20T06:19:49.832Z', '29dc307c-0917-4fd3-90fe-600a327b81f8', 'gZkj0w2IuQqCjbgyWQECRLMN4rp52HDS', '2027-01-19T06:19:49.831Z', '', '', 1803884400000);
insert into "sessions" values ('7t2BB9B4TLmTKSaM40vZWEq3D45xDcIs', '2026-12-20T06:19:49.867Z', '2026-12-20T06:19:49.867Z', 'fd4688cc-235b-4dfa-920e-4f7aecdd7694', '3I1gjyJrJ8ZvvpQCc50xNpoVAPw81S6W', '2027-01-19T06:19:49.866Z', '', '', 1803884400000);
insert into "sessions" values ('ktWurd2e7uMpk6XJ8fv4icqBkdRt7dRd', '2026-12-20T06:19:49.886Z', '2026-12-20T06:19:49.886Z', 'e6e4d266-5f41-4556-b600-951a6a7f01d9', 'ccI1MORAqPFEdPxPKbCgeXGQsPJTski6', '2027-01-19T06:19:49.886Z', '', '', 1803884400000);
insert into "sessions" values ('nRO0HqXJnLSBWwwxVYbaaiCojMU1lOMQ', '2026-12-20T06:19:49.901Z', '2026-12-20T06:19:49.901Z', '1ffefc9b-0f26-4406-a920-4017b1d25a6c', '5LZo19pXABDo2FmeHkJnv6IVCEWFjOlk', '2027-01-19T06:19:49.901Z', '', '', 1803884400000);
insert into "sessions" values ('3G8vHXWT13RumNf9wcjTzRIA2e1gmalD', '2026-12-20T06:19:49.918Z', '2026-12-20T06:19:49.918Z', '4ecd6e51-f96b-44d9-9f4e-0d726f405ecf', 'eYinUY2BNnlypjUht1fxZhVp3djlQLHq', '2027-01-19T06:19:49.918Z', '', '', 1803884400000);
insert into "passwordLinks" values ('P5hQ1SiVC7oi2caIOQA7kntxoXgtE_PNbgO5L9Sp0u8', 'fd4688cc-235b-4dfa-920e-4f7aecdd7694', 1804143600000);
insert into "passwordLinks" values ('iq3nbkwqv43Pv2_iserzrUFEm1exnO9BUapiIk-dU48', 'e6e4d266-5f41-4556-b600-951a6a7f01d9', 1804143600000);
insert into "clinic" values ('clinic', 2, '{"name":"Daybook","address":"","phone":"","timeZone":"Europe/Berlin","weekStart":1,"hourCycle":12,"dateOrder":"dmy","firstHour":6,"lastHour":22,"doctorWord":"doctor","doctorsWord":"doctors","reasonRequired":false,"autoConfirm":false,"minNoticeMinutes":60,"horizonDays":90,"cancelCutoffMinutes":120,"maxOpenRequests":5,"noticeDelaySeconds":15,"reminderHours":[24],"requestExpiryHours":72,"offerHoldMinutes":120,"language":"en","country":"","smsFirstHour":8,"smsLastHour":21,"consentText":"","retentionMonths":0,"requireTotp":false,"staffIdleMinutes":0}');
insert into "staff" values ('29dc307c-0917-4fd3-90fe-600a327b81f8', 1, 'Morgan Sample', 1, 'manager');
insert into "staff" values ('6bd9bcab-2d18-4055-9982-973027c28618', 1, 'Remy Sample', 1, 'reception');
insert into "staff" values ('fd4688cc-235b-4dfa-920e-4f7aecdd7694', 1, 'Dr Example', 1, 'doctor');
insert into "staff" values ('e6e4d266-5f41-4556-b600-951a6a7f01d9', 1, 'Dr Other', 1, 'doctor');
insert into "visitTypes" values ('924520f5-041c-41a0-8761-82a5775adf40', 1, 'Review', 60, '#7a4fc0', NULL, 1, '', 0, '["Weight"]', '1d', 0);
insert into "departments" values ('8e4cd618-df2f-4175-879a-d66eed2e1118', 1, 'General');
insert into "resources" values ('7d6da519-9890-42d4-bb7f-105535ec8826', 1, 'doctor', 'Dr Example', NULL, 'fd4688cc-235b-4dfa-920e-4f7aecdd7694', 60, '[{"weekdays":[1,2,3,4,5],"start":"09:00","end":"13:00"},{"weekdays":[1,2,3,4,5],"start":"14:00","end":"18:00"}]', 0, 0, 1, 0);
insert into "resources" values ('6876c9e2-04ab-43d5-b9f9-5e304ab675de', 1, 'doctor', 'Dr Other', NULL, 'e6e4d266-5f41-4556-b600-951a6a7f01d9', 60, '[{"weekdays":[1,2,3,4,5],"start":"09:00","end":"13:00"},{"weekdays":[1,2,3,4,5],"start":"14:00","end":"18:00"}]', 0, 0, 1, 0);
insert into "resources" values ('6c512908-2a27-4127-be13-86078536240e', 1, 'facility', 'Lab', NULL, NULL, 60, '[{"weekdays":[1,2,3,4,5],"start":"09:00","end":"13:00"},{"weekdays":[1,2,3,4,5],"start":"14:00","end":"18:00"}]', 0, 0, 1, 0);
insert into "blocks" values ('86312d91-628e-4e74-8ec8-9f00466fc9e1', 1, '7d6da519-9890-42d4-bb7f-105535ec8826', 'Lunch', '', NULL, 1804507200000, 1804510800000);
insert into "patients" values ('01a2921b-4315-7aee-a35e-bd1b178445a7', 1, '1ffefc9b-0f26-4406-a920-4017b1d25a6c', 'Anna Sample', 'patient3@patient.example', NULL, NULL, NULL, 0, NULL, 'A', 'anna sample', 'anna sample patient3@patient.example', NULL, 0, NULL, 0);
insert into "patients" values ('01a2921b-4324-7bd3-b363-99c07f815090', 1, '4ecd6e51-f96b-44d9-9f4e-0d726f405ecf', 'Ben Sample', 'patient4@patient.example', NULL, NULL, NULL, 0, NULL, 'B', 'ben sample', 'ben sample patient4@patient.example', NULL, 0, NULL, 0);
insert into "patients" values ('01a2921b-4366-7d49-9135-bd04c781a73e', 1, NULL, 'Cal Sample', NULL, NULL, NULL, NULL, 0, NULL, 'C', 'cal sample', 'cal sample', NULL, 0, NULL, 0);
insert into "slots" values ('01a2921b-4335-79cb-8552-0c294c270e25', 1, '7d6da519-9890-42d4-bb7f-105535ec8826', 1804492800000, 1804496400000);
insert into "slots" values ('01a2921b-4335-7de8-a264-5153e3e8ccf6', 1, '7d6da519-9890-42d4-bb7f-105535ec8826', 1804496400000, 1804500000000);
insert into "slots" values ('01a2921b-4335-79ef-84a5-6262e811420a', 1, '7d6da519-9890-42d4-bb7f-105535ec8826', 1804500000000, 1804503600000);
insert into "slots" values ('01a2921b-4335-7c7c-99ac-4025423c90b4', 1, '7d6da519-9890-42d4-bb7f-105535ec8826', 1804503600000, 1804507200000);
insert into "slots" values ('01a2921b-4335-785b-8416-6ceac91838b7', 1, '7d6da519-9890-42d4-bb7f-105535ec8826', 1804510800000, 1804514400000);
insert into "slots" values ('01a2921b-4335-746b-b0c2-15f494e00c75', 1, '7d6da519-9890-42d4-bb7f-105535ec8826', 1804514400000, 1804518000000);
insert into "slots" values ('01a2921b-4335-75dd-8315-fe7be5d64c20', 1, '7d6da519-9890-42d4-bb7f-105535ec8826', 1804518000000, 1804521600000);
insert into "slots" values ('01a2921b-4335-7c8a-9ef2-2d7588d9c505', 1, '7d6da519-9890-42d4-bb7f-105535ec8826', 1804521600000, 1804525200000);
insert into "slots" values ('01a2921b-4335-7d3a-bde9-811a9ce5a338', 1, '7d6da519-9890-42d4-bb7f-105535ec8826', 1804579200000, 1804582800000);
insert into "slots" values ('01a2921b-4335-77b9-a81f-88e86dc27ada', 1, '7d6da519-9890-42d4-bb7f-105535ec8826', 1804582800000, 1804586400000);
insert into "slots" values ('01a2921b-4335-784c-aa27-0957912b9e2e', 1, '7d6da519-9890-42d4-bb7f-105535ec8826', 1804586400000, 1804590000000);
insert into "slots" values ('01a2921b-4335-7920-845e-fa7000429dcb', 1, '7d6da519-9890-42d4-bb7f-105535ec8826', 1804590000000, 1804593600000);
insert into "slots" values ('01a2921b-4335-7b5a-9fae-fa96b16a529a', 1, '7d6da519-9890-42d4-bb7f-105535ec8826', 1804597200000, 1804600800000);
insert into "slots" values ('01a2921b-4335-7683-a0cc-fb06defb7ab1', 1, '7d6da519-9890-42d4-bb7f-105535ec8826', 1804600800000, 1804604400000);
insert into "slots" values ('01a2921b-4335-7f96-8c51-9beb284c621e', 1, '7d6da519-9890-42d4-bb7f-105535ec8826', 1804604400000, 1804608000000);
insert into "slots" values ('01a2921b-4335-7fb8-b7f3-b0fa56db8413', 1, '7d6da519-9890-42d4-bb7f-105535ec8826', 1804608000000, 1804611600000);
insert into "slots" values ('5559c5b1-9cdf-4cc2-9ee1-34c0c0222086', 1, '7d6da519-9890-42d4-bb7f-105535ec8826', 1804615200000, 1804618800000);
insert into "appointments" values ('5cf38e3e-b047-4406-b814-4f2462c80b30', 2, '7d6da519-9890-42d4-bb7f-105535ec8826', '01a2921b-4315-7aee-a35e-bd1b178445a7', 'waiting', 'Cough', '', '', 0, '924520f5-041c-41a0-8761-82a5775adf40', NULL, 1803884400000, 1804492800000, 1804496400000, 0, '[{"text":"Weight","done":false}]', '1d', '2027-03-09', 0, NULL, NULL, '44fdf7dc-4c69-4abf-884a-216c39cf98f7', 65536, 0, '', 0);
insert into "appointments" values ('679f4df9-67c8-4743-9d21-1325b37c41c0', 2, '7d6da519-9890-42d4-bb7f-105535ec8826', '01a2921b-4366-7d49-9135-bd04c781a73e', 'cancelled', '', '', '', 0, NULL, NULL, 1803884400000, 1804518000000, 1804521600000, 0, '[]', NULL, NULL, 0, NULL, NULL, NULL, 0, 0, '', 0);
insert into "journal" values (1, '59298b15-1f6d-4a61-b134-6d562ebf4f8a', 1803884400000, NULL, 'set-up', NULL, 1, 'clinic', NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (2, '43baee0e-3cbf-45cb-9fae-7e8cad183d26', 1803884400000, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'add-resource', NULL, 1, '7d6da519-9890-42d4-bb7f-105535ec8826', NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (3, 'edb71781-67a2-4e2e-86b7-7faae206806c', 1803884400000, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'add-resource', NULL, 1, '6876c9e2-04ab-43d5-b9f9-5e304ab675de', NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (4, '797edcc8-a538-415c-b8db-47af43749bdb', 1803884400000, '1ffefc9b-0f26-4406-a920-4017b1d25a6c', 'add-patient', NULL, 1, '01a2921b-4315-7aee-a35e-bd1b178445a7', NULL, '01a2921b-4315-7aee-a35e-bd1b178445a7', NULL, NULL, NULL);
insert into "journal" values (5, '11c29f7e-0a1a-4525-8916-ade8d3aa3706', 1803884400000, '4ecd6e51-f96b-44d9-9f4e-0d726f405ecf', 'add-patient', NULL, 1, '01a2921b-4324-7bd3-b363-99c07f815090', NULL, '01a2921b-4324-7bd3-b363-99c07f815090', NULL, NULL, NULL);
insert into "journal" values (6, 'd8ff696f-cdbb-40dd-96cc-497b98c62a15', 1803884400000, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'add-visit-type', NULL, 1, '924520f5-041c-41a0-8761-82a5775adf40', NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (7, 'dde989bb-98e6-4f80-89e6-cb593a31b59b', 1803884400000, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'generate', NULL, 16, '01a2921b-4335-79cb-8552-0c294c270e25', '7d6da519-9890-42d4-bb7f-105535ec8826', NULL, 1804492800000, 1804608000000, NULL);
insert into "journal" values (8, '4541b029-6d4a-4a55-97cf-9336c0d71a6f', 1803884400000, '1ffefc9b-0f26-4406-a920-4017b1d25a6c', 'request', NULL, 1, '5cf38e3e-b047-4406-b814-4f2462c80b30', '7d6da519-9890-42d4-bb7f-105535ec8826', '01a2921b-4315-7aee-a35e-bd1b178445a7', 1804492800000, 1804492800000, NULL);
insert into "journal" values (9, '1ef99397-37da-44b9-9cf3-c4516d59d6d8', 1803884400000, '1ffefc9b-0f26-4406-a920-4017b1d25a6c', 'join-waitlist', NULL, 1, '50ef10c3-6b58-44d4-9ed7-684bca89c4e2', NULL, '01a2921b-4315-7aee-a35e-bd1b178445a7', 1804546800000, 1804546800000, NULL);
insert into "journal" values (10, 'f019c13b-7aec-45b2-b19c-03735857f332', 1803884400000, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'add-slot', NULL, 1, '5559c5b1-9cdf-4cc2-9ee1-34c0c0222086', '7d6da519-9890-42d4-bb7f-105535ec8826', NULL, 1804615200000, 1804615200000, NULL);
insert into "journal" values (11, 'fef357f3-6dc7-466e-a60f-e9cd5ea13cf5', 1803884400000, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'add-patient', NULL, 1, '01a2921b-4366-7d49-9135-bd04c781a73e', NULL, '01a2921b-4366-7d49-9135-bd04c781a73e', NULL, NULL, NULL);
insert into "journal" values (12, 'be3a42dc-affd-4f71-9997-3fee392354f6', 1803884400000, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'book', NULL, 1, '679f4df9-67c8-4743-9d21-1325b37c41c0', '7d6da519-9890-42d4-bb7f-105535ec8826', '01a2921b-4366-7d49-9135-bd04c781a73e', 1804518000000, 1804518000000, NULL);
insert into "journal" values (13, '5067b3d6-b625-44bf-9c53-d1f4490060db', 1803884415000, NULL, 'send-offer', NULL, 1, '71b19a17-c4cb-4950-b6ad-f4d437cb4e73', '7d6da519-9890-42d4-bb7f-105535ec8826', '01a2921b-4315-7aee-a35e-bd1b178445a7', 1804615200000, 1804615200000, NULL);
insert into "journal" values (14, 'f1c65784-4bf3-47db-b20e-c135dcfbe9c1', 1803884415000, 'fd4688cc-235b-4dfa-920e-4f7aecdd7694', 'cancel', NULL, 1, '679f4df9-67c8-4743-9d21-1325b37c41c0', '7d6da519-9890-42d4-bb7f-105535ec8826', '01a2921b-4366-7d49-9135-bd04c781a73e', 1804518000000, 1804518000000, NULL);
insert into "journal" values (15, 'eb82f265-3898-45bc-b626-895d023a6df5', 1803884430000, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'add-department', NULL, 1, '8e4cd618-df2f-4175-879a-d66eed2e1118', NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (16, '31b133f9-4965-4389-a851-0020189301d9', 1803884430000, 'fd4688cc-235b-4dfa-920e-4f7aecdd7694', 'add-block', NULL, 1, '86312d91-628e-4e74-8ec8-9f00466fc9e1', '7d6da519-9890-42d4-bb7f-105535ec8826', NULL, 1804507200000, 1804507200000, NULL);
insert into "journal" values (17, '6d3ed1de-09d9-45b0-b70d-95ce47fa9e49', 1803884430000, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'add-plan', NULL, 1, '5cf38e3e-b047-4406-b814-4f2462c80b30', '7d6da519-9890-42d4-bb7f-105535ec8826', '01a2921b-4315-7aee-a35e-bd1b178445a7', 1804492800000, 1804492800000, NULL);
insert into "journal" values (18, 'd253381f-58b1-4cfe-a517-f1741a214e3e', 1803884430000, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'add-template', NULL, 1, '70bac53d-28e9-4e21-bbec-f7e195001ef5', NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (19, 'da3470a1-ac66-4cd9-8d8c-a431ed269bf5', 1803884430000, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'make-key', NULL, 1, 'da7550a0-52ab-4436-b4ae-0e4fd21ea35d', NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (20, 'dd1f672a-5c8d-41c1-8343-74d198d2465c', 1803884430000, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'change-webhooks', NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (21, 'b78f9c19-f53c-4580-ab0f-3b1972a12093', 1803884430000, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'add-resource', NULL, 1, '6c512908-2a27-4127-be13-86078536240e', NULL, NULL, NULL, NULL, NULL);
insert into "journalChanges" values (1, 0, 'clinic', 'clinic', NULL, '{"id":"clinic","version":1,"settings":"{\"timeZone\":\"UTC\"}"}', '{"id":"clinic","version":2,"settings":"{\"name\":\"Daybook\",\"address\":\"\",\"phone\":\"\",\"timeZone\":\"Europe/Berlin\",\"weekStart\":1,\"hourCycle\":12,\"dateOrder\":\"dmy\",\"firstHour\":6,\"lastHour\":22,\"doctorWord\":\"doctor\",\"doctorsWord\":\"doctors\",\"reasonRequired\":false,\"autoConfirm\":false,\"minNoticeMinutes\":60,\"horizonDays\":90,\"cancelCutoffMinutes\":120,\"maxOpenRequests\":5,\"noticeDelaySeconds\":15,\"reminderHours\":[24],\"requestExpiryHours\":72,\"offerHoldMinutes\":120,\"language\":\"en\",\"country\":\"\",\"smsFirstHour\":8,\"smsLastHour\":21,\"consentText\":\"\",\"retentionMonths\":0,\"requireTotp\":false,\"staffIdleMinutes\":0}"}');
insert into "journalChanges" values (1, 1, 'staff', '29dc307c-0917-4fd3-90fe-600a327b81f8', NULL, NULL, '{"id":"29dc307c-0917-4fd3-90fe-600a327b81f8","version":1,"name":"Morgan Sample","role":"manager","active":1}');
insert into "journalChanges" values (1, 2, 'staff', '6bd9bcab-2d18-4055-9982-973027c28618', NULL, NULL, '{"id":"6bd9bcab-2d18-4055-9982-973027c28618","version":1,"name":"Remy Sample","role":"reception","active":1}');
insert into "journalChanges" values (2, 0, 'staff', 'fd4688cc-235b-4dfa-920e-4f7aecdd7694', NULL, NULL, '{"id":"fd4688cc-235b-4dfa-920e-4f7aecdd7694","version":1,"name":"Dr Example","role":"doctor","active":1}');
insert into "journalChanges" values (2, 1, 'resources', '7d6da519-9890-42d4-bb7f-105535ec8826', NULL, NULL, '{"id":"7d6da519-9890-42d4-bb7f-105535ec8826","version":1,"kind":"doctor","name":"Dr Example","departmentId":null,"accountId":"fd4688cc-235b-4dfa-920e-4f7aecdd7694","slotMinutes":60,"gapMinutes":0,"shifts":"[{\"weekdays\":[1,2,3,4,5],\"start\":\"09:00\",\"end\":\"13:00\"},{\"weekdays\":[1,2,3,4,5],\"start\":\"14:00\",\"end\":\"18:00\"}]","keepWeeks":0,"online":1,"archived":0}');
insert into "journalChanges" values (3, 0, 'staff', 'e6e4d266-5f41-4556-b600-951a6a7f01d9', NULL, NULL, '{"id":"e6e4d266-5f41-4556-b600-951a6a7f01d9","version":1,"name":"Dr Other","role":"doctor","active":1}');
insert into "journalChanges" values (3, 1, 'resources', '6876c9e2-04ab-43d5-b9f9-5e304ab675de', NULL, NULL, '{"id":"6876c9e2-04ab-43d5-b9f9-5e304ab675de","version":1,"kind":"doctor","name":"Dr Other","departmentId":null,"accountId":"e6e4d266-5f41-4556-b600-951a6a7f01d9","slotMinutes":60,"gapMinutes":0,"shifts":"[{\"weekdays\":[1,2,3,4,5],\"start\":\"09:00\",\"end\":\"13:00\"},{\"weekdays\":[1,2,3,4,5],\"start\":\"14:00\",\"end\":\"18:00\"}]","keepWeeks":0,"online":1,"archived":0}');
insert into "journalChanges" values (4, 0, 'patients', '01a2921b-4315-7aee-a35e-bd1b178445a7', '01a2921b-4315-7aee-a35e-bd1b178445a7', NULL, '{"id":"01a2921b-4315-7aee-a35e-bd1b178445a7","version":1,"name":"Anna Sample","email":"patient3@patient.example","phone":null,"otherPhone":null,"birthDate":null,"initial":"A","searchName":"anna sample","searchText":"anna sample patient3@patient.example","accountId":"1ffefc9b-0f26-4406-a920-4017b1d25a6c","language":null,"smsConsent":0,"archived":0,"mergedInto":null,"erasureAskedAt":null,"erased":0}');
insert into "journalChanges" values (5, 0, 'patients', '01a2921b-4324-7bd3-b363-99c07f815090', '01a2921b-4324-7bd3-b363-99c07f815090', NULL, '{"id":"01a2921b-4324-7bd3-b363-99c07f815090","version":1,"name":"Ben Sample","email":"patient4@patient.example","phone":null,"otherPhone":null,"birthDate":null,"initial":"B","searchName":"ben sample","searchText":"ben sample patient4@patient.example","accountId":"4ecd6e51-f96b-44d9-9f4e-0d726f405ecf","language":null,"smsConsent":0,"archived":0,"mergedInto":null,"erasureAskedAt":null,"erased":0}');
insert into "journalChanges" values (6, 0, 'visitTypes', '924520f5-041c-41a0-8761-82a5775adf40', NULL, NULL, '{"id":"924520f5-041c-41a0-8761-82a5775adf40","version":1,"name":"Review","minutes":60,"color":"#7a4fc0","resourceIds":null,"online":1,"instructions":"","checklist":"[\"Weight\"]","followUp":"1d","homeVisit":0,"archived":0}');
insert into "journalChanges" values (7, 0, 'slots', '01a2921b-4335-79cb-8552-0c294c270e25', NULL, NULL, '{"id":"01a2921b-4335-79cb-8552-0c294c270e25","version":1,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804492800000,"end":1804496400000}');
insert into "journalChanges" values (7, 1, 'slots', '01a2921b-4335-7de8-a264-5153e3e8ccf6', NULL, NULL, '{"id":"01a2921b-4335-7de8-a264-5153e3e8ccf6","version":1,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804496400000,"end":1804500000000}');
insert into "journalChanges" values (7, 2, 'slots', '01a2921b-4335-79ef-84a5-6262e811420a', NULL, NULL, '{"id":"01a2921b-4335-79ef-84a5-6262e811420a","version":1,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804500000000,"end":1804503600000}');
insert into "journalChanges" values (7, 3, 'slots', '01a2921b-4335-7c7c-99ac-4025423c90b4', NULL, NULL, '{"id":"01a2921b-4335-7c7c-99ac-4025423c90b4","version":1,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804503600000,"end":1804507200000}');
insert into "journalChanges" values (7, 4, 'slots', '01a2921b-4335-785b-8416-6ceac91838b7', NULL, NULL, '{"id":"01a2921b-4335-785b-8416-6ceac91838b7","version":1,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804510800000,"end":1804514400000}');
insert into "journalChanges" values (7, 5, 'slots', '01a2921b-4335-746b-b0c2-15f494e00c75', NULL, NULL, '{"id":"01a2921b-4335-746b-b0c2-15f494e00c75","version":1,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804514400000,"end":1804518000000}');
insert into "journalChanges" values (7, 6, 'slots', '01a2921b-4335-75dd-8315-fe7be5d64c20', NULL, NULL, '{"id":"01a2921b-4335-75dd-8315-fe7be5d64c20","version":1,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804518000000,"end":1804521600000}');
insert into "journalChanges" values (7, 7, 'slots', '01a2921b-4335-7c8a-9ef2-2d7588d9c505', NULL, NULL, '{"id":"01a2921b-4335-7c8a-9ef2-2d7588d9c505","version":1,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804521600000,"end":1804525200000}');
insert into "journalChanges" values (7, 8, 'slots', '01a2921b-4335-7d3a-bde9-811a9ce5a338', NULL, NULL, '{"id":"01a2921b-4335-7d3a-bde9-811a9ce5a338","version":1,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804579200000,"end":1804582800000}');
insert into "journalChanges" values (7, 9, 'slots', '01a2921b-4335-77b9-a81f-88e86dc27ada', NULL, NULL, '{"id":"01a2921b-4335-77b9-a81f-88e86dc27ada","version":1,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804582800000,"end":1804586400000}');
insert into "journalChanges" values (7, 10, 'slots', '01a2921b-4335-784c-aa27-0957912b9e2e', NULL, NULL, '{"id":"01a2921b-4335-784c-aa27-0957912b9e2e","version":1,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804586400000,"end":1804590000000}');
insert into "journalChanges" values (7, 11, 'slots', '01a2921b-4335-7920-845e-fa7000429dcb', NULL, NULL, '{"id":"01a2921b-4335-7920-845e-fa7000429dcb","version":1,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804590000000,"end":1804593600000}');
insert into "journalChanges" values (7, 12, 'slots', '01a2921b-4335-7b5a-9fae-fa96b16a529a', NULL, NULL, '{"id":"01a2921b-4335-7b5a-9fae-fa96b16a529a","version":1,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804597200000,"end":1804600800000}');
insert into "journalChanges" values (7, 13, 'slots', '01a2921b-4335-7683-a0cc-fb06defb7ab1', NULL, NULL, '{"id":"01a2921b-4335-7683-a0cc-fb06defb7ab1","version":1,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804600800000,"end":1804604400000}');
insert into "journalChanges" values (7, 14, 'slots', '01a2921b-4335-7f96-8c51-9beb284c621e', NULL, NULL, '{"id":"01a2921b-4335-7f96-8c51-9beb284c621e","version":1,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804604400000,"end":1804608000000}');
insert into "journalChanges" values (7, 15, 'slots', '01a2921b-4335-7fb8-b7f3-b0fa56db8413', NULL, NULL, '{"id":"01a2921b-4335-7fb8-b7f3-b0fa56db8413","version":1,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804608000000,"end":1804611600000}');
insert into "journalChanges" values (8, 0, 'slots', '01a2921b-4335-79cb-8552-0c294c270e25', NULL, '{"id":"01a2921b-4335-79cb-8552-0c294c270e25","version":1,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804492800000,"end":1804496400000}', '{"id":"01a2921b-4335-79cb-8552-0c294c270e25","version":1,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804492800000,"end":1804496400000}');
insert into "journalChanges" values (8, 1, 'appointments', '5cf38e3e-b047-4406-b814-4f2462c80b30', '01a2921b-4315-7aee-a35e-bd1b178445a7', NULL, '{"id":"5cf38e3e-b047-4406-b814-4f2462c80b30","version":1,"checklist":"[{\"text\":\"Weight\",\"done\":false}]","followUp":"1d","dueOn":"2027-03-09","waived":0,"invitedAt":null,"followsId":null,"chainId":null,"chainPlace":0,"waitMinutes":0,"address":"","travelMinutes":0,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804492800000,"end":1804496400000,"patientId":"01a2921b-4315-7aee-a35e-bd1b178445a7","reason":"Cough","status":"waiting","visitTypeId":"924520f5-041c-41a0-8761-82a5775adf40","arrivedAt":null,"attending":0,"statusReason":"","staffNote":"","withdrawn":0,"createdAt":1803884400000}');
insert into "journalChanges" values (9, 0, 'waitlist', '50ef10c3-6b58-44d4-9ed7-684bca89c4e2', '01a2921b-4315-7aee-a35e-bd1b178445a7', NULL, '{"id":"50ef10c3-6b58-44d4-9ed7-684bca89c4e2","version":1,"resourceId":null,"departmentId":null,"visitTypeId":null,"start":1804546800000,"end":1804633200000,"patientId":"01a2921b-4315-7aee-a35e-bd1b178445a7","timeFrom":null,"timeTo":null,"appointmentId":null,"state":"waiting","place":1,"createdAt":1803884400000}');
insert into "journalChanges" values (10, 0, 'slots', '5559c5b1-9cdf-4cc2-9ee1-34c0c0222086', NULL, NULL, '{"id":"5559c5b1-9cdf-4cc2-9ee1-34c0c0222086","version":1,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804615200000,"end":1804618800000}');
insert into "journalChanges" values (10, 1, 'offers', '71b19a17-c4cb-4950-b6ad-f4d437cb4e73', '01a2921b-4315-7aee-a35e-bd1b178445a7', NULL, '{"id":"71b19a17-c4cb-4950-b6ad-f4d437cb4e73","version":1,"slotId":"5559c5b1-9cdf-4cc2-9ee1-34c0c0222086","resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804615200000,"end":1804618800000,"entryId":"50ef10c3-6b58-44d4-9ed7-684bca89c4e2","patientId":"01a2921b-4315-7aee-a35e-bd1b178445a7","sendAt":1803884415000,"state":"open","announced":0,"expiresAt":1803891615000,"appointmentId":null}');
insert into "journalChanges" values (11, 0, 'patients', '01a2921b-4366-7d49-9135-bd04c781a73e', '01a2921b-4366-7d49-9135-bd04c781a73e', NULL, '{"id":"01a2921b-4366-7d49-9135-bd04c781a73e","version":1,"name":"Cal Sample","email":null,"phone":null,"otherPhone":null,"birthDate":null,"initial":"C","searchName":"cal sample","searchText":"cal sample","accountId":null,"language":null,"smsConsent":0,"archived":0,"mergedInto":null,"erasureAskedAt":null,"erased":0}');
insert into "journalChanges" values (12, 0, 'appointments', '679f4df9-67c8-4743-9d21-1325b37c41c0', '01a2921b-4366-7d49-9135-bd04c781a73e', NULL, '{"id":"679f4df9-67c8-4743-9d21-1325b37c41c0","version":1,"checklist":"[]","followUp":null,"dueOn":null,"waived":0,"invitedAt":null,"followsId":null,"chainId":null,"chainPlace":0,"waitMinutes":0,"address":"","travelMinutes":0,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804518000000,"end":1804521600000,"patientId":"01a2921b-4366-7d49-9135-bd04c781a73e","reason":"","visitTypeId":null,"status":"confirmed","arrivedAt":null,"attending":0,"statusReason":"","staffNote":"","withdrawn":0,"createdAt":1803884400000}');
insert into "journalChanges" values (13, 0, 'offers', '71b19a17-c4cb-4950-b6ad-f4d437cb4e73', '01a2921b-4315-7aee-a35e-bd1b178445a7', '{"id":"71b19a17-c4cb-4950-b6ad-f4d437cb4e73","version":1,"start":1804615200000,"end":1804618800000,"entryId":"50ef10c3-6b58-44d4-9ed7-684bca89c4e2","patientId":"01a2921b-4315-7aee-a35e-bd1b178445a7","slotId":"5559c5b1-9cdf-4cc2-9ee1-34c0c0222086","resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","state":"open","sendAt":1803884415000,"announced":0,"expiresAt":1803891615000,"appointmentId":null}', '{"id":"71b19a17-c4cb-4950-b6ad-f4d437cb4e73","version":2,"start":1804615200000,"end":1804618800000,"entryId":"50ef10c3-6b58-44d4-9ed7-684bca89c4e2","patientId":"01a2921b-4315-7aee-a35e-bd1b178445a7","slotId":"5559c5b1-9cdf-4cc2-9ee1-34c0c0222086","resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","state":"open","sendAt":1803884415000,"announced":1,"expiresAt":1803891615000,"appointmentId":null}');
insert into "journalChanges" values (14, 0, 'appointments', '679f4df9-67c8-4743-9d21-1325b37c41c0', '01a2921b-4366-7d49-9135-bd04c781a73e', '{"id":"679f4df9-67c8-4743-9d21-1325b37c41c0","version":1,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","patientId":"01a2921b-4366-7d49-9135-bd04c781a73e","status":"confirmed","reason":"","statusReason":"","staffNote":"","withdrawn":0,"visitTypeId":null,"arrivedAt":null,"createdAt":1803884400000,"start":1804518000000,"end":1804521600000,"attending":0,"checklist":"[]","followUp":null,"dueOn":null,"waived":0,"invitedAt":null,"followsId":null,"chainId":null,"chainPlace":0,"waitMinutes":0,"address":"","travelMinutes":0}', '{"id":"679f4df9-67c8-4743-9d21-1325b37c41c0","version":2,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","patientId":"01a2921b-4366-7d49-9135-bd04c781a73e","status":"cancelled","reason":"","statusReason":"","staffNote":"","withdrawn":0,"visitTypeId":null,"arrivedAt":null,"createdAt":1803884400000,"start":1804518000000,"end":1804521600000,"attending":0,"checklist":"[]","followUp":null,"dueOn":null,"waived":0,"invitedAt":null,"followsId":null,"chainId":null,"chainPlace":0,"waitMinutes":0,"address":"","travelMinutes":0}');
insert into "journalChanges" values (15, 0, 'departments', '8e4cd618-df2f-4175-879a-d66eed2e1118', NULL, NULL, '{"id":"8e4cd618-df2f-4175-879a-d66eed2e1118","version":1,"name":"General"}');
insert into "journalChanges" values (16, 0, 'blocks', '86312d91-628e-4e74-8ec8-9f00466fc9e1', NULL, NULL, '{"id":"86312d91-628e-4e74-8ec8-9f00466fc9e1","version":1,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804507200000,"end":1804510800000,"title":"Lunch","note":"","privateTo":null}');
insert into "journalChanges" values (17, 0, 'chains', '44fdf7dc-4c69-4abf-884a-216c39cf98f7', NULL, NULL, '{"id":"44fdf7dc-4c69-4abf-884a-216c39cf98f7","version":1,"kind":"plan","name":"Plan","color":"#7a4fc0"}');
insert into "journalChanges" values (17, 1, 'appointments', '5cf38e3e-b047-4406-b814-4f2462c80b30', '01a2921b-4315-7aee-a35e-bd1b178445a7', '{"id":"5cf38e3e-b047-4406-b814-4f2462c80b30","version":1,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","patientId":"01a2921b-4315-7aee-a35e-bd1b178445a7","status":"waiting","reason":"Cough","statusReason":"","staffNote":"","withdrawn":0,"visitTypeId":"924520f5-041c-41a0-8761-82a5775adf40","arrivedAt":null,"createdAt":1803884400000,"start":1804492800000,"end":1804496400000,"attending":0,"checklist":"[{\"text\":\"Weight\",\"done\":false}]","followUp":"1d","dueOn":"2027-03-09","waived":0,"invitedAt":null,"followsId":null,"chainId":null,"chainPlace":0,"waitMinutes":0,"address":"","travelMinutes":0}', '{"id":"5cf38e3e-b047-4406-b814-4f2462c80b30","version":2,"resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","patientId":"01a2921b-4315-7aee-a35e-bd1b178445a7","status":"waiting","reason":"Cough","statusReason":"","staffNote":"","withdrawn":0,"visitTypeId":"924520f5-041c-41a0-8761-82a5775adf40","arrivedAt":null,"createdAt":1803884400000,"start":1804492800000,"end":1804496400000,"attending":0,"checklist":"[{\"text\":\"Weight\",\"done\":false}]","followUp":"1d","dueOn":"2027-03-09","waived":0,"invitedAt":null,"followsId":null,"chainId":"44fdf7dc-4c69-4abf-884a-216c39cf98f7","chainPlace":65536,"waitMinutes":0,"address":"","travelMinutes":0}');
insert into "journalChanges" values (18, 0, 'planTemplates', '70bac53d-28e9-4e21-bbec-f7e195001ef5', NULL, NULL, '{"id":"70bac53d-28e9-4e21-bbec-f7e195001ef5","version":1,"name":"Template","color":"#7a4fc0","steps":"[{\"resourceId\":null,\"visitTypeId\":null,\"minutes\":60,\"waitMinutes\":0}]"}');
insert into "journalChanges" values (19, 0, 'apiKeys', 'da7550a0-52ab-4436-b4ae-0e4fd21ea35d', NULL, NULL, '{"id":"da7550a0-52ab-4436-b4ae-0e4fd21ea35d","version":1,"name":"Practice system","readOnly":0,"secretHash":"jqhlPKqbJTRe0gN-6wrcBZmcE9HSkzTovsi7YnoBVXM","revoked":0,"createdAt":1803884430000}');
insert into "journalChanges" values (21, 0, 'resources', '6c512908-2a27-4127-be13-86078536240e', NULL, NULL, '{"id":"6c512908-2a27-4127-be13-86078536240e","version":1,"kind":"facility","name":"Lab","departmentId":null,"accountId":null,"slotMinutes":60,"gapMinutes":0,"shifts":"[{\"weekdays\":[1,2,3,4,5],\"start\":\"09:00\",\"end\":\"13:00\"},{\"weekdays\":[1,2,3,4,5],\"start\":\"14:00\",\"end\":\"18:00\"}]","keepWeeks":0,"online":1,"archived":0}');
insert into "history" values (2, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'done', 0, 2);
insert into "history" values (3, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'done', 0, 3);
insert into "history" values (6, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'done', 0, 6);
insert into "history" values (7, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'done', 0, 7);
insert into "history" values (8, '1ffefc9b-0f26-4406-a920-4017b1d25a6c', 'done', 0, 8);
insert into "history" values (9, '1ffefc9b-0f26-4406-a920-4017b1d25a6c', 'done', 0, 9);
insert into "history" values (10, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'done', 0, 10);
insert into "history" values (11, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'done', 0, 11);
insert into "history" values (12, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'done', 0, 12);
insert into "history" values (14, 'fd4688cc-235b-4dfa-920e-4f7aecdd7694', 'done', 0, 14);
insert into "history" values (15, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'done', 0, 15);
insert into "history" values (16, 'fd4688cc-235b-4dfa-920e-4f7aecdd7694', 'done', 0, 16);
insert into "history" values (17, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'done', 0, 17);
insert into "history" values (18, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'done', 0, 18);
insert into "history" values (21, '29dc307c-0917-4fd3-90fe-600a327b81f8', 'done', 0, 21);
insert into "notices" values ('5cf38e3e-b047-4406-b814-4f2462c80b30', 1803884445000, '{"status":"waiting","resourceId":"7d6da519-9890-42d4-bb7f-105535ec8826","start":1804492800000,"end":1804496400000,"address":"","invitedAt":null}');
insert into "preferences" values ('1ffefc9b-0f26-4406-a920-4017b1d25a6c', NULL, 0, 0, 'ywAyMHgq7Tc8RRk3hMJpU0U7nnaTOnGFLqE0JRYAMX8');
insert into "waitlist" values ('50ef10c3-6b58-44d4-9ed7-684bca89c4e2', 1, 1804546800000, 1804633200000, '01a2921b-4315-7aee-a35e-bd1b178445a7', NULL, NULL, NULL, NULL, NULL, NULL, 'waiting', 1, 1803884400000);
insert into "offers" values ('71b19a17-c4cb-4950-b6ad-f4d437cb4e73', 2, 1804615200000, 1804618800000, '50ef10c3-6b58-44d4-9ed7-684bca89c4e2', '01a2921b-4315-7aee-a35e-bd1b178445a7', '5559c5b1-9cdf-4cc2-9ee1-34c0c0222086', '7d6da519-9890-42d4-bb7f-105535ec8826', 'open', 1803884415000, 1, 1803891615000, NULL);
insert into "links" values ('hbBDtPEkS2v5mGsmN_50f1jm9Myr2WNu3NSVub7bZ3A', NULL, '71b19a17-c4cb-4950-b6ad-f4d437cb4e73', 'patient3@patient.example', 1803884415000, NULL);
insert into "links" values ('JtrKEjakreddejiYzXMJ5oTmudXcx2Sk1Ako-zXYvug', '5cf38e3e-b047-4406-b814-4f2462c80b30', NULL, 'patient3@patient.example', 1803884415000, NULL);
insert into "news" values ('2be8f9cf-b111-4d78-aed7-5b2620538fd8', NULL, '71b19a17-c4cb-4950-b6ad-f4d437cb4e73', 'offer', 'heard', NULL, 1803884415000, 1803891615000);
insert into "news" values ('130bb62a-6680-4afe-9d7a-a7221f8b5839', '5cf38e3e-b047-4406-b814-4f2462c80b30', NULL, 'waiting', 'heard', NULL, 1803884415000, 1804496400000);
insert into "news" values ('c51e6457-7ee4-4957-b469-0c74a3fa5e7a', '679f4df9-67c8-4743-9d21-1325b37c41c0', NULL, 'confirmed', 'superseded', NULL, 1803884415000, 1804521600000);
insert into "news" values ('48f7c29a-97b9-4ba6-9ba2-4e7c2b2425b2', '679f4df9-67c8-4743-9d21-1325b37c41c0', NULL, 'cancelled', 'unheard', NULL, 1803884430000, 1804521600000);
insert into "outbox" values ('c99e9177-e323-4dd6-aa8b-de4b7fb8a2db', 'mail', 'doctor1@clinic.example', 'Your staff account at Daybook', '', NULL, NULL, NULL, 'sent', 1, NULL, 1803884400000, 1803884535000, 1804143600000);
insert into "outbox" values ('a15bbe74-5711-4b0e-b417-8bf46a4538ad', 'mail', 'doctor2@clinic.example', 'Your staff account at Daybook', '', NULL, NULL, NULL, 'sent', 1, NULL, 1803884400000, 1803884535000, 1804143600000);
insert into "outbox" values ('b866da83-37c5-40a6-9d75-14f6942b6076', 'mail', 'patient3@patient.example', 'A time has come free for you: Tuesday 9 March, 7:00 pm', '', NULL, NULL, '2be8f9cf-b111-4d78-aed7-5b2620538fd8', 'sent', 1, NULL, 1803884415000, 1803884535000, 1803891615000);
insert into "outbox" values ('da863fee-b521-4d69-8053-3693edda4b45', 'mail', 'patient3@patient.example', 'Your request is with the doctor: Monday 8 March, 9:00 am', '', NULL, NULL, '130bb62a-6680-4afe-9d7a-a7221f8b5839', 'sent', 1, NULL, 1803884415000, 1803884535000, 1804143615000);
insert into "outbox" values ('7507ca15-c14a-43c0-b437-9f9b82263e1f', 'mail', 'manager@clinic.example', 'A test message from Daybook', 'If you can read this, the portal can send mail.
', '<!doctype html><html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>A test message from Daybook</title></head><body style="max-width:36rem;margin:0 auto;padding:16px;font:16px/1.5 system-ui,sans-serif">
<p>If you can read this, the portal can send mail.</p>
</body></html>', NULL, NULL, 'queued', 0, NULL, 1803884430000, 0, 1803884490000);
insert into "chains" values ('44fdf7dc-4c69-4abf-884a-216c39cf98f7', 1, 'plan', 'Plan', '#7a4fc0');
insert into "planTemplates" values ('70bac53d-28e9-4e21-bbec-f7e195001ef5', 1, 'Template', '#7a4fc0', '[{"resourceId":null,"visitTypeId":null,"minutes":60,"waitMinutes":0}]');
insert into "apiKeys" values ('da7550a0-52ab-4436-b4ae-0e4fd21ea35d', 1, 'Practice system', 0, 'jqhlPKqbJTRe0gN-6wrcBZmcE9HSkzTovsi7YnoBVXM', 0, 1803884430000);
insert into "webhooks" values ('269d6855-2955-4f13-9751-a305889a4105', 'https://receiver.example/', 'whsec_E56NgONktdWwonICIL/2GzMfdObsTOSmJHt+ewwLDSI=', 1);
