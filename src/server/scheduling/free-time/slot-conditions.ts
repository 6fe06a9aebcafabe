/** Whether a slot is free, as conditions on a row of `slots`. A slot stores no status: its claims decide. */
import { type RawBuilder, sql, type SqlBool } from 'kysely';
import { edgesOf, LONGEST_SPAN, overlapping } from '../../platform/database/spans.js';
import type { Span } from '../../platform/database/tables.js';
import {
  claimIsExclusive,
  claimMayOverlap,
  LONGEST_TRAVEL,
  TRAVEL_OF_CLAIM,
  WHOLE_CLINIC,
} from './claims.js';

type Edges = [start: RawBuilder<number>, end: RawBuilder<number>];

/** Some time on a calendar, and the claims that count there. */
interface Target {
  calendar: RawBuilder<unknown>;
  edges: Edges;
  counts: RawBuilder<SqlBool>;
}

const ANY = sql<SqlBool>`true`;
const THE_SLOT: Target = {
  calendar: sql`slots."resourceId"`,
  edges: edgesOf('slots'),
  counts: ANY,
};

function claimsOn({ calendar, counts }: Target): RawBuilder<unknown> {
  return sql`claims where claims."resourceId" = ${calendar} and ${counts}`;
}

/**
 * Whether an appointment or the travel after it overlaps the target. Appointments keep clear of each other's
 * travel, so only the last one that starts before the target's end needs checking.
 */
function isReached(target: Target): RawBuilder<SqlBool> {
  const [start, end] = target.edges;
  return sql`(coalesce((select claims."end" + ${TRAVEL_OF_CLAIM} from ${claimsOn(target)} and ${claimIsExclusive}
    and claims.start < ${end} order by claims.start desc limit 1), 0) > ${start})`;
}

/** The home visits that start later, and need some of the time for their travel. */
function travelThrough(target: Target): RawBuilder<unknown> {
  const [start, end] = target.edges;
  return sql`${claimsOn(target)} and claims."travelMinutes" > 0
    and claims.start > ${start} and claims.start < ${end} + ${sql.lit(LONGEST_TRAVEL)}
    and claims.start - ${TRAVEL_OF_CLAIM} < ${end}`;
}

/** The blocks and offers over the time, and whatever else may overlap. Adding 0 keeps the planner off the primary key. */
function coversOver(target: Target): RawBuilder<unknown> {
  const [start, end] = target.edges;
  return sql`${claimsOn(target)} and ${claimMayOverlap} and claims."end" > ${start} and claims.start + 0 < ${end}`;
}

function closuresOver(target: Target): RawBuilder<unknown> {
  return coversOver({ ...target, calendar: sql.lit(WHOLE_CLINIC) });
}

const AT_ITS_SITE = sql`and coalesce(claims."siteId", slots."siteId") = slots."siteId"`;

/**
 * `around` holds every slot of the query. The database then finds once where the rarer claims begin and end, and
 * looks for them only at the slots in between.
 */
function isClear(counts: RawBuilder<SqlBool>, around?: Target): RawBuilder<SqlBool> {
  const slot = { ...THE_SLOT, counts };
  const reasons = [travelThrough, coversOver, closuresOver].map((rare) => {
    const isTaken = sql`exists (select 1 from ${rare(slot)} ${rare === closuresOver ? AT_ITS_SITE : sql``})`;
    if (!around) return isTaken;
    return sql`(slots.start < (select coalesce(max(claims."end"), 0) from ${rare(around)})
      and slots."end" > (select min(claims.start - ${TRAVEL_OF_CLAIM}) from ${rare(around)}) and ${isTaken})`;
  });
  return sql`(not ${sql.join([isReached(slot), ...reasons], sql` and not `)})`;
}

function placesTaken(counts: RawBuilder<SqlBool>): RawBuilder<number> {
  return sql`(select count(distinct claims."ownerId") from claims where claims."groupId" = slots.id and ${counts})`;
}

/** A group slot is free while it has a place, and nothing but its own group is in the way. */
function isFree(counts: RawBuilder<SqlBool>, around?: Target): RawBuilder<SqlBool> {
  const isOutsider = sql<SqlBool>`${counts} and coalesce(claims."groupId", '') <> slots.id`;
  return sql`(case when slots.places = 1 then ${isClear(counts, around)}
    else ${placesTaken(counts)} < slots.places and ${isClear(isOutsider)} end)`;
}

export const slotIsFree = isFree(ANY);

export const placesBooked = placesTaken(claimIsExclusive);

/** For a slot that is known to be free. */
export const placesLeft = sql<number>`case when slots.places = 1 then 1 else slots.places - ${placesTaken(ANY)} end`;

/** Like `slotIsFree`, but quicker, for the slots of one calendar that start within a span. */
export function slotIsFreeWithin(resourceId: string, starts: Span): RawBuilder<SqlBool> {
  const [start, end] = edgesOf(starts);
  return isFree(ANY, {
    calendar: sql`${resourceId}`,
    edges: [start, sql`${end} + ${sql.lit(LONGEST_SPAN)}`],
    counts: ANY,
  });
}

/** Like `slotIsFree`, ignoring one appointment that is about to move. */
export function slotIsFreeWithout(ownerId: string | undefined): RawBuilder<SqlBool> {
  return ownerId ? isFree(sql`claims."ownerId" <> ${ownerId}`) : slotIsFree;
}

/** Free, or only held for the waitlist. */
export const slotIsFreeOrHeld = isFree(sql`claims.kind <> 'offer'`);

/** The claims of patients' visits and offers over some of the slot, for the `from` of a query. */
export const visitsOverSlot = sql`${claimsOn(THE_SLOT)} and ${overlapping('claims', 'slots')} and claims."patientId" is not null`;

/** Without it PostgreSQL joins by calendar alone, and compares each slot with every claim there. */
const SLOT_BY_SLOT = sql`limit 1 offset 0`;

export const slotIsBooked = sql<SqlBool>`exists (select 1 from ${visitsOverSlot} and claims.kind <> 'offer' ${SLOT_BY_SLOT})`;

const BLOCKS_ON_THE_SLOT: Target = { ...THE_SLOT, counts: sql`claims.kind = 'block'` };

/** Under a block or a closure, with no patient in it. */
export const slotIsOnlyBlocked = sql<SqlBool>`((exists (select 1 from ${coversOver(BLOCKS_ON_THE_SLOT)})
  or exists (select 1 from ${closuresOver(BLOCKS_ON_THE_SLOT)} ${AT_ITS_SITE})) and not ${slotIsBooked})`;

/** True if a patient has the slot, or has been told that they can. */
export function slotIsPromised(now: number, apartFrom: string[]): RawBuilder<SqlBool> {
  return sql`exists (select 1 from ${visitsOverSlot} and claims."firmAt" <= ${now}
    and claims."ownerId" not in (${sql.join(['', ...apartFrom])}) ${SLOT_BY_SLOT})`;
}
