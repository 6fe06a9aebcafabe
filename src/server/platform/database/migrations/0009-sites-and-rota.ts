import { type Kysely, sql } from 'kysely';
import type { Engine } from '../connect.js';

const LIVE = `status in ('waiting', 'confirmed', 'arrived', 'completed', 'no-show')`;
const LONGEST_SPAN = 86_400_000;
const GUARD = 'appointments_no_overlap_by_resource';
const SITE = `"siteId" text not null default 'main'`;
const OTHERS = `"otherResourceIds" text not null default '[]'`;

const NEW_COLUMNS = {
  resources: [`title text not null default ''`],
  visitTypes: [`mode text not null default 'in-person'`, `needs text not null default '[]'`],
  slots: [
    SITE,
    `label text not null default ''`,
    '"visitTypeIds" text',
    'online integer not null default 1',
    '"release" text',
    '"opensAt" bigint not null default 0',
    'places integer not null default 1',
  ],
  appointments: [
    SITE,
    OTHERS,
    `mode text not null default 'in-person'`,
    '"videoRoom" text',
    '"squeezeIn" integer not null default 0',
  ],
  offers: [SITE, OTHERS, '"inGroup" integer not null default 0'],
  blocks: ['"siteId" text', '"repeatId" text'],
  claims: ['"siteId" text', '"groupId" text'],
};

const TABLES = [
  `create table sites (id text not null primary key, version integer not null, name text not null,
    address text not null, phone text not null, directions text not null, archived integer not null)`,
  ...Object.entries(NEW_COLUMNS).flatMap(([table, columns]) =>
    columns.map((column) => `alter table "${table}" add column ${column}`),
  ),
  'drop index slots_by_resource',
  `create index slots_by_resource on slots
    ("resourceId", start, id, "end", version, "siteId", places, online, "opensAt", "visitTypeIds", "release", label)`,
  'create index slots_to_open on slots ("opensAt") where "opensAt" > 0',
  `create index appointments_with_others on appointments ("otherResourceIds", "resourceId") where "otherResourceIds" <> '[]'`,
  'create index blocks_by_repeat on blocks ("repeatId") where "repeatId" is not null',
  'create index claims_by_group on claims ("groupId", seat) where "groupId" is not null',
  'drop index offers_one_for_a_time',
  `create unique index offers_one_for_a_time on offers ("resourceId", start) where state = 'open' and "inGroup" = 0`,
];

function trigger(engine: Engine, name: string, when: string, body: string): string[] {
  return engine === 'sqlite'
    ? [`drop trigger if exists ${name}`, `create trigger ${name} ${when} begin ${body} end`]
    : [
        `create or replace function ${name}() returns trigger language plpgsql as $$ begin ${body} return null; end $$`,
        `create or replace trigger ${name} ${when} execute function ${name}()`,
      ];
}

const CLAIM =
  'claims ("resourceId", start, "ownerId", "end", kind, "travelMinutes", "patientId", "firmAt", "siteId", "groupId", seat, places)';

const SEATS = 'from claims as taken where taken."groupId" = slot.id';
/** The lowest free seat. In a full group it is one too many, which the table's check refuses. */
const NEXT_SEAT = `case when slot.id is null then null
  when (select count(distinct seat) ${SEATS}) >= slot.places then slot.places + 1
  when not exists (select 1 ${SEATS} and seat = 1) then 1
  else (select min(seat) + 1 ${SEATS}
    and not exists (select 1 from claims as next where next."groupId" = slot.id and next.seat = taken.seat + 1)) end`;

/** A table whose rows occupy a calendar. */
interface Source {
  table: string;
  /** The claims are made anew when one of these changes. */
  facts: (row: string) => string;
  /** A query for the claim on the row's own calendar. */
  claim: string;
  hasOthers: boolean;
}

function columnsOf(row: string, names: string): string {
  return names
    .split(' ')
    .map((name) => `${row}."${name}"`)
    .join();
}

const SOURCES: Source[] = [
  {
    table: 'appointments',
    facts: (row) =>
      `${columnsOf(row, 'id resourceId start end travelMinutes patientId otherResourceIds squeezeIn')}, ${row}.${LIVE}`,
    // A visit has a place in a group if it has exactly the time of a group slot.
    claim: `select new."resourceId", new.start, new.id, new."end",
        case when new."squeezeIn" = 1 then 'squeeze-in' else 'appointment' end,
        new."travelMinutes", new."patientId", 0, null, slot.id, ${NEXT_SEAT}, slot.places
      from (select 1) as one left join slots as slot on slot."resourceId" = new."resourceId" and slot.start = new.start
        and slot."end" = new."end" and slot.places > 1 and new."squeezeIn" = 0 and new."travelMinutes" = 0
      where new.${LIVE}`,
    hasOthers: true,
  },
  {
    table: 'offers',
    facts: (row) =>
      `${columnsOf(row, 'id resourceId start end patientId sendAt otherResourceIds inGroup slotId')}, ${row}.state = 'open'`,
    claim: `select new."resourceId", new.start, new.id, new."end", 'offer', 0, new."patientId", new."sendAt", null,
      case when new."inGroup" = 1 then new."slotId" end, null, null where new.state = 'open'`,
    hasOthers: true,
  },
  {
    table: 'blocks',
    facts: (row) => columnsOf(row, 'id resourceId start end siteId'),
    claim: `select coalesce(new."resourceId", '*'), new.start, new.id, new."end", 'block', 0, null, 0, new."siteId", null, null, null`,
    hasOthers: false,
  },
];

