/** `daybook check`. It only reads, and each rule is one statement, so it can run while the clinic works. */
import { type RawBuilder, sql } from 'kysely';
import { FIRST_SITE } from '../../../contract/sites.js';
import { MINUTE } from '../../../contract/wall-clock.js';
import type { Database } from '../../platform/database/connect.js';
import { appointmentIsLive, inTheWayOf, TRAVEL } from '../../scheduling/appointments/conditions.js';
import { WHOLE_CLINIC } from '../../scheduling/free-time/claims.js';
import { offerIsOpen } from '../../workflows/waitlist/conditions.js';
import { CATALOG } from '../catalog/catalog.js';

export const FILE_DAMAGE = 'The file is damaged';
const IDS_SHOWN = 5;
const GUARDS = [
  'slots_no_overlap_by_resource',
  'appointments_no_overlap_by_resource',
  'appointments_no_overlap_by_patient',
];

const PLACES_GUARD = 'slots_keep_their_places';

/** A query for the ids at fault. */
type Faults = RawBuilder<unknown>;

/** The rows that start before an earlier one of the same owner has ended. */
function startingEarly(
  rows: RawBuilder<unknown>,
  owner: string,
  start = sql`start`,
  end = sql`"end"`,
): Faults {
  return sql`select id from (select id, ${start} as start, max(${end}) over (partition by ${sql.ref(owner)} order by start, id
    rows between unbounded preceding and 1 preceding) as "busyUntil" from ${rows}) as ordered where start < "busyUntil"`;
}

const TAKES_RESOURCE = sql`"otherResourceIds" <> '[]' and "otherResourceIds" like '%"' || resources.id || '"%'`;

const GROUP_SLOT = sql`slots."resourceId" = appointments."resourceId" and slots.start = appointments.start
  and slots."end" = appointments."end" and slots.places > 1 and "squeezeIn" = 0 and "travelMinutes" = 0`;

/** What must be alone on each calendar, read from the appointments and not their claims. A group counts as one. */
const EXCLUSIVE = sql`(select min(id) as id, "resourceId", start, "end", "travelMinutes" from (
    select appointments.id, coalesce(slots.id, appointments.id) as party, appointments."resourceId", appointments.start, appointments."end", "travelMinutes"
    from appointments left join slots on ${GROUP_SLOT} where ${appointmentIsLive} and "squeezeIn" = 0
    union all select appointments.id, coalesce(slots.id, appointments.id), resources.id, appointments.start, appointments."end", "travelMinutes"
    from appointments join resources on ${TAKES_RESOURCE} left join slots on ${GROUP_SLOT} where ${appointmentIsLive}
  ) as taken group by party, "resourceId", start, "end", "travelMinutes") as appointments`;

const CLAIMS_DUE = sql`select id as "ownerId", "resourceId", start, "end", "travelMinutes" from appointments where ${appointmentIsLive}
  union all select appointments.id, resources.id, start, "end", "travelMinutes" from appointments join resources on ${TAKES_RESOURCE} where ${appointmentIsLive}
  union all select id, "resourceId", start, "end", 0 from offers where ${offerIsOpen}
  union all select offers.id, resources.id, start, "end", 0 from offers join resources on ${TAKES_RESOURCE} where ${offerIsOpen}
  union all select id, coalesce("resourceId", ${sql.lit(WHOLE_CLINIC)}), start, "end", 0 from blocks`;

