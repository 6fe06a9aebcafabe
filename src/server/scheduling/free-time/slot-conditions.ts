/** Whether a slot is free, as conditions on a row of `slots`. A slot stores no status: its claims decide. */
import { type RawBuilder, sql, type SqlBool } from 'kysely';
import { LIMITS } from '../../../contract/limits.js';
import { MINUTE } from '../../../contract/wall-clock.js';
import { edgesOf, LONGEST_SPAN, overlapping } from '../../platform/database/spans.js';
import type { Span } from '../../platform/database/tables.js';
import { claimIsExclusive, claimMayOverlap, WHOLE_CLINIC } from './claims.js';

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
const TRAVEL_OF_CLAIM = sql`claims."travelMinutes" * ${sql.lit(MINUTE)}`;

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

/** A home visit that starts later needs some of the time for its travel. */
function isTravelledThrough(target: Target): RawBuilder<SqlBool> {
  const [start, end] = target.edges;
  return sql`exists (select 1 from ${claimsOn(target)} and claims."travelMinutes" > 0
    and claims.start > ${start} and claims.start < ${end} + ${sql.lit(LIMITS.travelMinutes * MINUTE)}
    and claims.start - ${TRAVEL_OF_CLAIM} < ${end})`;
}

/** Whether a block, an offer or another claim of a kind that may overlap covers some of the target. */
function isCovered(target: Target): RawBuilder<SqlBool> {
  const [start, end] = target.edges;
  return sql`exists (select 1 from ${claimsOn(target)} and ${claimMayOverlap}
    and claims."end" > ${start} and claims.start < ${end})`;
}

function isClosed(target: Target): RawBuilder<SqlBool> {
  return isCovered({ ...target, calendar: sql.lit(WHOLE_CLINIC) });
}

const RARE_REASONS = [isTravelledThrough, isCovered, isClosed];

/**
 * `around` spans all the slots of the query. The database tests each rare reason on it once, and skips the test for
 * each slot if nothing is found.
 */
function isFree(counts: RawBuilder<SqlBool>, around?: Target): RawBuilder<SqlBool> {
  const slot = { ...THE_SLOT, counts };
  const reasons = RARE_REASONS.map((reason) =>
    around ? sql`(${reason(around)} and ${reason(slot)})` : reason(slot),
  );
  return sql`(not ${sql.join([isReached(slot), ...reasons], sql` and not `)})`;
}

export const slotIsFree = isFree(ANY);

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

export const slotIsBooked = sql<SqlBool>`exists (select 1 from ${visitsOverSlot} and claims.kind <> 'offer')`;

/** True if a patient has the slot, or has been told that they can. */
export function slotIsPromised(now: number): RawBuilder<SqlBool> {
  return sql`exists (select 1 from ${visitsOverSlot} and claims."firmAt" <= ${now})`;
}