function claimTriggers(engine: Engine, { table, facts, claim, hasOthers }: Source): string[] {
  const othersOf = (row: string): string =>
    engine === 'sqlite'
      ? `json_each(${row}."otherResourceIds") as other`
      : `json_array_elements_text(cast(${row}."otherResourceIds" as json)) as other (value)`;
  const onOthers = (row: string, statement: string): string => {
    if (!hasOthers) return '';
    const hasAny = `${row}."otherResourceIds" <> '[]'`;
    return engine === 'sqlite'
      ? `${statement} and ${hasAny};`
      : `if ${hasAny} then ${statement}; end if;`;
  };

  // A squeeze-in may overlap on its own calendar only. Its room is taken like any other.
  const add = `insert into ${CLAIM} ${claim}; ${onOthers(
    'new',
    `insert into ${CLAIM} select other.value, own.start, own."ownerId", own."end",
      case when own.kind = 'offer' then 'offer' else 'appointment' end,
      own."travelMinutes", own."patientId", own."firmAt", null, own."groupId", own.seat, own.places
    from claims as own, ${othersOf('new')} where own."resourceId" = new."resourceId" and own.start = new.start and own."ownerId" = new.id`,
  )}`;
  const removeOn = (calendars: string): string =>
    `delete from claims where "resourceId" ${calendars} and start = old.start and "ownerId" = old.id`;
  const remove = `${removeOn(`= coalesce(old."resourceId", '*')`)};
    ${onOthers('old', removeOn(`in (select other.value from ${othersOf('old')})`))}`;

  const differs = `when ((${facts('old')}) is distinct from (${facts('new')}))`;
  return Object.entries({ insert: add, update: remove + add, delete: remove }).flatMap(
    ([event, body]) =>
      trigger(
        engine,
        `${table}_claim_on_${event}`,
        `after ${event} on ${table} for each row ${event === 'update' ? differs : ''}`,
        body,
      ),
  );
}

/** A slot cannot get fewer places than are taken. When it becomes a group, its one visit gets the first seat. */
function placesTrigger(engine: Engine): string[] {
  const isOverfull =
    '(select count(distinct seat) from claims where "groupId" = new.id) > new.places';
  const refuse =
    engine === 'sqlite'
      ? `select raise(abort, 'slots_keep_their_places') where ${isOverfull};`
      : `if ${isOverfull} then raise check_violation using message = 'slots_keep_their_places'; end if;`;
  return trigger(
    engine,
    'slots_keep_their_places',
    'after update of places on slots for each row when (old.places <> new.places)',
    `${refuse}
    update claims set "groupId" = new.id, seat = 1, places = new.places
    where new.places > 1 and "groupId" is null and start = new.start and "resourceId" in (select id from resources)
      and "ownerId" in (select id from appointments where "resourceId" = new."resourceId" and start = new.start
        and "end" = new."end" and "squeezeIn" = 0 and "travelMinutes" = 0);`,
  );
}

/** Two groups may not share a room, whatever their seats. */
function groupGuard(engine: Engine): string[] {
  if (engine === 'postgres') {
    return [
      `alter table claims add constraint groups_no_overlap_by_resource exclude using gist
        ("resourceId" with =, int8range(start, "end") with &&, "groupId" with <>)
        where (kind = 'appointment' and "groupId" is not null)`,
    ];
  }
  return Object.entries({ insert: 'new', update: 'old' }).flatMap(([event, self]) =>
    trigger(
      engine,
      `${GUARD}_on_${event}`,
      `before ${event} on claims when new.kind = 'appointment'`,
      `select raise(abort, '${GUARD}') where exists (
        select 1 from claims where "resourceId" = new."resourceId" and "ownerId" <> ${self}."ownerId"
          and start > new.start - ${LONGEST_SPAN} and start < new."end" and "end" > new.start
          and kind = 'appointment' and (coalesce(seat = new.seat, true) or "groupId" <> new."groupId"));`,
    ),
  );
}

export async function sitesAndRota(db: Kysely<unknown>, engine: Engine): Promise<void> {
  const statements = [
    ...TABLES,
    ...SOURCES.flatMap((source) => claimTriggers(engine, source)),
    ...placesTrigger(engine),
    ...groupGuard(engine),
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);
}
