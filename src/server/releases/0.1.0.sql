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
insert into "kysely_migration" values ('0001-first-schema', '2026-12-20T07:28:20.565Z');
insert into "kysely_migration" values ('0002-messages-and-waitlist', '2026-12-20T07:28:20.570Z');
insert into "kysely_migration" values ('0003-linked-care', '2026-12-20T07:28:20.579Z');
insert into "kysely_migration" values ('0004-privacy-and-integration', '2026-12-20T07:28:20.582Z');
insert into "kysely_migration" values ('0005-sign-in-security', '2026-12-20T07:28:20.583Z');
insert into "kysely_migration" values ('0006-covering-indexes', '2026-12-20T07:28:20.584Z');
insert into "kysely_migration_lock" values ('migration_lock', 0);
insert into "installation" values ('mode', 'demo');
insert into "installation" values ('secret', 'XWELUKwWtWAzAroGmrrEDwqeIprlOOCOSyhdWqKiQRk');
insert into "accounts" values ('229c9801-3b76-4456-a27e-ef5944ba67b2', '2027-03-01T07:00:00.000Z', '2027-03-01T07:00:00.000Z', 'manager@clinic.example', 1, 'Morgan Sample', NULL);
insert into "accounts" values ('b0238b5a-5a88-4852-9f13-61fbfcbc47b5', '2027-03-01T07:00:00.000Z', '2027-03-01T07:00:00.000Z', 'reception@clinic.example', 1, 'Remy Sample', NULL);
insert into "accounts" values ('39fd40d8-caf3-4e85-94f4-bc2ef8bef1a5', '2027-03-01T07:00:00.000Z', '2027-03-01T07:00:00.000Z', 'doctor1@clinic.example', 1, 'Dr Example', NULL);
insert into "accounts" values ('6c0232e6-2218-44ac-8279-57c22b2e69f8', '2027-03-01T07:00:00.000Z', '2027-03-01T07:00:00.000Z', 'doctor2@clinic.example', 1, 'Dr Other', NULL);
insert into "accounts" values ('c993a745-677a-435b-a4a5-cf4c93398439', '2027-03-01T07:00:00.000Z', '2027-03-01T07:00:00.000Z', 'patient3@patient.example', 1, '', NULL);
insert into "accounts" values ('9949df5b-0af1-4283-bab8-8bdc7ca04b13', '2027-03-01T07:00:00.000Z', '2027-03-01T07:00:00.000Z', 'patient4@patient.example', 1, '', NULL);
insert into "accounts" values ('02128797-be27-4e10-8da4-f7407a8ccfab', '2027-03-01T07:00:30.000Z', '2027-03-01T07:00:30.000Z', '01c9d7dc-f7b1-48c7-aec8-337343ed3794@key.invalid', 1, 'Practice system', NULL);
insert into "sessions" values ('7rPDSwHVHBEXJCqoyb1HUsfgEGTMrsBd', '2026-12-20T07:28:20.849Z', '2026-12-20T07:28:20.849Z', '229c9801-3b76-4456-a27e-ef5944ba67b2', 'qGRR8DLClIfllpQY4FxVNhylIla2zmR3', '2027-01-19T07:28:20.849Z', '', '', 1803884400000);
insert into "sessions" values ('276Q8RiYlWca4p9zuS7BcRstiN35g5FD', '2026-12-20T07:28:20.876Z', '2026-12-20T07:28:20.876Z', '39fd40d8-caf3-4e85-94f4-bc2ef8bef1a5', 'MEDiHHQ2oD9UkL3UWpDUwyue8ZVzXhOh', '2027-01-19T07:28:20.876Z', '', '', 1803884400000);
insert into "sessions" values ('uhNjVbnJoucmu0KPiusJo2ppLKUaAAp1', '2026-12-20T07:28:20.899Z', '2026-12-20T07:28:20.899Z', '6c0232e6-2218-44ac-8279-57c22b2e69f8', 'iffYPoKKsEstchjOMR6QRMhEJklGgGCn', '2027-01-19T07:28:20.899Z', '', '', 1803884400000);
insert into "sessions" values ('cCnBFBOORjAbal81w5m8UUEsSJq9X2wy', '2026-12-20T07:28:20.911Z', '2026-12-20T07:28:20.911Z', 'c993a745-677a-435b-a4a5-cf4c93398439', 'oExN2cL4cyYWpKNu9b8jd67QnpyqO6N9', '2027-01-19T07:28:20.911Z', '', '', 1803884400000);
insert into "sessions" values ('wLByxlW63yknTFypT8G77vjgB7U8Zoz2', '2026-12-20T07:28:20.933Z', '2026-12-20T07:28:20.933Z', '9949df5b-0af1-4283-bab8-8bdc7ca04b13', '4XF5A4WZ7swAYMwEWZWvFQmt4AJlfhCq', '2027-01-19T07:28:20.933Z', '', '', 1803884400000);
insert into "passwordLinks" values ('Y2n5GUCAA6_ctEFvNvjH5Cax-V2Stluyx6m23WzKluU', '39fd40d8-caf3-4e85-94f4-bc2ef8bef1a5', 1804143600000);
insert into "passwordLinks" values ('GUDXyYAWaTlVB5WPVGEVa4Odwq7aABPThPpZrCC1Pv0', '6c0232e6-2218-44ac-8279-57c22b2e69f8', 1804143600000);
insert into "clinic" values ('clinic', 2, '{"name":"Daybook","address":"","phone":"","timeZone":"Europe/Berlin","weekStart":1,"hourCycle":12,"dateOrder":"dmy","firstHour":6,"lastHour":22,"doctorWord":"doctor","doctorsWord":"doctors","reasonRequired":false,"autoConfirm":false,"minNoticeMinutes":60,"horizonDays":90,"cancelCutoffMinutes":120,"maxOpenRequests":5,"noticeDelaySeconds":15,"reminderHours":[24],"requestExpiryHours":72,"offerHoldMinutes":120,"language":"en","country":"","smsFirstHour":8,"smsLastHour":21,"consentText":"","retentionMonths":0,"requireTotp":false,"staffIdleMinutes":0}');
insert into "staff" values ('229c9801-3b76-4456-a27e-ef5944ba67b2', 1, 'Morgan Sample', 1, 'manager');
insert into "staff" values ('b0238b5a-5a88-4852-9f13-61fbfcbc47b5', 1, 'Remy Sample', 1, 'reception');
insert into "staff" values ('39fd40d8-caf3-4e85-94f4-bc2ef8bef1a5', 1, 'Dr Example', 1, 'doctor');
insert into "staff" values ('6c0232e6-2218-44ac-8279-57c22b2e69f8', 1, 'Dr Other', 1, 'doctor');
insert into "visitTypes" values ('28bb61f3-28a7-4abc-828b-77d4604957f7', 1, 'Review', 60, '#7a4fc0', NULL, 1, '', 0, '["Weight"]', '1d', 0);
insert into "departments" values ('37bc051e-9c8e-4e70-a147-200df6d881bb', 1, 'General');
insert into "resources" values ('29c5aab9-d63d-400e-b74a-c5604cc31a8b', 1, 'doctor', 'Dr Example', NULL, '39fd40d8-caf3-4e85-94f4-bc2ef8bef1a5', 60, '[{"weekdays":[1,2,3,4,5],"start":"09:00","end":"13:00"},{"weekdays":[1,2,3,4,5],"start":"14:00","end":"18:00"}]', 0, 0, 1, 0);
insert into "resources" values ('a56eda56-6d76-44f0-bbff-fca18cab518f', 1, 'doctor', 'Dr Other', NULL, '6c0232e6-2218-44ac-8279-57c22b2e69f8', 60, '[{"weekdays":[1,2,3,4,5],"start":"09:00","end":"13:00"},{"weekdays":[1,2,3,4,5],"start":"14:00","end":"18:00"}]', 0, 0, 1, 0);
insert into "resources" values ('d0b54423-bfa5-4dbc-99b5-ea54926487d6', 1, 'facility', 'Lab', NULL, NULL, 60, '[{"weekdays":[1,2,3,4,5],"start":"09:00","end":"13:00"},{"weekdays":[1,2,3,4,5],"start":"14:00","end":"18:00"}]', 0, 0, 1, 0);
insert into "blocks" values ('a0761541-fc00-4368-bc0e-b94b68c0b8ff', 1, '29c5aab9-d63d-400e-b74a-c5604cc31a8b', 'Lunch', '', NULL, 1804507200000, 1804510800000);
insert into "patients" values ('01a29259-fdb8-72b9-ac6b-e4d6e0653ad7', 1, 'c993a745-677a-435b-a4a5-cf4c93398439', 'Anna Sample', 'patient3@patient.example', NULL, NULL, NULL, 0, NULL, 'A', 'anna sample', 'anna sample patient3@patient.example', NULL, 0, NULL, 0);
insert into "patients" values ('01a29259-fdcc-7349-8de3-a26afdb404e1', 1, '9949df5b-0af1-4283-bab8-8bdc7ca04b13', 'Ben Sample', 'patient4@patient.example', NULL, NULL, NULL, 0, NULL, 'B', 'ben sample', 'ben sample patient4@patient.example', NULL, 0, NULL, 0);
insert into "patients" values ('01a29259-fe14-774f-b372-27c5e4bcdafd', 1, NULL, 'Cal Sample', NULL, NULL, NULL, NULL, 0, NULL, 'C', 'cal sample', 'cal sample', NULL, 0, NULL, 0);
insert into "slots" values ('01a29259-fde0-7fd9-94f7-b0f9038b5654', 1, '29c5aab9-d63d-400e-b74a-c5604cc31a8b', 1804492800000, 1804496400000);
insert into "slots" values ('01a29259-fde0-719b-8fb8-426dc9071ac8', 1, '29c5aab9-d63d-400e-b74a-c5604cc31a8b', 1804496400000, 1804500000000);
insert into "slots" values ('01a29259-fde0-7e0b-92e1-aa155b9f063a', 1, '29c5aab9-d63d-400e-b74a-c5604cc31a8b', 1804500000000, 1804503600000);
insert into "slots" values ('01a29259-fde1-70d2-881e-1f97633508a8', 1, '29c5aab9-d63d-400e-b74a-c5604cc31a8b', 1804503600000, 1804507200000);
insert into "slots" values ('01a29259-fde1-7e9a-b01a-1be294c4601a', 1, '29c5aab9-d63d-400e-b74a-c5604cc31a8b', 1804510800000, 1804514400000);
insert into "slots" values ('01a29259-fde1-7691-84e9-ceb37796a035', 1, '29c5aab9-d63d-400e-b74a-c5604cc31a8b', 1804514400000, 1804518000000);
insert into "slots" values ('01a29259-fde1-7427-915c-27a83eb66a3e', 1, '29c5aab9-d63d-400e-b74a-c5604cc31a8b', 1804518000000, 1804521600000);
insert into "slots" values ('01a29259-fde1-7c62-b873-8db431ca1201', 1, '29c5aab9-d63d-400e-b74a-c5604cc31a8b', 1804521600000, 1804525200000);
insert into "slots" values ('01a29259-fde1-7811-8361-af7fc90c2bca', 1, '29c5aab9-d63d-400e-b74a-c5604cc31a8b', 1804579200000, 1804582800000);
insert into "slots" values ('01a29259-fde1-734e-879f-9f1d6447b03e', 1, '29c5aab9-d63d-400e-b74a-c5604cc31a8b', 1804582800000, 1804586400000);
insert into "slots" values ('01a29259-fde1-78c9-8bce-aafe4df3b409', 1, '29c5aab9-d63d-400e-b74a-c5604cc31a8b', 1804586400000, 1804590000000);
insert into "slots" values ('01a29259-fde1-74b7-83ee-52402ca8b3ae', 1, '29c5aab9-d63d-400e-b74a-c5604cc31a8b', 1804590000000, 1804593600000);
insert into "slots" values ('01a29259-fde1-7e3d-b0c2-7444f33dfd06', 1, '29c5aab9-d63d-400e-b74a-c5604cc31a8b', 1804597200000, 1804600800000);
insert into "slots" values ('01a29259-fde1-7302-869d-87f70efcd937', 1, '29c5aab9-d63d-400e-b74a-c5604cc31a8b', 1804600800000, 1804604400000);
insert into "slots" values ('01a29259-fde1-78a3-9db6-1b554d8d584d', 1, '29c5aab9-d63d-400e-b74a-c5604cc31a8b', 1804604400000, 1804608000000);
insert into "slots" values ('01a29259-fde1-79a6-a4f9-770718606a93', 1, '29c5aab9-d63d-400e-b74a-c5604cc31a8b', 1804608000000, 1804611600000);
insert into "slots" values ('c286bf46-a26f-4e3a-8215-ece98493d75c', 1, '29c5aab9-d63d-400e-b74a-c5604cc31a8b', 1804615200000, 1804618800000);
insert into "appointments" values ('3b22daac-7f78-465b-bfdd-3608775f0361', 2, '29c5aab9-d63d-400e-b74a-c5604cc31a8b', '01a29259-fdb8-72b9-ac6b-e4d6e0653ad7', 'waiting', 'Cough', '', '', 0, '28bb61f3-28a7-4abc-828b-77d4604957f7', NULL, 1803884400000, 1804492800000, 1804496400000, 0, '[{"text":"Weight","done":false}]', '1d', '2027-03-09', 0, NULL, NULL, '13c39e0b-ecaf-448d-8c1b-89e476f57619', 65536, 0, '', 0);
insert into "appointments" values ('c4755f64-c0ae-43eb-96c3-7b91b983b486', 2, '29c5aab9-d63d-400e-b74a-c5604cc31a8b', '01a29259-fe14-774f-b372-27c5e4bcdafd', 'cancelled', '', '', '', 0, NULL, NULL, 1803884400000, 1804518000000, 1804521600000, 0, '[]', NULL, NULL, 0, NULL, NULL, NULL, 0, 0, '', 0);
insert into "journal" values (1, '3b80e34e-d6e6-4304-8f7b-0ca72f84a2a8', 1803884400000, NULL, 'set-up', NULL, 1, 'clinic', NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (2, '451039d8-847d-4380-8bdb-0628d52e9559', 1803884400000, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'add-resource', NULL, 1, '29c5aab9-d63d-400e-b74a-c5604cc31a8b', NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (3, '7710807d-27c4-4f64-8a3b-9e8f6cfe7028', 1803884400000, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'add-resource', NULL, 1, 'a56eda56-6d76-44f0-bbff-fca18cab518f', NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (4, '665da62e-dece-432c-a2e4-8e099fc5718c', 1803884400000, 'c993a745-677a-435b-a4a5-cf4c93398439', 'add-patient', NULL, 1, '01a29259-fdb8-72b9-ac6b-e4d6e0653ad7', NULL, '01a29259-fdb8-72b9-ac6b-e4d6e0653ad7', NULL, NULL, NULL);
insert into "journal" values (5, '0fa87963-360b-4ec9-9a9a-cc7aa78c7da9', 1803884400000, '9949df5b-0af1-4283-bab8-8bdc7ca04b13', 'add-patient', NULL, 1, '01a29259-fdcc-7349-8de3-a26afdb404e1', NULL, '01a29259-fdcc-7349-8de3-a26afdb404e1', NULL, NULL, NULL);
insert into "journal" values (6, '0dda844f-4656-4c3b-80ae-adf9e6eb6a04', 1803884400000, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'add-visit-type', NULL, 1, '28bb61f3-28a7-4abc-828b-77d4604957f7', NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (7, '7b5040f9-56a7-4adc-ad16-6cc3eff7ff0a', 1803884400000, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'generate', NULL, 16, '01a29259-fde0-7fd9-94f7-b0f9038b5654', '29c5aab9-d63d-400e-b74a-c5604cc31a8b', NULL, 1804492800000, 1804608000000, NULL);
insert into "journal" values (8, '19a68f4c-c25d-42ce-a2c7-729ad99a50de', 1803884400000, 'c993a745-677a-435b-a4a5-cf4c93398439', 'request', NULL, 1, '3b22daac-7f78-465b-bfdd-3608775f0361', '29c5aab9-d63d-400e-b74a-c5604cc31a8b', '01a29259-fdb8-72b9-ac6b-e4d6e0653ad7', 1804492800000, 1804492800000, NULL);
insert into "journal" values (9, '8b9f8f9f-3abb-45af-9c3b-5683d05d4d5d', 1803884400000, 'c993a745-677a-435b-a4a5-cf4c93398439', 'join-waitlist', NULL, 1, '92ca501e-a8a5-42d8-b5a9-230567ae27ed', NULL, '01a29259-fdb8-72b9-ac6b-e4d6e0653ad7', 1804546800000, 1804546800000, NULL);
insert into "journal" values (10, 'dde1c356-0f96-4688-9309-77314df21bf2', 1803884400000, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'add-slot', NULL, 1, 'c286bf46-a26f-4e3a-8215-ece98493d75c', '29c5aab9-d63d-400e-b74a-c5604cc31a8b', NULL, 1804615200000, 1804615200000, NULL);
insert into "journal" values (11, 'cfc6b572-6728-4a00-81b5-d8547fe10c00', 1803884400000, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'add-patient', NULL, 1, '01a29259-fe14-774f-b372-27c5e4bcdafd', NULL, '01a29259-fe14-774f-b372-27c5e4bcdafd', NULL, NULL, NULL);
insert into "journal" values (12, 'bd590b96-364b-4f9a-bc53-18b7262847f6', 1803884400000, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'book', NULL, 1, 'c4755f64-c0ae-43eb-96c3-7b91b983b486', '29c5aab9-d63d-400e-b74a-c5604cc31a8b', '01a29259-fe14-774f-b372-27c5e4bcdafd', 1804518000000, 1804518000000, NULL);
insert into "journal" values (13, 'eb2bbf85-c791-4452-b19d-60234814febd', 1803884415000, NULL, 'send-offer', NULL, 1, 'cd10d166-82dc-4913-9f11-058e02e054ab', '29c5aab9-d63d-400e-b74a-c5604cc31a8b', '01a29259-fdb8-72b9-ac6b-e4d6e0653ad7', 1804615200000, 1804615200000, NULL);
insert into "journal" values (14, 'fb3f9b2b-4a48-42da-80f3-80d7380aad8f', 1803884415000, '39fd40d8-caf3-4e85-94f4-bc2ef8bef1a5', 'cancel', NULL, 1, 'c4755f64-c0ae-43eb-96c3-7b91b983b486', '29c5aab9-d63d-400e-b74a-c5604cc31a8b', '01a29259-fe14-774f-b372-27c5e4bcdafd', 1804518000000, 1804518000000, NULL);
insert into "journal" values (15, '4fbdda98-c2cb-408b-ba43-98e8f0335718', 1803884430000, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'add-department', NULL, 1, '37bc051e-9c8e-4e70-a147-200df6d881bb', NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (16, '51235430-5956-4c44-ad0e-39866ba8bb54', 1803884430000, '39fd40d8-caf3-4e85-94f4-bc2ef8bef1a5', 'add-block', NULL, 1, 'a0761541-fc00-4368-bc0e-b94b68c0b8ff', '29c5aab9-d63d-400e-b74a-c5604cc31a8b', NULL, 1804507200000, 1804507200000, NULL);
insert into "journal" values (17, '372bfb84-4f19-4895-8b80-b23d9ba2e64c', 1803884430000, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'add-plan', NULL, 1, '3b22daac-7f78-465b-bfdd-3608775f0361', '29c5aab9-d63d-400e-b74a-c5604cc31a8b', '01a29259-fdb8-72b9-ac6b-e4d6e0653ad7', 1804492800000, 1804492800000, NULL);
insert into "journal" values (18, 'daac99e3-05fd-4073-b52a-e2d5bf64d86c', 1803884430000, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'add-template', NULL, 1, '34b7138c-b47b-4f42-bffb-55c728ff17d2', NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (19, '6fa73176-fa4e-4767-92a9-9fe3850a2c88', 1803884430000, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'make-key', NULL, 1, '02128797-be27-4e10-8da4-f7407a8ccfab', NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (20, '1f480998-6f55-4145-b9c9-24bc2190e704', 1803884430000, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'change-webhooks', NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL);
insert into "journal" values (21, '5df99bb7-3cee-45a0-89a0-a9308b5c1955', 1803884430000, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'add-resource', NULL, 1, 'd0b54423-bfa5-4dbc-99b5-ea54926487d6', NULL, NULL, NULL, NULL, NULL);
insert into "journalChanges" values (1, 0, 'clinic', 'clinic', NULL, '{"id":"clinic","version":1,"settings":"{\"timeZone\":\"UTC\"}"}', '{"id":"clinic","version":2,"settings":"{\"name\":\"Daybook\",\"address\":\"\",\"phone\":\"\",\"timeZone\":\"Europe/Berlin\",\"weekStart\":1,\"hourCycle\":12,\"dateOrder\":\"dmy\",\"firstHour\":6,\"lastHour\":22,\"doctorWord\":\"doctor\",\"doctorsWord\":\"doctors\",\"reasonRequired\":false,\"autoConfirm\":false,\"minNoticeMinutes\":60,\"horizonDays\":90,\"cancelCutoffMinutes\":120,\"maxOpenRequests\":5,\"noticeDelaySeconds\":15,\"reminderHours\":[24],\"requestExpiryHours\":72,\"offerHoldMinutes\":120,\"language\":\"en\",\"country\":\"\",\"smsFirstHour\":8,\"smsLastHour\":21,\"consentText\":\"\",\"retentionMonths\":0,\"requireTotp\":false,\"staffIdleMinutes\":0}"}');
insert into "journalChanges" values (1, 1, 'staff', '229c9801-3b76-4456-a27e-ef5944ba67b2', NULL, NULL, '{"id":"229c9801-3b76-4456-a27e-ef5944ba67b2","version":1,"name":"Morgan Sample","role":"manager","active":1}');
insert into "journalChanges" values (1, 2, 'staff', 'b0238b5a-5a88-4852-9f13-61fbfcbc47b5', NULL, NULL, '{"id":"b0238b5a-5a88-4852-9f13-61fbfcbc47b5","version":1,"name":"Remy Sample","role":"reception","active":1}');
insert into "journalChanges" values (2, 0, 'staff', '39fd40d8-caf3-4e85-94f4-bc2ef8bef1a5', NULL, NULL, '{"id":"39fd40d8-caf3-4e85-94f4-bc2ef8bef1a5","version":1,"name":"Dr Example","role":"doctor","active":1}');
insert into "journalChanges" values (2, 1, 'resources', '29c5aab9-d63d-400e-b74a-c5604cc31a8b', NULL, NULL, '{"id":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","version":1,"kind":"doctor","name":"Dr Example","departmentId":null,"accountId":"39fd40d8-caf3-4e85-94f4-bc2ef8bef1a5","slotMinutes":60,"gapMinutes":0,"shifts":"[{\"weekdays\":[1,2,3,4,5],\"start\":\"09:00\",\"end\":\"13:00\"},{\"weekdays\":[1,2,3,4,5],\"start\":\"14:00\",\"end\":\"18:00\"}]","keepWeeks":0,"online":1,"archived":0}');
insert into "journalChanges" values (3, 0, 'staff', '6c0232e6-2218-44ac-8279-57c22b2e69f8', NULL, NULL, '{"id":"6c0232e6-2218-44ac-8279-57c22b2e69f8","version":1,"name":"Dr Other","role":"doctor","active":1}');
insert into "journalChanges" values (3, 1, 'resources', 'a56eda56-6d76-44f0-bbff-fca18cab518f', NULL, NULL, '{"id":"a56eda56-6d76-44f0-bbff-fca18cab518f","version":1,"kind":"doctor","name":"Dr Other","departmentId":null,"accountId":"6c0232e6-2218-44ac-8279-57c22b2e69f8","slotMinutes":60,"gapMinutes":0,"shifts":"[{\"weekdays\":[1,2,3,4,5],\"start\":\"09:00\",\"end\":\"13:00\"},{\"weekdays\":[1,2,3,4,5],\"start\":\"14:00\",\"end\":\"18:00\"}]","keepWeeks":0,"online":1,"archived":0}');
insert into "journalChanges" values (4, 0, 'patients', '01a29259-fdb8-72b9-ac6b-e4d6e0653ad7', '01a29259-fdb8-72b9-ac6b-e4d6e0653ad7', NULL, '{"id":"01a29259-fdb8-72b9-ac6b-e4d6e0653ad7","version":1,"name":"Anna Sample","email":"patient3@patient.example","phone":null,"otherPhone":null,"birthDate":null,"initial":"A","searchName":"anna sample","searchText":"anna sample patient3@patient.example","accountId":"c993a745-677a-435b-a4a5-cf4c93398439","language":null,"smsConsent":0,"archived":0,"mergedInto":null,"erasureAskedAt":null,"erased":0}');
insert into "journalChanges" values (5, 0, 'patients', '01a29259-fdcc-7349-8de3-a26afdb404e1', '01a29259-fdcc-7349-8de3-a26afdb404e1', NULL, '{"id":"01a29259-fdcc-7349-8de3-a26afdb404e1","version":1,"name":"Ben Sample","email":"patient4@patient.example","phone":null,"otherPhone":null,"birthDate":null,"initial":"B","searchName":"ben sample","searchText":"ben sample patient4@patient.example","accountId":"9949df5b-0af1-4283-bab8-8bdc7ca04b13","language":null,"smsConsent":0,"archived":0,"mergedInto":null,"erasureAskedAt":null,"erased":0}');
insert into "journalChanges" values (6, 0, 'visitTypes', '28bb61f3-28a7-4abc-828b-77d4604957f7', NULL, NULL, '{"id":"28bb61f3-28a7-4abc-828b-77d4604957f7","version":1,"name":"Review","minutes":60,"color":"#7a4fc0","resourceIds":null,"online":1,"instructions":"","checklist":"[\"Weight\"]","followUp":"1d","homeVisit":0,"archived":0}');
insert into "journalChanges" values (7, 0, 'slots', '01a29259-fde0-7fd9-94f7-b0f9038b5654', NULL, NULL, '{"id":"01a29259-fde0-7fd9-94f7-b0f9038b5654","version":1,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804492800000,"end":1804496400000}');
insert into "journalChanges" values (7, 1, 'slots', '01a29259-fde0-719b-8fb8-426dc9071ac8', NULL, NULL, '{"id":"01a29259-fde0-719b-8fb8-426dc9071ac8","version":1,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804496400000,"end":1804500000000}');
insert into "journalChanges" values (7, 2, 'slots', '01a29259-fde0-7e0b-92e1-aa155b9f063a', NULL, NULL, '{"id":"01a29259-fde0-7e0b-92e1-aa155b9f063a","version":1,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804500000000,"end":1804503600000}');
insert into "journalChanges" values (7, 3, 'slots', '01a29259-fde1-70d2-881e-1f97633508a8', NULL, NULL, '{"id":"01a29259-fde1-70d2-881e-1f97633508a8","version":1,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804503600000,"end":1804507200000}');
insert into "journalChanges" values (7, 4, 'slots', '01a29259-fde1-7e9a-b01a-1be294c4601a', NULL, NULL, '{"id":"01a29259-fde1-7e9a-b01a-1be294c4601a","version":1,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804510800000,"end":1804514400000}');
insert into "journalChanges" values (7, 5, 'slots', '01a29259-fde1-7691-84e9-ceb37796a035', NULL, NULL, '{"id":"01a29259-fde1-7691-84e9-ceb37796a035","version":1,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804514400000,"end":1804518000000}');
insert into "journalChanges" values (7, 6, 'slots', '01a29259-fde1-7427-915c-27a83eb66a3e', NULL, NULL, '{"id":"01a29259-fde1-7427-915c-27a83eb66a3e","version":1,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804518000000,"end":1804521600000}');
insert into "journalChanges" values (7, 7, 'slots', '01a29259-fde1-7c62-b873-8db431ca1201', NULL, NULL, '{"id":"01a29259-fde1-7c62-b873-8db431ca1201","version":1,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804521600000,"end":1804525200000}');
insert into "journalChanges" values (7, 8, 'slots', '01a29259-fde1-7811-8361-af7fc90c2bca', NULL, NULL, '{"id":"01a29259-fde1-7811-8361-af7fc90c2bca","version":1,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804579200000,"end":1804582800000}');
insert into "journalChanges" values (7, 9, 'slots', '01a29259-fde1-734e-879f-9f1d6447b03e', NULL, NULL, '{"id":"01a29259-fde1-734e-879f-9f1d6447b03e","version":1,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804582800000,"end":1804586400000}');
insert into "journalChanges" values (7, 10, 'slots', '01a29259-fde1-78c9-8bce-aafe4df3b409', NULL, NULL, '{"id":"01a29259-fde1-78c9-8bce-aafe4df3b409","version":1,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804586400000,"end":1804590000000}');
insert into "journalChanges" values (7, 11, 'slots', '01a29259-fde1-74b7-83ee-52402ca8b3ae', NULL, NULL, '{"id":"01a29259-fde1-74b7-83ee-52402ca8b3ae","version":1,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804590000000,"end":1804593600000}');
insert into "journalChanges" values (7, 12, 'slots', '01a29259-fde1-7e3d-b0c2-7444f33dfd06', NULL, NULL, '{"id":"01a29259-fde1-7e3d-b0c2-7444f33dfd06","version":1,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804597200000,"end":1804600800000}');
insert into "journalChanges" values (7, 13, 'slots', '01a29259-fde1-7302-869d-87f70efcd937', NULL, NULL, '{"id":"01a29259-fde1-7302-869d-87f70efcd937","version":1,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804600800000,"end":1804604400000}');
insert into "journalChanges" values (7, 14, 'slots', '01a29259-fde1-78a3-9db6-1b554d8d584d', NULL, NULL, '{"id":"01a29259-fde1-78a3-9db6-1b554d8d584d","version":1,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804604400000,"end":1804608000000}');
insert into "journalChanges" values (7, 15, 'slots', '01a29259-fde1-79a6-a4f9-770718606a93', NULL, NULL, '{"id":"01a29259-fde1-79a6-a4f9-770718606a93","version":1,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804608000000,"end":1804611600000}');
insert into "journalChanges" values (8, 0, 'slots', '01a29259-fde0-7fd9-94f7-b0f9038b5654', NULL, '{"id":"01a29259-fde0-7fd9-94f7-b0f9038b5654","version":1,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804492800000,"end":1804496400000}', '{"id":"01a29259-fde0-7fd9-94f7-b0f9038b5654","version":1,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804492800000,"end":1804496400000}');
insert into "journalChanges" values (8, 1, 'appointments', '3b22daac-7f78-465b-bfdd-3608775f0361', '01a29259-fdb8-72b9-ac6b-e4d6e0653ad7', NULL, '{"id":"3b22daac-7f78-465b-bfdd-3608775f0361","version":1,"checklist":"[{\"text\":\"Weight\",\"done\":false}]","followUp":"1d","dueOn":"2027-03-09","waived":0,"invitedAt":null,"followsId":null,"chainId":null,"chainPlace":0,"waitMinutes":0,"address":"","travelMinutes":0,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804492800000,"end":1804496400000,"patientId":"01a29259-fdb8-72b9-ac6b-e4d6e0653ad7","reason":"Cough","status":"waiting","visitTypeId":"28bb61f3-28a7-4abc-828b-77d4604957f7","arrivedAt":null,"attending":0,"statusReason":"","staffNote":"","withdrawn":0,"createdAt":1803884400000}');
insert into "journalChanges" values (9, 0, 'waitlist', '92ca501e-a8a5-42d8-b5a9-230567ae27ed', '01a29259-fdb8-72b9-ac6b-e4d6e0653ad7', NULL, '{"id":"92ca501e-a8a5-42d8-b5a9-230567ae27ed","version":1,"resourceId":null,"departmentId":null,"visitTypeId":null,"start":1804546800000,"end":1804633200000,"patientId":"01a29259-fdb8-72b9-ac6b-e4d6e0653ad7","timeFrom":null,"timeTo":null,"appointmentId":null,"state":"waiting","place":1,"createdAt":1803884400000}');
insert into "journalChanges" values (10, 0, 'slots', 'c286bf46-a26f-4e3a-8215-ece98493d75c', NULL, NULL, '{"id":"c286bf46-a26f-4e3a-8215-ece98493d75c","version":1,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804615200000,"end":1804618800000}');
insert into "journalChanges" values (10, 1, 'offers', 'cd10d166-82dc-4913-9f11-058e02e054ab', '01a29259-fdb8-72b9-ac6b-e4d6e0653ad7', NULL, '{"id":"cd10d166-82dc-4913-9f11-058e02e054ab","version":1,"slotId":"c286bf46-a26f-4e3a-8215-ece98493d75c","resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804615200000,"end":1804618800000,"entryId":"92ca501e-a8a5-42d8-b5a9-230567ae27ed","patientId":"01a29259-fdb8-72b9-ac6b-e4d6e0653ad7","sendAt":1803884415000,"state":"open","announced":0,"expiresAt":1803891615000,"appointmentId":null}');
insert into "journalChanges" values (11, 0, 'patients', '01a29259-fe14-774f-b372-27c5e4bcdafd', '01a29259-fe14-774f-b372-27c5e4bcdafd', NULL, '{"id":"01a29259-fe14-774f-b372-27c5e4bcdafd","version":1,"name":"Cal Sample","email":null,"phone":null,"otherPhone":null,"birthDate":null,"initial":"C","searchName":"cal sample","searchText":"cal sample","accountId":null,"language":null,"smsConsent":0,"archived":0,"mergedInto":null,"erasureAskedAt":null,"erased":0}');
insert into "journalChanges" values (12, 0, 'appointments', 'c4755f64-c0ae-43eb-96c3-7b91b983b486', '01a29259-fe14-774f-b372-27c5e4bcdafd', NULL, '{"id":"c4755f64-c0ae-43eb-96c3-7b91b983b486","version":1,"checklist":"[]","followUp":null,"dueOn":null,"waived":0,"invitedAt":null,"followsId":null,"chainId":null,"chainPlace":0,"waitMinutes":0,"address":"","travelMinutes":0,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804518000000,"end":1804521600000,"patientId":"01a29259-fe14-774f-b372-27c5e4bcdafd","reason":"","visitTypeId":null,"status":"confirmed","arrivedAt":null,"attending":0,"statusReason":"","staffNote":"","withdrawn":0,"createdAt":1803884400000}');
insert into "journalChanges" values (13, 0, 'offers', 'cd10d166-82dc-4913-9f11-058e02e054ab', '01a29259-fdb8-72b9-ac6b-e4d6e0653ad7', '{"id":"cd10d166-82dc-4913-9f11-058e02e054ab","version":1,"start":1804615200000,"end":1804618800000,"entryId":"92ca501e-a8a5-42d8-b5a9-230567ae27ed","patientId":"01a29259-fdb8-72b9-ac6b-e4d6e0653ad7","slotId":"c286bf46-a26f-4e3a-8215-ece98493d75c","resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","state":"open","sendAt":1803884415000,"announced":0,"expiresAt":1803891615000,"appointmentId":null}', '{"id":"cd10d166-82dc-4913-9f11-058e02e054ab","version":2,"start":1804615200000,"end":1804618800000,"entryId":"92ca501e-a8a5-42d8-b5a9-230567ae27ed","patientId":"01a29259-fdb8-72b9-ac6b-e4d6e0653ad7","slotId":"c286bf46-a26f-4e3a-8215-ece98493d75c","resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","state":"open","sendAt":1803884415000,"announced":1,"expiresAt":1803891615000,"appointmentId":null}');
insert into "journalChanges" values (14, 0, 'appointments', 'c4755f64-c0ae-43eb-96c3-7b91b983b486', '01a29259-fe14-774f-b372-27c5e4bcdafd', '{"id":"c4755f64-c0ae-43eb-96c3-7b91b983b486","version":1,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","patientId":"01a29259-fe14-774f-b372-27c5e4bcdafd","status":"confirmed","reason":"","statusReason":"","staffNote":"","withdrawn":0,"visitTypeId":null,"arrivedAt":null,"createdAt":1803884400000,"start":1804518000000,"end":1804521600000,"attending":0,"checklist":"[]","followUp":null,"dueOn":null,"waived":0,"invitedAt":null,"followsId":null,"chainId":null,"chainPlace":0,"waitMinutes":0,"address":"","travelMinutes":0}', '{"id":"c4755f64-c0ae-43eb-96c3-7b91b983b486","version":2,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","patientId":"01a29259-fe14-774f-b372-27c5e4bcdafd","status":"cancelled","reason":"","statusReason":"","staffNote":"","withdrawn":0,"visitTypeId":null,"arrivedAt":null,"createdAt":1803884400000,"start":1804518000000,"end":1804521600000,"attending":0,"checklist":"[]","followUp":null,"dueOn":null,"waived":0,"invitedAt":null,"followsId":null,"chainId":null,"chainPlace":0,"waitMinutes":0,"address":"","travelMinutes":0}');
insert into "journalChanges" values (15, 0, 'departments', '37bc051e-9c8e-4e70-a147-200df6d881bb', NULL, NULL, '{"id":"37bc051e-9c8e-4e70-a147-200df6d881bb","version":1,"name":"General"}');
insert into "journalChanges" values (16, 0, 'blocks', 'a0761541-fc00-4368-bc0e-b94b68c0b8ff', NULL, NULL, '{"id":"a0761541-fc00-4368-bc0e-b94b68c0b8ff","version":1,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804507200000,"end":1804510800000,"title":"Lunch","note":"","privateTo":null}');
insert into "journalChanges" values (17, 0, 'chains', '13c39e0b-ecaf-448d-8c1b-89e476f57619', NULL, NULL, '{"id":"13c39e0b-ecaf-448d-8c1b-89e476f57619","version":1,"kind":"plan","name":"Plan","color":"#7a4fc0"}');
insert into "journalChanges" values (17, 1, 'appointments', '3b22daac-7f78-465b-bfdd-3608775f0361', '01a29259-fdb8-72b9-ac6b-e4d6e0653ad7', '{"id":"3b22daac-7f78-465b-bfdd-3608775f0361","version":1,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","patientId":"01a29259-fdb8-72b9-ac6b-e4d6e0653ad7","status":"waiting","reason":"Cough","statusReason":"","staffNote":"","withdrawn":0,"visitTypeId":"28bb61f3-28a7-4abc-828b-77d4604957f7","arrivedAt":null,"createdAt":1803884400000,"start":1804492800000,"end":1804496400000,"attending":0,"checklist":"[{\"text\":\"Weight\",\"done\":false}]","followUp":"1d","dueOn":"2027-03-09","waived":0,"invitedAt":null,"followsId":null,"chainId":null,"chainPlace":0,"waitMinutes":0,"address":"","travelMinutes":0}', '{"id":"3b22daac-7f78-465b-bfdd-3608775f0361","version":2,"resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","patientId":"01a29259-fdb8-72b9-ac6b-e4d6e0653ad7","status":"waiting","reason":"Cough","statusReason":"","staffNote":"","withdrawn":0,"visitTypeId":"28bb61f3-28a7-4abc-828b-77d4604957f7","arrivedAt":null,"createdAt":1803884400000,"start":1804492800000,"end":1804496400000,"attending":0,"checklist":"[{\"text\":\"Weight\",\"done\":false}]","followUp":"1d","dueOn":"2027-03-09","waived":0,"invitedAt":null,"followsId":null,"chainId":"13c39e0b-ecaf-448d-8c1b-89e476f57619","chainPlace":65536,"waitMinutes":0,"address":"","travelMinutes":0}');
insert into "journalChanges" values (18, 0, 'planTemplates', '34b7138c-b47b-4f42-bffb-55c728ff17d2', NULL, NULL, '{"id":"34b7138c-b47b-4f42-bffb-55c728ff17d2","version":1,"name":"Template","color":"#7a4fc0","steps":"[{\"resourceId\":null,\"visitTypeId\":null,\"minutes\":60,\"waitMinutes\":0}]"}');
insert into "journalChanges" values (19, 0, 'apiKeys', '02128797-be27-4e10-8da4-f7407a8ccfab', NULL, NULL, '{"id":"02128797-be27-4e10-8da4-f7407a8ccfab","version":1,"name":"Practice system","readOnly":0,"secretHash":"l6xCjk4x4cmd9qMRSWcjzTmI7cUtcbMFwfRhecCSmeo","revoked":0,"createdAt":1803884430000}');
insert into "journalChanges" values (21, 0, 'resources', 'd0b54423-bfa5-4dbc-99b5-ea54926487d6', NULL, NULL, '{"id":"d0b54423-bfa5-4dbc-99b5-ea54926487d6","version":1,"kind":"facility","name":"Lab","departmentId":null,"accountId":null,"slotMinutes":60,"gapMinutes":0,"shifts":"[{\"weekdays\":[1,2,3,4,5],\"start\":\"09:00\",\"end\":\"13:00\"},{\"weekdays\":[1,2,3,4,5],\"start\":\"14:00\",\"end\":\"18:00\"}]","keepWeeks":0,"online":1,"archived":0}');
insert into "history" values (2, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'done', 0, 2);
insert into "history" values (3, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'done', 0, 3);
insert into "history" values (6, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'done', 0, 6);
insert into "history" values (7, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'done', 0, 7);
insert into "history" values (8, 'c993a745-677a-435b-a4a5-cf4c93398439', 'done', 0, 8);
insert into "history" values (9, 'c993a745-677a-435b-a4a5-cf4c93398439', 'done', 0, 9);
insert into "history" values (10, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'done', 0, 10);
insert into "history" values (11, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'done', 0, 11);
insert into "history" values (12, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'done', 0, 12);
insert into "history" values (14, '39fd40d8-caf3-4e85-94f4-bc2ef8bef1a5', 'done', 0, 14);
insert into "history" values (15, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'done', 0, 15);
insert into "history" values (16, '39fd40d8-caf3-4e85-94f4-bc2ef8bef1a5', 'done', 0, 16);
insert into "history" values (17, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'done', 0, 17);
insert into "history" values (18, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'done', 0, 18);
insert into "history" values (21, '229c9801-3b76-4456-a27e-ef5944ba67b2', 'done', 0, 21);
insert into "notices" values ('3b22daac-7f78-465b-bfdd-3608775f0361', 1803884445000, '{"status":"waiting","resourceId":"29c5aab9-d63d-400e-b74a-c5604cc31a8b","start":1804492800000,"end":1804496400000,"address":"","invitedAt":null}');
insert into "preferences" values ('c993a745-677a-435b-a4a5-cf4c93398439', NULL, 0, 0, 'y6lge-ZtlSdDauTOA4tfd5R2B7Jv_avx2VykbSJ7s8c');
insert into "waitlist" values ('92ca501e-a8a5-42d8-b5a9-230567ae27ed', 1, 1804546800000, 1804633200000, '01a29259-fdb8-72b9-ac6b-e4d6e0653ad7', NULL, NULL, NULL, NULL, NULL, NULL, 'waiting', 1, 1803884400000);
insert into "offers" values ('cd10d166-82dc-4913-9f11-058e02e054ab', 2, 1804615200000, 1804618800000, '92ca501e-a8a5-42d8-b5a9-230567ae27ed', '01a29259-fdb8-72b9-ac6b-e4d6e0653ad7', 'c286bf46-a26f-4e3a-8215-ece98493d75c', '29c5aab9-d63d-400e-b74a-c5604cc31a8b', 'open', 1803884415000, 1, 1803891615000, NULL);
insert into "links" values ('mhgG7rIlCSl39jCRpOBZqvBeEhmuy-rhCi_zoAVhLJg', NULL, 'cd10d166-82dc-4913-9f11-058e02e054ab', 'patient3@patient.example', 1803884415000, NULL);
insert into "links" values ('I4aaPDMT6Ns3U0X1rO0j5-yDdL9l4QjaMkagawG6vzQ', '3b22daac-7f78-465b-bfdd-3608775f0361', NULL, 'patient3@patient.example', 1803884415000, NULL);
insert into "news" values ('2e976ea9-a94a-48fd-adb1-0e2eb4025bea', NULL, 'cd10d166-82dc-4913-9f11-058e02e054ab', 'offer', 'heard', NULL, 1803884415000, 1803891615000);
insert into "news" values ('f950fc70-c8e5-4a8f-82b7-96033c415457', '3b22daac-7f78-465b-bfdd-3608775f0361', NULL, 'waiting', 'heard', NULL, 1803884415000, 1804496400000);
insert into "news" values ('7be3fe10-c684-466f-af15-7fa8d94602b0', 'c4755f64-c0ae-43eb-96c3-7b91b983b486', NULL, 'confirmed', 'superseded', NULL, 1803884415000, 1804521600000);
insert into "news" values ('aa400e2d-cc41-465f-bae3-095d61a1f785', 'c4755f64-c0ae-43eb-96c3-7b91b983b486', NULL, 'cancelled', 'unheard', NULL, 1803884430000, 1804521600000);
insert into "outbox" values ('ccd17803-1186-43f3-aaa8-c2e6165be0c7', 'mail', 'doctor1@clinic.example', 'Your staff account at Daybook', '', NULL, NULL, NULL, 'sent', 1, NULL, 1803884400000, 1803884535000, 1804143600000);
insert into "outbox" values ('1ebfe155-a287-4a1c-b472-54bf02719bd6', 'mail', 'doctor2@clinic.example', 'Your staff account at Daybook', '', NULL, NULL, NULL, 'sent', 1, NULL, 1803884400000, 1803884535000, 1804143600000);
insert into "outbox" values ('02e88ffb-7eb6-456f-b62f-b640d7a809e6', 'mail', 'patient3@patient.example', 'A time has come free for you: Tuesday 9 March, 7:00 pm', '', NULL, NULL, '2e976ea9-a94a-48fd-adb1-0e2eb4025bea', 'sent', 1, NULL, 1803884415000, 1803884535000, 1803891615000);
insert into "outbox" values ('0dc8913d-566f-4ef9-8584-347f03675f44', 'mail', 'patient3@patient.example', 'Your request is with the doctor: Monday 8 March, 9:00 am', '', NULL, NULL, 'f950fc70-c8e5-4a8f-82b7-96033c415457', 'sent', 1, NULL, 1803884415000, 1803884535000, 1804143615000);
insert into "outbox" values ('6915a51a-9d39-44ae-9fe6-7528855cafd4', 'mail', 'manager@clinic.example', 'A test message from Daybook', 'If you can read this, the portal can send mail.
', '<!doctype html><html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>A test message from Daybook</title></head><body style="max-width:36rem;margin:0 auto;padding:16px;font:16px/1.5 system-ui,sans-serif">
<p>If you can read this, the portal can send mail.</p>
</body></html>', NULL, NULL, 'queued', 0, NULL, 1803884430000, 0, 1803884490000);
insert into "chains" values ('13c39e0b-ecaf-448d-8c1b-89e476f57619', 1, 'plan', 'Plan', '#7a4fc0');
insert into "planTemplates" values ('34b7138c-b47b-4f42-bffb-55c728ff17d2', 1, 'Template', '#7a4fc0', '[{"resourceId":null,"visitTypeId":null,"minutes":60,"waitMinutes":0}]');
insert into "apiKeys" values ('02128797-be27-4e10-8da4-f7407a8ccfab', 1, 'Practice system', 0, 'l6xCjk4x4cmd9qMRSWcjzTmI7cUtcbMFwfRhecCSmeo', 0, 1803884430000);
insert into "webhooks" values ('2ae1bce6-e0c3-486c-b32f-1b8049b7a05f', 'https://receiver.example/', 'whsec_KZp/fQ6olM4nAqM+7HKmsnzZCzCIe4JagkjWBxHtO6c=', 1);
