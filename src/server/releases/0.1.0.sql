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
insert into "kysely_migration" values ('0001-first-schema', '2026-12-20T06:49:01.468Z');
insert into "kysely_migration" values ('0002-messages-and-waitlist', '2026-12-20T06:49:01.475Z');
insert into "kysely_migration" values ('0003-linked-care', '2026-12-20T06:49:01.504Z');
insert into "kysely_migration" values ('0004-privacy-and-integration', '2026-12-20T06:49:01.507Z');
insert into "kysely_migration" values ('0005-sign-in-security', '2026-12-20T06:49:01.509Z');
insert into "kysely_migration" values ('0006-covering-indexes', '2026-12-20T06:49:01.510Z');
insert into "kysely_migration_lock" values ('migration_lock', 0);
insert into "installation" values ('mode', 'demo');
insert into "installation" values ('secret', '9mzlbJCL2GgRXqK0GEkoyw7FraRX2BPBDxaEgZrkT-M');
insert into "accounts" values ('06e35bc4-259d-4da9-99bf-2aaa147ea182', '2027-03-01T07:00:00.000Z', '2027-03-01T07:00:00.000Z', 'manager@clinic.example', 1, 'Morgan Sample', NULL);
insert into "accounts" values ('07976385-8c33-4a89-ac37-4d20b85a9738', '2027-03-01T07:00:00.000Z', '2027-03-01T07:00:00.000Z', 'reception@clinic.example', 1, 'Remy Sample', NULL);
insert into "accounts" values ('67a7a14c-db95-45bf-b9f3-9212fd2dffc7', '2027-03-01T07:00:00.000Z', '2027-03-01T07:00:00.000Z', 'doctor1@clinic.example', 1, 'Dr Example', NULL);
insert into "accounts" values ('ff03003e-0c19-4814-906f-683180d3220c', '2027-03-01T07:00:00.000Z', '2027-03-01T07:00:00.000Z', 'doctor2@clinic.example', 1, 'Dr Other', NULL);
insert into "accounts" values ('f9fe6cb5-4163-4111-8dd0-59814279c0dd', '2027-03-01T07:00:00.000Z', '2027-03-01T07:00:00.000Z', 'patient3@patient.example', 1, '', NULL);
insert into "accounts" values ('69f42b17-d6f9-4ac7-86a4-33d01235cc01', '2027-03-01T07:00:00.000Z', '2027-03-01T07:00:00.000Z', 'patient4@patient.example', 1, '', NULL);
insert into "accounts" values ('3793bd4f-7b79-4d74-96b7-2ebb67b71686', '2027-03-01T07:00:30.000Z', '2027-03-01T07:00:30.000Z', 'c54a3bd7-5e6b-410e-acb4-175bbba012ec@key.invalid', 1, 'Practice system', NULL);
insert into "sessions" values ('Y5ZDfreoTZFoz4qK8KweCHksFyZqFh4Y', '2026-12-20T06:49:01.965Z', '2026-12-20T06:49:01.965Z', '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'bepFwtPDfQLjdG72WKhYWGkTLX0JlHk7', '2027-01-19T06:49:01.964Z', '', '', 1803884400000);
insert into "sessions" values ('tOgNC2kXt6I0Ej6nvZmHfMHQbP4rL99a', '2026-12-20T06:49:02.029Z', '2026-12-20T06:49:02.029Z', '67a7a14c-db95-45bf-b9f3-9212fd2dffc7', 'zyVJVgLOFUCyzoT3nkyMIM1UOVVgr7qT', '2027-01-19T06:49:02.029Z', '', '', 1803884400000);
insert into "sessions" values ('7WQRszNkiiHeTXfj0Qmv1Ct2qP7n2Jz4', '2026-12-20T06:49:02.056Z', '2026-12-20T06:49:02.056Z', 'ff03003e-0c19-4814-906f-683180d3220c', 'NHd3JqqWp6J8cs50zRu12yfeh1J1RNA0', '2027-01-19T06:49:02.056Z', '', '', 1803884400000);
insert into "sessions" values ('WLLM8uvOi24LzahH2ca2sdacB0HGE6KG', '2026-12-20T06:49:02.082Z', '2026-12-20T06:49:02.082Z', 'f9fe6cb5-4163-4111-8dd0-59814279c0dd', '8lwDYY1EpsSEompVfPKdldmLaenkGcl7', '2027-01-19T06:49:02.081Z', '', '', 1803884400000);
insert into "sessions" values ('Z3GZlGcFKvXMcm0ZmfBUfGTOYBxmrrGj', '2026-12-20T06:49:02.125Z', '2026-12-20T06:49:02.125Z', '69f42b17-d6f9-4ac7-86a4-33d01235cc01', 'MegsuavgvBmSQMNqGtKwIbrJ8P1fH9lh', '2027-01-19T06:49:02.125Z', '', '', 1803884400000);
insert into "passwordLinks" values ('oilIaYKvoKBJigle2_hb2enr2su58a3cL1Iw6WZs9fk', '67a7a14c-db95-45bf-b9f3-9212fd2dffc7', 1804143600000);
insert into "passwordLinks" values ('1jX2u4xnHnKDk2aKKCwmsa4vfGpYY9SuW-v_5Uuh7lM', 'ff03003e-0c19-4814-906f-683180d3220c', 1804143600000);
insert into "clinic" values ('clinic', 2, '{"name":"Daybook","address":"","phone":"","timeZone":"Europe/Berlin","weekStart":1,"hourCycle":12,"dateOrder":"dmy","firstHour":6,"lastHour":22,"doctorWord":"doctor","doctorsWord":"doctors","reasonRequired":false,"autoConfirm":false,"minNoticeMinutes":60,"horizonDays":90,"cancelCutoffMinutes":120,"maxOpenRequests":5,"noticeDelaySeconds":15,"reminderHours":[24],"requestExpiryHours":72,"offerHoldMinutes":120,"language":"en","country":"","smsFirstHour":8,"smsLastHour":21,"consentText":"","retentionMonths":0,"requireTotp":false,"staffIdleMinutes":0}');
insert into "staff" values ('06e35bc4-259d-4da9-99bf-2aaa147ea182', 1, 'Morgan Sample', 1, 'manager');
insert into "staff" values ('07976385-8c33-4a89-ac37-4d20b85a9738', 1, 'Remy Sample', 1, 'reception');
insert into "staff" values ('67a7a14c-db95-45bf-b9f3-9212fd2dffc7', 1, 'Dr Example', 1, 'doctor');
insert into "staff" values ('ff03003e-0c19-4814-906f-683180d3220c', 1, 'Dr Other', 1, 'doctor');
insert into "visitTypes" values ('3ee9e20e-d0d4-4ed9-8902-60f87cefeb49', 1, 'Review', 60, '#7a4fc0', NULL, 1, '', 0, '["Weight"]', '1d', 0);
insert into "departments" values ('e3ec80ca-d344-49f9-bcf7-ac742d24c9ab', 1, 'General');
insert into "resources" values ('e40e2628-11d7-469c-acc0-8eb999a2fcd8', 1, 'doctor', 'Dr Example', NULL, '67a7a14c-db95-45bf-b9f3-9212fd2dffc7', 60, '[{"weekdays":[1,2,3,4,5],"start":"09:00","end":"13:00"},{"weekdays":[1,2,3,4,5],"start":"14:00","end":"18:00"}]', 0, 0, 1, 0);
insert into "resources" values ('2e304750-f63e-40be-812e-6d354355a763', 1, 'doctor', 'Dr Other', NULL, 'ff03003e-0c19-4814-906f-683180d3220c', 60, '[{"weekdays":[1,2,3,4,5],"start":"09:00","end":"13:00"},{"weekdays":[1,2,3,4,5],"start":"14:00","end":"18:00"}]', 0, 0, 1, 0);
insert into "resources" values ('14cf838b-5eb1-4b88-80ab-47849dab44f0', 1, 'facility', 'Lab', NULL, NULL, 60, '[{"weekdays":[1,2,3,4,5],"start":"09:00","end":"13:00"},{"weekdays":[1,2,3,4,5],"start":"14:00","end":"18:00"}]', 0, 0, 1, 0);
insert into "blocks" values ('adbab04b-6967-499f-beb5-09ac16c4ac34', 1, 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', 'Lunch', '', NULL, 1804507200000, 1804510800000);
insert into "patients" values ('01a29235-ff92-7096-b6ae-e10c1963a4bf', 1, 'f9fe6cb5-4163-4111-8dd0-59814279c0dd', 'Anna Sample', 'patient3@patient.example', NULL, NULL, NULL, 0, NULL, 'A', 'anna sample', 'anna sample patient3@patient.example', NULL, 0, NULL, 0);
insert into "patients" values ('01a29235-ffb7-7d62-8722-3d4c946302fd', 1, '69f42b17-d6f9-4ac7-86a4-33d01235cc01', 'Ben Sample', 'patient4@patient.example', NULL, NULL, NULL, 0, NULL, 'B', 'ben sample', 'ben sample patient4@patient.example', NULL, 0, NULL, 0);
insert into "patients" values ('01a29236-0018-763f-a28a-17c0a40b52b2', 1, NULL, 'Cal Sample', NULL, NULL, NULL, NULL, 0, NULL, 'C', 'cal sample', 'cal sample', NULL, 0, NULL, 0);
insert into "slots" values ('01a29235-ffd4-7ffd-8605-04aa1f8d4e85', 1, 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', 1804492800000, 1804496400000);
insert into "slots" values ('01a29235-ffd4-7b6d-8262-400dae8930c6', 1, 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', 1804496400000, 1804500000000);
insert into "slots" values ('01a29235-ffd4-70ff-8443-db06557afbd4', 1, 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', 1804500000000, 1804503600000);
insert into "slots" values ('01a29235-ffd4-743a-86bf-ab5097215d33', 1, 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', 1804503600000, 1804507200000);
insert into "slots" values ('01a29235-ffd4-7227-9a8b-741f412f39eb', 1, 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', 1804510800000, 1804514400000);
insert into "slots" values ('01a29235-ffd4-7cef-947b-7178b85a85fc', 1, 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', 1804514400000, 1804518000000);
insert into "slots" values ('01a29235-ffd4-7899-b225-75120d9af27f', 1, 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', 1804518000000, 1804521600000);
insert into "slots" values ('01a29235-ffd4-78c4-83bb-888e8853e4a7', 1, 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', 1804521600000, 1804525200000);
insert into "slots" values ('01a29235-ffd4-766e-8363-9d42621be47d', 1, 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', 1804579200000, 1804582800000);
insert into "slots" values ('01a29235-ffd4-7611-87b0-523b72648a86', 1, 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', 1804582800000, 1804586400000);
insert into "slots" values ('01a29235-ffd4-79b4-b6cf-2b2bd1276438', 1, 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', 1804586400000, 1804590000000);
insert into "slots" values ('01a29235-ffd4-78e4-a561-c8153c64766f', 1, 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', 1804590000000, 1804593600000);
insert into "slots" values ('01a29235-ffd4-7c75-bdf0-e33f804eaf22', 1, 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', 1804597200000, 1804600800000);
insert into "slots" values ('01a29235-ffd4-76e4-ae28-b77d24366d91', 1, 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', 1804600800000, 1804604400000);
insert into "slots" values ('01a29235-ffd4-7c57-bf44-75fad3c02ff4', 1, 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', 1804604400000, 1804608000000);
insert into "slots" values ('01a29235-ffd4-7724-9db1-61749a710d53', 1, 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', 1804608000000, 1804611600000);
insert into "slots" values ('ac6581d1-370f-4c2b-bf13-85e37d80822f', 1, 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', 1804615200000, 1804618800000);
insert into "appointments" values ('caebddf3-385b-4222-9600-c8c7e344ebe6', 2, 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', '01a29235-ff92-7096-b6ae-e10c1963a4bf', 'waiting', 'Cough', '', '', 0, '3ee9e20e-d0d4-4ed9-8902-60f87cefeb49', NULL, 1803884400000, 1804492800000, 1804496400000, 0, '[{"text":"Weight","done":false}]', '1d', '2027-03-09', 0, NULL, NULL, 'e3d74938-940c-41f2-8553-fee7a92fced0', 65536, 0, '', 0);
insert into "appointments" values ('4be94be5-77e1-4ead-97e4-208791d34184', 2, 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', '01a29236-0018-763f-a28a-17c0a40b52b2', 'cancelled', '', '', '', 0, NULL, NULL, 1803884400000, 1804518000000, 1804521600000, 0, '[]', NULL, NULL, 0, NULL, NULL, NULL, 0, 0, '', 0);
insert into "journal" values (1, '882f92e3-9d6e-40f4-82d5-f608d641add2', 1803884400000, NULL, 'set-up', NULL, 1, 'clinic', NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (2, '928d6306-e2c0-475f-bdac-5c0952bb5052', 1803884400000, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'add-resource', NULL, 1, 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (3, '4ecba21f-e74b-4222-81e1-e1da809ebbfe', 1803884400000, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'add-resource', NULL, 1, '2e304750-f63e-40be-812e-6d354355a763', NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (4, 'f54c1e4c-c082-4911-bb94-313fb6344acf', 1803884400000, 'f9fe6cb5-4163-4111-8dd0-59814279c0dd', 'add-patient', NULL, 1, '01a29235-ff92-7096-b6ae-e10c1963a4bf', NULL, '01a29235-ff92-7096-b6ae-e10c1963a4bf', NULL, NULL, NULL);
insert into "journal" values (5, 'e9e05897-ef0f-4fa4-b0fe-4e94d514023b', 1803884400000, '69f42b17-d6f9-4ac7-86a4-33d01235cc01', 'add-patient', NULL, 1, '01a29235-ffb7-7d62-8722-3d4c946302fd', NULL, '01a29235-ffb7-7d62-8722-3d4c946302fd', NULL, NULL, NULL);
insert into "journal" values (6, '8bcca01a-b14a-4164-81fe-0cb12d50ecbd', 1803884400000, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'add-visit-type', NULL, 1, '3ee9e20e-d0d4-4ed9-8902-60f87cefeb49', NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (7, 'd1aa1e6b-e962-4368-8c87-045e501ff0b8', 1803884400000, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'generate', NULL, 16, '01a29235-ffd4-7ffd-8605-04aa1f8d4e85', 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', NULL, 1804492800000, 1804608000000, NULL);
insert into "journal" values (8, '5efc709a-bdfb-4820-8764-47cd0d046654', 1803884400000, 'f9fe6cb5-4163-4111-8dd0-59814279c0dd', 'request', NULL, 1, 'caebddf3-385b-4222-9600-c8c7e344ebe6', 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', '01a29235-ff92-7096-b6ae-e10c1963a4bf', 1804492800000, 1804492800000, NULL);
insert into "journal" values (9, 'c3dfc071-4c8d-413f-8a6e-02d3d7af13b6', 1803884400000, 'f9fe6cb5-4163-4111-8dd0-59814279c0dd', 'join-waitlist', NULL, 1, '5e6eb370-f653-407f-b967-f28394ce613e', NULL, '01a29235-ff92-7096-b6ae-e10c1963a4bf', 1804546800000, 1804546800000, NULL);
insert into "journal" values (10, 'c9b21933-0697-40fc-8807-fcd4f30b0fa5', 1803884400000, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'add-slot', NULL, 1, 'ac6581d1-370f-4c2b-bf13-85e37d80822f', 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', NULL, 1804615200000, 1804615200000, NULL);
insert into "journal" values (11, 'e09b1d39-f4a6-4af0-8929-53901dd8e045', 1803884400000, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'add-patient', NULL, 1, '01a29236-0018-763f-a28a-17c0a40b52b2', NULL, '01a29236-0018-763f-a28a-17c0a40b52b2', NULL, NULL, NULL);
insert into "journal" values (12, '950f73cd-d479-423c-9297-4e9efd838330', 1803884400000, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'book', NULL, 1, '4be94be5-77e1-4ead-97e4-208791d34184', 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', '01a29236-0018-763f-a28a-17c0a40b52b2', 1804518000000, 1804518000000, NULL);
insert into "journal" values (13, '42f9527e-a59c-4326-bc78-000c82c3a980', 1803884415000, NULL, 'send-offer', NULL, 1, '2784b837-1beb-450d-a043-e04787d81fd5', 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', '01a29235-ff92-7096-b6ae-e10c1963a4bf', 1804615200000, 1804615200000, NULL);
insert into "journal" values (14, '11467b7c-c27f-486a-9281-dfa4633af050', 1803884415000, '67a7a14c-db95-45bf-b9f3-9212fd2dffc7', 'cancel', NULL, 1, '4be94be5-77e1-4ead-97e4-208791d34184', 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', '01a29236-0018-763f-a28a-17c0a40b52b2', 1804518000000, 1804518000000, NULL);
insert into "journal" values (15, 'b23dc0ad-b544-4958-a8e2-621093de25c7', 1803884430000, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'add-department', NULL, 1, 'e3ec80ca-d344-49f9-bcf7-ac742d24c9ab', NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (16, 'f663a6ce-6c1d-49f0-8ac8-c057022b3a8b', 1803884430000, '67a7a14c-db95-45bf-b9f3-9212fd2dffc7', 'add-block', NULL, 1, 'adbab04b-6967-499f-beb5-09ac16c4ac34', 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', NULL, 1804507200000, 1804507200000, NULL);
insert into "journal" values (17, 'a812e497-bcf2-40c9-bff2-8ec875213ce4', 1803884430000, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'add-plan', NULL, 1, 'caebddf3-385b-4222-9600-c8c7e344ebe6', 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', '01a29235-ff92-7096-b6ae-e10c1963a4bf', 1804492800000, 1804492800000, NULL);
insert into "journal" values (18, 'c6aa3dde-f8ae-4974-820f-b6598283e87d', 1803884430000, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'add-template', NULL, 1, 'ee717e50-30e2-4325-a438-d7acf6f1728c', NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (19, '695075b6-2a0d-4214-9214-9526a07d60ec', 1803884430000, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'make-key', NULL, 1, '3793bd4f-7b79-4d74-96b7-2ebb67b71686', NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (20, 'cb047356-9f72-4302-a8ed-cb86076e2659', 1803884430000, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'change-webhooks', NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (21, '9b69ac39-07a2-42d6-917a-ce44495f1d0e', 1803884430000, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'add-resource', NULL, 1, '14cf838b-5eb1-4b88-80ab-47849dab44f0', NULL, NULL, NULL, NULL, NULL);
insert into "journalChanges" values (1, 0, 'clinic', 'clinic', NULL, '{"id":"clinic","version":1,"settings":"{\"timeZone\":\"UTC\"}"}', '{"id":"clinic","version":2,"settings":"{\"name\":\"Daybook\",\"address\":\"\",\"phone\":\"\",\"timeZone\":\"Europe/Berlin\",\"weekStart\":1,\"hourCycle\":12,\"dateOrder\":\"dmy\",\"firstHour\":6,\"lastHour\":22,\"doctorWord\":\"doctor\",\"doctorsWord\":\"doctors\",\"reasonRequired\":false,\"autoConfirm\":false,\"minNoticeMinutes\":60,\"horizonDays\":90,\"cancelCutoffMinutes\":120,\"maxOpenRequests\":5,\"noticeDelaySeconds\":15,\"reminderHours\":[24],\"requestExpiryHours\":72,\"offerHoldMinutes\":120,\"language\":\"en\",\"country\":\"\",\"smsFirstHour\":8,\"smsLastHour\":21,\"consentText\":\"\",\"retentionMonths\":0,\"requireTotp\":false,\"staffIdleMinutes\":0}"}');
insert into "journalChanges" values (1, 1, 'staff', '06e35bc4-259d-4da9-99bf-2aaa147ea182', NULL, NULL, '{"id":"06e35bc4-259d-4da9-99bf-2aaa147ea182","version":1,"name":"Morgan Sample","role":"manager","active":1}');
insert into "journalChanges" values (1, 2, 'staff', '07976385-8c33-4a89-ac37-4d20b85a9738', NULL, NULL, '{"id":"07976385-8c33-4a89-ac37-4d20b85a9738","version":1,"name":"Remy Sample","role":"reception","active":1}');
insert into "journalChanges" values (2, 0, 'staff', '67a7a14c-db95-45bf-b9f3-9212fd2dffc7', NULL, NULL, '{"id":"67a7a14c-db95-45bf-b9f3-9212fd2dffc7","version":1,"name":"Dr Example","role":"doctor","active":1}');
insert into "journalChanges" values (2, 1, 'resources', 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', NULL, NULL, '{"id":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","version":1,"kind":"doctor","name":"Dr Example","departmentId":null,"accountId":"67a7a14c-db95-45bf-b9f3-9212fd2dffc7","slotMinutes":60,"gapMinutes":0,"shifts":"[{\"weekdays\":[1,2,3,4,5],\"start\":\"09:00\",\"end\":\"13:00\"},{\"weekdays\":[1,2,3,4,5],\"start\":\"14:00\",\"end\":\"18:00\"}]","keepWeeks":0,"online":1,"archived":0}');
insert into "journalChanges" values (3, 0, 'staff', 'ff03003e-0c19-4814-906f-683180d3220c', NULL, NULL, '{"id":"ff03003e-0c19-4814-906f-683180d3220c","version":1,"name":"Dr Other","role":"doctor","active":1}');
insert into "journalChanges" values (3, 1, 'resources', '2e304750-f63e-40be-812e-6d354355a763', NULL, NULL, '{"id":"2e304750-f63e-40be-812e-6d354355a763","version":1,"kind":"doctor","name":"Dr Other","departmentId":null,"accountId":"ff03003e-0c19-4814-906f-683180d3220c","slotMinutes":60,"gapMinutes":0,"shifts":"[{\"weekdays\":[1,2,3,4,5],\"start\":\"09:00\",\"end\":\"13:00\"},{\"weekdays\":[1,2,3,4,5],\"start\":\"14:00\",\"end\":\"18:00\"}]","keepWeeks":0,"online":1,"archived":0}');
insert into "journalChanges" values (4, 0, 'patients', '01a29235-ff92-7096-b6ae-e10c1963a4bf', '01a29235-ff92-7096-b6ae-e10c1963a4bf', NULL, '{"id":"01a29235-ff92-7096-b6ae-e10c1963a4bf","version":1,"name":"Anna Sample","email":"patient3@patient.example","phone":null,"otherPhone":null,"birthDate":null,"initial":"A","searchName":"anna sample","searchText":"anna sample patient3@patient.example","accountId":"f9fe6cb5-4163-4111-8dd0-59814279c0dd","language":null,"smsConsent":0,"archived":0,"mergedInto":null,"erasureAskedAt":null,"erased":0}');
insert into "journalChanges" values (5, 0, 'patients', '01a29235-ffb7-7d62-8722-3d4c946302fd', '01a29235-ffb7-7d62-8722-3d4c946302fd', NULL, '{"id":"01a29235-ffb7-7d62-8722-3d4c946302fd","version":1,"name":"Ben Sample","email":"patient4@patient.example","phone":null,"otherPhone":null,"birthDate":null,"initial":"B","searchName":"ben sample","searchText":"ben sample patient4@patient.example","accountId":"69f42b17-d6f9-4ac7-86a4-33d01235cc01","language":null,"smsConsent":0,"archived":0,"mergedInto":null,"erasureAskedAt":null,"erased":0}');
insert into "journalChanges" values (6, 0, 'visitTypes', '3ee9e20e-d0d4-4ed9-8902-60f87cefeb49', NULL, NULL, '{"id":"3ee9e20e-d0d4-4ed9-8902-60f87cefeb49","version":1,"name":"Review","minutes":60,"color":"#7a4fc0","resourceIds":null,"online":1,"instructions":"","checklist":"[\"Weight\"]","followUp":"1d","homeVisit":0,"archived":0}');
insert into "journalChanges" values (7, 0, 'slots', '01a29235-ffd4-7ffd-8605-04aa1f8d4e85', NULL, NULL, '{"id":"01a29235-ffd4-7ffd-8605-04aa1f8d4e85","version":1,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804492800000,"end":1804496400000}');
insert into "journalChanges" values (7, 1, 'slots', '01a29235-ffd4-7b6d-8262-400dae8930c6', NULL, NULL, '{"id":"01a29235-ffd4-7b6d-8262-400dae8930c6","version":1,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804496400000,"end":1804500000000}');
insert into "journalChanges" values (7, 2, 'slots', '01a29235-ffd4-70ff-8443-db06557afbd4', NULL, NULL, '{"id":"01a29235-ffd4-70ff-8443-db06557afbd4","version":1,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804500000000,"end":1804503600000}');
insert into "journalChanges" values (7, 3, 'slots', '01a29235-ffd4-743a-86bf-ab5097215d33', NULL, NULL, '{"id":"01a29235-ffd4-743a-86bf-ab5097215d33","version":1,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804503600000,"end":1804507200000}');
insert into "journalChanges" values (7, 4, 'slots', '01a29235-ffd4-7227-9a8b-741f412f39eb', NULL, NULL, '{"id":"01a29235-ffd4-7227-9a8b-741f412f39eb","version":1,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804510800000,"end":1804514400000}');
insert into "journalChanges" values (7, 5, 'slots', '01a29235-ffd4-7cef-947b-7178b85a85fc', NULL, NULL, '{"id":"01a29235-ffd4-7cef-947b-7178b85a85fc","version":1,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804514400000,"end":1804518000000}');
insert into "journalChanges" values (7, 6, 'slots', '01a29235-ffd4-7899-b225-75120d9af27f', NULL, NULL, '{"id":"01a29235-ffd4-7899-b225-75120d9af27f","version":1,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804518000000,"end":1804521600000}');
insert into "journalChanges" values (7, 7, 'slots', '01a29235-ffd4-78c4-83bb-888e8853e4a7', NULL, NULL, '{"id":"01a29235-ffd4-78c4-83bb-888e8853e4a7","version":1,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804521600000,"end":1804525200000}');
insert into "journalChanges" values (7, 8, 'slots', '01a29235-ffd4-766e-8363-9d42621be47d', NULL, NULL, '{"id":"01a29235-ffd4-766e-8363-9d42621be47d","version":1,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804579200000,"end":1804582800000}');
insert into "journalChanges" values (7, 9, 'slots', '01a29235-ffd4-7611-87b0-523b72648a86', NULL, NULL, '{"id":"01a29235-ffd4-7611-87b0-523b72648a86","version":1,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804582800000,"end":1804586400000}');
insert into "journalChanges" values (7, 10, 'slots', '01a29235-ffd4-79b4-b6cf-2b2bd1276438', NULL, NULL, '{"id":"01a29235-ffd4-79b4-b6cf-2b2bd1276438","version":1,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804586400000,"end":1804590000000}');
insert into "journalChanges" values (7, 11, 'slots', '01a29235-ffd4-78e4-a561-c8153c64766f', NULL, NULL, '{"id":"01a29235-ffd4-78e4-a561-c8153c64766f","version":1,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804590000000,"end":1804593600000}');
insert into "journalChanges" values (7, 12, 'slots', '01a29235-ffd4-7c75-bdf0-e33f804eaf22', NULL, NULL, '{"id":"01a29235-ffd4-7c75-bdf0-e33f804eaf22","version":1,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804597200000,"end":1804600800000}');
insert into "journalChanges" values (7, 13, 'slots', '01a29235-ffd4-76e4-ae28-b77d24366d91', NULL, NULL, '{"id":"01a29235-ffd4-76e4-ae28-b77d24366d91","version":1,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804600800000,"end":1804604400000}');
insert into "journalChanges" values (7, 14, 'slots', '01a29235-ffd4-7c57-bf44-75fad3c02ff4', NULL, NULL, '{"id":"01a29235-ffd4-7c57-bf44-75fad3c02ff4","version":1,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804604400000,"end":1804608000000}');
insert into "journalChanges" values (7, 15, 'slots', '01a29235-ffd4-7724-9db1-61749a710d53', NULL, NULL, '{"id":"01a29235-ffd4-7724-9db1-61749a710d53","version":1,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804608000000,"end":1804611600000}');
insert into "journalChanges" values (8, 0, 'slots', '01a29235-ffd4-7ffd-8605-04aa1f8d4e85', NULL, '{"id":"01a29235-ffd4-7ffd-8605-04aa1f8d4e85","version":1,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804492800000,"end":1804496400000}', '{"id":"01a29235-ffd4-7ffd-8605-04aa1f8d4e85","version":1,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804492800000,"end":1804496400000}');
insert into "journalChanges" values (8, 1, 'appointments', 'caebddf3-385b-4222-9600-c8c7e344ebe6', '01a29235-ff92-7096-b6ae-e10c1963a4bf', NULL, '{"id":"caebddf3-385b-4222-9600-c8c7e344ebe6","version":1,"checklist":"[{\"text\":\"Weight\",\"done\":false}]","followUp":"1d","dueOn":"2027-03-09","waived":0,"invitedAt":null,"followsId":null,"chainId":null,"chainPlace":0,"waitMinutes":0,"address":"","travelMinutes":0,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804492800000,"end":1804496400000,"patientId":"01a29235-ff92-7096-b6ae-e10c1963a4bf","reason":"Cough","status":"waiting","visitTypeId":"3ee9e20e-d0d4-4ed9-8902-60f87cefeb49","arrivedAt":null,"attending":0,"statusReason":"","staffNote":"","withdrawn":0,"createdAt":1803884400000}');
insert into "journalChanges" values (9, 0, 'waitlist', '5e6eb370-f653-407f-b967-f28394ce613e', '01a29235-ff92-7096-b6ae-e10c1963a4bf', NULL, '{"id":"5e6eb370-f653-407f-b967-f28394ce613e","version":1,"resourceId":null,"departmentId":null,"visitTypeId":null,"start":1804546800000,"end":1804633200000,"patientId":"01a29235-ff92-7096-b6ae-e10c1963a4bf","timeFrom":null,"timeTo":null,"appointmentId":null,"state":"waiting","place":1,"createdAt":1803884400000}');
insert into "journalChanges" values (10, 0, 'slots', 'ac6581d1-370f-4c2b-bf13-85e37d80822f', NULL, NULL, '{"id":"ac6581d1-370f-4c2b-bf13-85e37d80822f","version":1,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804615200000,"end":1804618800000}');
insert into "journalChanges" values (10, 1, 'offers', '2784b837-1beb-450d-a043-e04787d81fd5', '01a29235-ff92-7096-b6ae-e10c1963a4bf', NULL, '{"id":"2784b837-1beb-450d-a043-e04787d81fd5","version":1,"slotId":"ac6581d1-370f-4c2b-bf13-85e37d80822f","resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804615200000,"end":1804618800000,"entryId":"5e6eb370-f653-407f-b967-f28394ce613e","patientId":"01a29235-ff92-7096-b6ae-e10c1963a4bf","sendAt":1803884415000,"state":"open","announced":0,"expiresAt":1803891615000,"appointmentId":null}');
insert into "journalChanges" values (11, 0, 'patients', '01a29236-0018-763f-a28a-17c0a40b52b2', '01a29236-0018-763f-a28a-17c0a40b52b2', NULL, '{"id":"01a29236-0018-763f-a28a-17c0a40b52b2","version":1,"name":"Cal Sample","email":null,"phone":null,"otherPhone":null,"birthDate":null,"initial":"C","searchName":"cal sample","searchText":"cal sample","accountId":null,"language":null,"smsConsent":0,"archived":0,"mergedInto":null,"erasureAskedAt":null,"erased":0}');
insert into "journalChanges" values (12, 0, 'appointments', '4be94be5-77e1-4ead-97e4-208791d34184', '01a29236-0018-763f-a28a-17c0a40b52b2', NULL, '{"id":"4be94be5-77e1-4ead-97e4-208791d34184","version":1,"checklist":"[]","followUp":null,"dueOn":null,"waived":0,"invitedAt":null,"followsId":null,"chainId":null,"chainPlace":0,"waitMinutes":0,"address":"","travelMinutes":0,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804518000000,"end":1804521600000,"patientId":"01a29236-0018-763f-a28a-17c0a40b52b2","reason":"","visitTypeId":null,"status":"confirmed","arrivedAt":null,"attending":0,"statusReason":"","staffNote":"","withdrawn":0,"createdAt":1803884400000}');
insert into "journalChanges" values (13, 0, 'offers', '2784b837-1beb-450d-a043-e04787d81fd5', '01a29235-ff92-7096-b6ae-e10c1963a4bf', '{"id":"2784b837-1beb-450d-a043-e04787d81fd5","version":1,"start":1804615200000,"end":1804618800000,"entryId":"5e6eb370-f653-407f-b967-f28394ce613e","patientId":"01a29235-ff92-7096-b6ae-e10c1963a4bf","slotId":"ac6581d1-370f-4c2b-bf13-85e37d80822f","resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","state":"open","sendAt":1803884415000,"announced":0,"expiresAt":1803891615000,"appointmentId":null}', '{"id":"2784b837-1beb-450d-a043-e04787d81fd5","version":2,"start":1804615200000,"end":1804618800000,"entryId":"5e6eb370-f653-407f-b967-f28394ce613e","patientId":"01a29235-ff92-7096-b6ae-e10c1963a4bf","slotId":"ac6581d1-370f-4c2b-bf13-85e37d80822f","resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","state":"open","sendAt":1803884415000,"announced":1,"expiresAt":1803891615000,"appointmentId":null}');
insert into "journalChanges" values (14, 0, 'appointments', '4be94be5-77e1-4ead-97e4-208791d34184', '01a29236-0018-763f-a28a-17c0a40b52b2', '{"id":"4be94be5-77e1-4ead-97e4-208791d34184","version":1,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","patientId":"01a29236-0018-763f-a28a-17c0a40b52b2","status":"confirmed","reason":"","statusReason":"","staffNote":"","withdrawn":0,"visitTypeId":null,"arrivedAt":null,"createdAt":1803884400000,"start":1804518000000,"end":1804521600000,"attending":0,"checklist":"[]","followUp":null,"dueOn":null,"waived":0,"invitedAt":null,"followsId":null,"chainId":null,"chainPlace":0,"waitMinutes":0,"address":"","travelMinutes":0}', '{"id":"4be94be5-77e1-4ead-97e4-208791d34184","version":2,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","patientId":"01a29236-0018-763f-a28a-17c0a40b52b2","status":"cancelled","reason":"","statusReason":"","staffNote":"","withdrawn":0,"visitTypeId":null,"arrivedAt":null,"createdAt":1803884400000,"start":1804518000000,"end":1804521600000,"attending":0,"checklist":"[]","followUp":null,"dueOn":null,"waived":0,"invitedAt":null,"followsId":null,"chainId":null,"chainPlace":0,"waitMinutes":0,"address":"","travelMinutes":0}');
insert into "journalChanges" values (15, 0, 'departments', 'e3ec80ca-d344-49f9-bcf7-ac742d24c9ab', NULL, NULL, '{"id":"e3ec80ca-d344-49f9-bcf7-ac742d24c9ab","version":1,"name":"General"}');
insert into "journalChanges" values (16, 0, 'blocks', 'adbab04b-6967-499f-beb5-09ac16c4ac34', NULL, NULL, '{"id":"adbab04b-6967-499f-beb5-09ac16c4ac34","version":1,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804507200000,"end":1804510800000,"title":"Lunch","note":"","privateTo":null}');
insert into "journalChanges" values (17, 0, 'chains', 'e3d74938-940c-41f2-8553-fee7a92fced0', NULL, NULL, '{"id":"e3d74938-940c-41f2-8553-fee7a92fced0","version":1,"kind":"plan","name":"Plan","color":"#7a4fc0"}');
insert into "journalChanges" values (17, 1, 'appointments', 'caebddf3-385b-4222-9600-c8c7e344ebe6', '01a29235-ff92-7096-b6ae-e10c1963a4bf', '{"id":"caebddf3-385b-4222-9600-c8c7e344ebe6","version":1,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","patientId":"01a29235-ff92-7096-b6ae-e10c1963a4bf","status":"waiting","reason":"Cough","statusReason":"","staffNote":"","withdrawn":0,"visitTypeId":"3ee9e20e-d0d4-4ed9-8902-60f87cefeb49","arrivedAt":null,"createdAt":1803884400000,"start":1804492800000,"end":1804496400000,"attending":0,"checklist":"[{\"text\":\"Weight\",\"done\":false}]","followUp":"1d","dueOn":"2027-03-09","waived":0,"invitedAt":null,"followsId":null,"chainId":null,"chainPlace":0,"waitMinutes":0,"address":"","travelMinutes":0}', '{"id":"caebddf3-385b-4222-9600-c8c7e344ebe6","version":2,"resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","patientId":"01a29235-ff92-7096-b6ae-e10c1963a4bf","status":"waiting","reason":"Cough","statusReason":"","staffNote":"","withdrawn":0,"visitTypeId":"3ee9e20e-d0d4-4ed9-8902-60f87cefeb49","arrivedAt":null,"createdAt":1803884400000,"start":1804492800000,"end":1804496400000,"attending":0,"checklist":"[{\"text\":\"Weight\",\"done\":false}]","followUp":"1d","dueOn":"2027-03-09","waived":0,"invitedAt":null,"followsId":null,"chainId":"e3d74938-940c-41f2-8553-fee7a92fced0","chainPlace":65536,"waitMinutes":0,"address":"","travelMinutes":0}');
insert into "journalChanges" values (18, 0, 'planTemplates', 'ee717e50-30e2-4325-a438-d7acf6f1728c', NULL, NULL, '{"id":"ee717e50-30e2-4325-a438-d7acf6f1728c","version":1,"name":"Template","color":"#7a4fc0","steps":"[{\"resourceId\":null,\"visitTypeId\":null,\"minutes\":60,\"waitMinutes\":0}]"}');
insert into "journalChanges" values (19, 0, 'apiKeys', '3793bd4f-7b79-4d74-96b7-2ebb67b71686', NULL, NULL, '{"id":"3793bd4f-7b79-4d74-96b7-2ebb67b71686","version":1,"name":"Practice system","readOnly":0,"secretHash":"GZ2RGSuAy5T2LLVvJT8inEOwzRGbs9nuaKelom77i1w","revoked":0,"createdAt":1803884430000}');
insert into "journalChanges" values (21, 0, 'resources', '14cf838b-5eb1-4b88-80ab-47849dab44f0', NULL, NULL, '{"id":"14cf838b-5eb1-4b88-80ab-47849dab44f0","version":1,"kind":"facility","name":"Lab","departmentId":null,"accountId":null,"slotMinutes":60,"gapMinutes":0,"shifts":"[{\"weekdays\":[1,2,3,4,5],\"start\":\"09:00\",\"end\":\"13:00\"},{\"weekdays\":[1,2,3,4,5],\"start\":\"14:00\",\"end\":\"18:00\"}]","keepWeeks":0,"online":1,"archived":0}');
insert into "history" values (2, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'done', 0, 2);
insert into "history" values (3, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'done', 0, 3);
insert into "history" values (6, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'done', 0, 6);
insert into "history" values (7, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'done', 0, 7);
insert into "history" values (8, 'f9fe6cb5-4163-4111-8dd0-59814279c0dd', 'done', 0, 8);
insert into "history" values (9, 'f9fe6cb5-4163-4111-8dd0-59814279c0dd', 'done', 0, 9);
insert into "history" values (10, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'done', 0, 10);
insert into "history" values (11, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'done', 0, 11);
insert into "history" values (12, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'done', 0, 12);
insert into "history" values (14, '67a7a14c-db95-45bf-b9f3-9212fd2dffc7', 'done', 0, 14);
insert into "history" values (15, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'done', 0, 15);
insert into "history" values (16, '67a7a14c-db95-45bf-b9f3-9212fd2dffc7', 'done', 0, 16);
insert into "history" values (17, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'done', 0, 17);
insert into "history" values (18, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'done', 0, 18);
insert into "history" values (21, '06e35bc4-259d-4da9-99bf-2aaa147ea182', 'done', 0, 21);
insert into "notices" values ('caebddf3-385b-4222-9600-c8c7e344ebe6', 1803884445000, '{"status":"waiting","resourceId":"e40e2628-11d7-469c-acc0-8eb999a2fcd8","start":1804492800000,"end":1804496400000,"address":"","invitedAt":null}');
insert into "preferences" values ('f9fe6cb5-4163-4111-8dd0-59814279c0dd', NULL, 0, 0, 'qdiLCHMPH2w0OyviaN8N8YwdxOpuJO_5JGe-CG053FM');
insert into "waitlist" values ('5e6eb370-f653-407f-b967-f28394ce613e', 1, 1804546800000, 1804633200000, '01a29235-ff92-7096-b6ae-e10c1963a4bf', NULL, NULL, NULL, NULL, NULL, NULL, 'waiting', 1, 1803884400000);
insert into "offers" values ('2784b837-1beb-450d-a043-e04787d81fd5', 2, 1804615200000, 1804618800000, '5e6eb370-f653-407f-b967-f28394ce613e', '01a29235-ff92-7096-b6ae-e10c1963a4bf', 'ac6581d1-370f-4c2b-bf13-85e37d80822f', 'e40e2628-11d7-469c-acc0-8eb999a2fcd8', 'open', 1803884415000, 1, 1803891615000, NULL);
insert into "links" values ('JFZDNKhdrGV_calmCKTyjQ6tfYMo7Yy_O0l_L5W7fp8', NULL, '2784b837-1beb-450d-a043-e04787d81fd5', 'patient3@patient.example', 1803884415000, NULL);
insert into "links" values ('gLA-PE0ETdScAU_s_4NibZGH9dYm4LCowJXrNi45c-A', 'caebddf3-385b-4222-9600-c8c7e344ebe6', NULL, 'patient3@patient.example', 1803884415000, NULL);
insert into "news" values ('39a4c47d-320d-4b53-a70b-b569768b5769', NULL, '2784b837-1beb-450d-a043-e04787d81fd5', 'offer', 'heard', NULL, 1803884415000, 1803891615000);
insert into "news" values ('4d6acdb3-a87c-4c07-87c6-e9f197e1bc94', 'caebddf3-385b-4222-9600-c8c7e344ebe6', NULL, 'waiting', 'heard', NULL, 1803884415000, 1804496400000);
insert into "news" values ('11b406dd-482b-416a-8316-8798a11952e2', '4be94be5-77e1-4ead-97e4-208791d34184', NULL, 'confirmed', 'superseded', NULL, 1803884415000, 1804521600000);
insert into "news" values ('9a14663d-0c87-4bcf-a45f-48ee81990cd5', '4be94be5-77e1-4ead-97e4-208791d34184', NULL, 'cancelled', 'unheard', NULL, 1803884430000, 1804521600000);
insert into "outbox" values ('40471978-ee68-4dd9-8d81-3ca0b0e6d8a7', 'mail', 'doctor1@clinic.example', 'Your staff account at Daybook', '', NULL, NULL, NULL, 'sent', 1, NULL, 1803884400000, 1803884535000, 1804143600000);
insert into "outbox" values ('a22a8026-65fb-4a3a-be7f-b87d3c230fb5', 'mail', 'doctor2@clinic.example', 'Your staff account at Daybook', '', NULL, NULL, NULL, 'sent', 1, NULL, 1803884400000, 1803884535000, 1804143600000);
insert into "outbox" values ('e09a904c-4e5c-410a-a1e2-7329a74582ba', 'mail', 'patient3@patient.example', 'A time has come free for you: Tuesday 9 March, 7:00 pm', '', NULL, NULL, '39a4c47d-320d-4b53-a70b-b569768b5769', 'sent', 1, NULL, 1803884415000, 1803884535000, 1803891615000);
insert into "outbox" values ('d17790e7-f618-49c8-aae2-f7c22461c9d0', 'mail', 'patient3@patient.example', 'Your request is with the doctor: Monday 8 March, 9:00 am', '', NULL, NULL, '4d6acdb3-a87c-4c07-87c6-e9f197e1bc94', 'sent', 1, NULL, 1803884415000, 1803884535000, 1804143615000);
insert into "outbox" values ('ac163575-e3be-46d1-824a-c5dc874047c1', 'mail', 'manager@clinic.example', 'A test message from Daybook', 'If you can read this, the portal can send mail.
', '<!doctype html><html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>A test message from Daybook</title></head><body style="max-width:36rem;margin:0 auto;padding:16px;font:16px/1.5 system-ui,sans-serif">
<p>If you can read this, the portal can send mail.</p>
</body></html>', NULL, NULL, 'queued', 0, NULL, 1803884430000, 0, 1803884490000);
insert into "chains" values ('e3d74938-940c-41f2-8553-fee7a92fced0', 1, 'plan', 'Plan', '#7a4fc0');
insert into "planTemplates" values ('ee717e50-30e2-4325-a438-d7acf6f1728c', 1, 'Template', '#7a4fc0', '[{"resourceId":null,"visitTypeId":null,"minutes":60,"waitMinutes":0}]');
insert into "apiKeys" values ('3793bd4f-7b79-4d74-96b7-2ebb67b71686', 1, 'Practice system', 0, 'GZ2RGSuAy5T2LLVvJT8inEOwzRGbs9nuaKelom77i1w', 0, 1803884430000);
insert into "webhooks" values ('a28909ef-0770-4030-a5d4-bd02cabaf394', 'https://receiver.example/', 'whsec_VCZAN/WkGxZt/hIYLnvqYsLkRB9zVlCt9cYcdmfPbsQ=', 1);
