import { type Kysely, sql } from 'kysely';
import type { Engine } from '../connect.js';

const LIVE = `status in ('waiting', 'confirmed', 'arrived', 'completed', 'no-show')`;
const LONGEST_SPAN = 86_400_000;
const GUARD = 'appointments_no_overlap_by_resource';
const COLUMNS =
  '"resourceId", start, "ownerId", "end", kind, "travelMinutes", "patientId", "firmAt"';

/** A table whose rows occupy a calendar. Each part is SQL about the row under the given name. */
interface Source {
  table: string;
  calendar: (row: string) => string;
  occupies: (row: string) => string;
  /** The claim's kind, travel, patient and `firmAt`. */
  details: (row: string) => string;
}

const SOURCES: Source[] = [
  {
    table: 'appointments',
    calendar: (row) => `${row}."resourceId"`,
    occupies: (row) => `${row}.${LIVE}`,
    details: (row) => `'appointment', ${row}."travelMinutes", ${row}."patientId", 0`,
  },
  {
    table: 'offers',
    calendar: (row) => `${row}."resourceId"`,
    occupies: (row) => `${row}.state = 'open'`,
    details: (row) => `'offer', 0, ${row}."patientId", ${row}."sendAt"`,
  },
  {
    table: 'blocks',
    calendar: (row) => `coalesce(${row}."resourceId", '*')`,
    occupies: () => 'true',
    details: () => `'block', 0, cast(null as text), 0`,
  },
];

function claimOf({ calendar, details }: Source, row: string): string {
  return `${calendar(row)}, ${row}.start, ${row}.id, ${row}."end", ${details(row)}`;
}

function table(engine: Engine): string[] {
  const covering = engine === 'postgres' ? 'include ("end", kind, "travelMinutes")' : '';
  return [
    `create table claims ("resourceId" text not null, start bigint not null, "ownerId" text not null,
      "end" bigint not null,
      kind text not null check (kind in ('appointment', 'squeeze-in', 'offer', 'block', 'outside')),
      "travelMinutes" integer not null default 0, "patientId" text, "firmAt" bigint not null default 0,
      seat integer, places integer,
      check ("end" > start and (kind <> 'appointment' or "end" - start <= ${LONGEST_SPAN})),
      check (seat is null or (places is not null and seat between 1 and places)),
      primary key ("resourceId", start, "ownerId") ${covering}) ${engine === 'sqlite' ? 'without rowid' : ''}`,
    ...SOURCES.map(
      (source) => `insert into claims (${COLUMNS})
        select ${claimOf(source, 'source')} from ${source.table} as source where ${source.occupies('source')}`,
    ),
    `create index claims_overlapping on claims ("resourceId", "end", start, kind, "travelMinutes") where kind <> 'appointment'`,
    `create index claims_travelling on claims ("resourceId", start) where "travelMinutes" > 0`,
    'drop index appointments_live',
    'drop index appointments_travelling',
  ];
}

/** Triggers keep the claims, so that no code can change a row and forget its claim. */
function triggers(engine: Engine, source: Source): string[] {
  const { table, calendar, occupies } = source;
  const add = `insert into claims (${COLUMNS}) select ${claimOf(source, 'new')} where ${occupies('new')};`;
  const remove = `delete from claims
    where "resourceId" = ${calendar('old')} and start = old.start and "ownerId" = old.id;`;
  const factsOf = (row: string): string => `(${claimOf(source, row)}, ${occupies(row)})`;
  const differs = `${factsOf('old')} is distinct from ${factsOf('new')}`;

  return Object.entries({ insert: add, update: remove + add, delete: remove }).flatMap(
    ([event, body]) => {
      const name = `${table}_claim_on_${event}`;
      const head = `create trigger ${name} after ${event} on ${table} for each row ${event === 'update' ? `when (${differs})` : ''}`;
      return engine === 'sqlite'
        ? `${head} begin ${body} end`
        : [
            `create or replace function ${name}() returns trigger language plpgsql as $$ begin ${body} return null; end $$`,
            `${head} execute function ${name}()`,
          ];
    },
  );
}

/** The guard moves from the appointments to their claims. Two may overlap only on different seats of a group. */
function guard(engine: Engine): string[] {
  if (engine === 'postgres') {
    return [
      `alter table appointments drop constraint if exists ${GUARD}`,
      `alter table claims add constraint ${GUARD} exclude using gist
        ("resourceId" with =, int8range(start, "end") with &&, int4range(seat, seat, '[]') with &&)
        where (kind = 'appointment')`,
    ];
  }
  return Object.entries({ insert: 'new', update: 'old' }).flatMap(([event, self]) => [
    `drop trigger if exists ${GUARD}_on_${event}`,
    `create trigger ${GUARD}_on_${event} before ${event} on claims when new.kind = 'appointment' begin
      select raise(abort, '${GUARD}') where exists (
        select 1 from claims where "resourceId" = new."resourceId" and "ownerId" <> ${self}."ownerId"
          and kind = 'appointment' and coalesce(seat = new.seat, true)
          and start > new.start - ${LONGEST_SPAN} and start < new."end" and "end" > new.start);
    end`,
  ]);
}

const MISSED_TIMES = [
  'alter table offers add column "seenSeq" bigint not null default 0',
  `create table "freedTimes" ("afterSeq" bigint not null, "resourceId" text, start bigint not null,
    "end" bigint not null, "leftBy" text)`,
  'create index freed_by_seq on "freedTimes" ("afterSeq")',
];

export async function claims(db: Kysely<unknown>, engine: Engine): Promise<void> {
  const statements = [
    ...table(engine),
    ...guard(engine),
    ...SOURCES.flatMap((source) => triggers(engine, source)),
    ...MISSED_TIMES,
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);
}