function invariants({ engine }: Database): Record<string, Faults> {
  const live = sql`appointments where ${appointmentIsLive}`;
  const json = sql.raw(engine === 'postgres' ? 'after::json' : 'after');
  const everyRow = sql.join(
    Object.keys(CATALOG.tables).map(
      (table) => sql`select ${sql.lit(table)} as "tableName", id, version from ${sql.table(table)}`,
    ),
    sql` union all `,
  );
  const guards =
    engine === 'postgres'
      ? [...GUARDS, 'groups_no_overlap_by_resource', PLACES_GUARD]
      : [...GUARDS.flatMap((name) => [`${name}_on_insert`, `${name}_on_update`]), PLACES_GUARD];

  return {
    'Slots overlap': startingEarly(sql`slots`, 'resourceId'),
    'Appointments of one calendar overlap': startingEarly(EXCLUSIVE, 'resourceId'),
    'A group has more patients than places': sql`select slots.id from slots join appointments on ${GROUP_SLOT}
      where ${appointmentIsLive} group by slots.id, slots.places having count(*) > slots.places`,
    'A patient is in two places at once': startingEarly(live, 'patientId'),
    'Travel time is not clear': sql`${startingEarly(EXCLUSIVE, 'resourceId', sql`start - ${TRAVEL}`)} union ${startingEarly(EXCLUSIVE, 'resourceId', undefined, sql`"end" + ${TRAVEL}`)}`,
    'Steps are out of order, or of two patients': sql`select id from (select id, start, "waitMinutes", "patientId",
      lag("end") over chain as "endBefore", lag("patientId") over chain as "patientBefore" from ${live} and "chainId" is not null
      window chain as (partition by "chainId" order by "chainPlace")) as steps
      where start < "endBefore" + cast("waitMinutes" as bigint) * ${sql.lit(MINUTE)} or "patientId" <> "patientBefore"`,
    'A follow-up comes before its visit': sql`select later.id from appointments as later join appointments on appointments.id = later."followsId"
      where ${appointmentIsLive} and later.status in ('waiting', 'confirmed', 'arrived', 'completed') and later.start < appointments."end"`,
    'A time on offer is taken': sql`select id from offers where ${offerIsOpen} and exists (select 1 from ${live}
      and (appointments."resourceId" = offers."resourceId" or offers."otherResourceIds" like '%"' || appointments."resourceId" || '"%'
        or appointments."otherResourceIds" like '%"' || offers."resourceId" || '"%') and ${inTheWayOf('offers')}
      and not exists (select 1 from slots where slots.id = offers."slotId" and ${GROUP_SLOT}))`,
    // An older backup gets its first site only when a server opens it.
    'Appointments are at a site that is missing': sql`select id from ${live} and "siteId" <> ${sql.lit(FIRST_SITE)}
      and not exists (select 1 from sites where sites.id = "siteId")`,
    'Claims do not match what occupies the calendars': sql`select "ownerId" as id from (
      ${CLAIMS_DUE} union all select "ownerId", "resourceId", start, "end", "travelMinutes" from claims
    ) as both_sides group by "ownerId", "resourceId", start, "end", "travelMinutes" having count(*) <> 2`,
    'Rows are not as the journal last left them': sql`select "rowId" as id from (select "tableName", "rowId", after, row_number() over
      (partition by "tableName", "rowId" order by "entrySeq" desc, position desc) as age from "journalChanges") as changes
      left join (${everyRow}) as stored on stored."tableName" = changes."tableName" and stored.id = "rowId"
      where age = 1 and coalesce(cast(${json} ->> 'version' as integer), 0) <> coalesce(stored.version, 0)`,
    'Guards against overlaps are missing': sql`select id from (${sql.join(
      guards.map((name) => sql`select ${sql.lit(name)} as id`),
      sql` union all `,
    )}) as guards
      where id not in (${sql.raw(engine === 'postgres' ? 'select conname from pg_constraint union select tgname from pg_trigger' : 'select name from sqlite_schema')})`,
  };
}

const STORAGE: Record<Database['engine'], Record<string, Faults>> = {
  sqlite: {
    [FILE_DAMAGE]: sql`select integrity_check as id from pragma_integrity_check where integrity_check <> 'ok'`,
    'Rows refer to others that are missing': sql`select "table" || ' → ' || parent as id from pragma_foreign_key_check`,
  },
  postgres: {
    'Indexes or constraints are not valid': sql`select cast(indexrelid::regclass as text) as id from pg_index where not indisvalid
      union select conname from pg_constraint where not convalidated`,
  },
};

/** One line for each kind of fault, with ids and no personal data. */
export async function faultsIn(database: Database): Promise<string[]> {
  const faults: string[] = [];
  for (const [fault, query] of Object.entries({
    ...STORAGE[database.engine],
    ...invariants(database),
  })) {
    const { rows } = await sql<{ id: string }>`${query} limit ${sql.lit(IDS_SHOWN + 1)}`.execute(
      database.db,
    );
    const ids = rows.map(({ id }, index) => (index < IDS_SHOWN ? id : '…'));
    if (ids.length > 0) faults.push(`${fault}: ${ids.join(', ')}`);
  }
  return faults;
}
