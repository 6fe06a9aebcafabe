/**
 * What occupies a calendar. Triggers keep a claim for each live appointment, open offer and block, on each calendar that
 * it takes, so whoever asks about free time reads this one table, and no code writes to it.
 */
import { type Compilable, sql, type SqlBool } from 'kysely';
import { LIMITS } from '../../../contract/limits.js';
import { MINUTE } from '../../../contract/wall-clock.js';
import { precompiled } from '../../platform/database/precompiled.js';
import { edgesOf, LONGEST_SPAN } from '../../platform/database/spans.js';
import type { Db, Span } from '../../platform/database/tables.js';
import { areTooClose, type Placed, type Travelled, withTravel } from './spans.js';

export interface Claim extends Placed {
  /** The id of the appointment, offer or block. */
  ownerId: string;
  /**
   * The database refuses two appointments that overlap, unless they have seats in one group. The other kinds may
   * overlap anything. Nothing makes busy time from an `outside` calendar yet.
   */
  kind: 'appointment' | 'squeeze-in' | 'offer' | 'block' | 'outside';
  travelMinutes: number;
  patientId: string | null;
  /** For an offer, when its patient is told; until then it can be taken back unseen. 0 for other kinds. */
  firmAt: number;
  /** Set for the closure of one site. */
  siteId: string | null;
  /** The group slot in which it has a place. */
  groupId: string | null;
  /** Which of the group's `places` an appointment has. */
  seat: number | null;
  places: number | null;
}

declare module '../../platform/database/tables.js' {
  interface Tables {
    claims: Claim;
  }
}

/** The `resourceId` of a closure's claim. */
export const WHOLE_CLINIC = '*';

export const LONGEST_TRAVEL = LIMITS.travelMinutes * MINUTE;

/** Written as literals and not parameters, so that the database can use the partial indexes. */
export const claimIsExclusive = sql<SqlBool>`claims.kind = 'appointment'`;
export const claimMayOverlap = sql<SqlBool>`claims.kind <> 'appointment'`;

/** The calendar's gap applies around visits, and around offers, which may become visits. */
export function needsGap({ kind }: Claim): boolean {
  return kind !== 'block' && kind !== 'outside';
}

/** False for the closure of another site. */
export function appliesAt({ siteId }: Claim, site: string): boolean {
  return siteId === null || siteId === site;
}

export const TRAVEL_OF_CLAIM = sql`claims."travelMinutes" * ${sql.lit(MINUTE)}`;

function claimsOver(db: Db, resourceIds: string[], span: Span): Compilable<Claim> {
  const [start, end] = edgesOf(span);
  // As sums, these cannot mislead the planner into reading a calendar's whole past by the primary key.
  const claims = db
    .selectFrom('claims')
    .selectAll()
    .where(
      sql<SqlBool>`claims.start - ${TRAVEL_OF_CLAIM} < ${end} and claims."end" + ${TRAVEL_OF_CLAIM} > ${start}`,
    );
  return claims
    .where('resourceId', 'in', resourceIds)
    .where(claimIsExclusive)
    .where(
      sql<SqlBool>`claims.start > ${start} - ${sql.lit(LONGEST_SPAN + LONGEST_TRAVEL)} and claims.start < ${end} + ${sql.lit(LONGEST_TRAVEL)}`,
    )
    .unionAll(
      claims
        .where('resourceId', 'in', [...resourceIds, WHOLE_CLINIC])
        .where(claimMayOverlap)
        .where(sql<SqlBool>`claims."end" > ${start} - ${sql.lit(LONGEST_TRAVEL)}`),
    );
}

const claimsOfOne = precompiled((db, place: Placed) => claimsOver(db, [place.resourceId], place));

/** The claims of these calendars, and the closures, that come within so many minutes of the span with their travel. */
export async function claimsNear(
  db: Db,
  resourceIds: string[],
  span: Span,
  minutes: number,
): Promise<Claim[]> {
  const reach = withTravel({ ...span, travelMinutes: minutes });
  const [resourceId, another] = resourceIds;
  if (resourceId === undefined) return [];
  if (another === undefined) return claimsOfOne(db, { resourceId, ...reach });
  return (await db.executeQuery<Claim>(claimsOver(db, resourceIds, reach).compile())).rows;
}

/** What keeps a visit from exactly this time, whether or not there are slots under it. */
export async function obstaclesTo(
  db: Db,
  visit: Placed & Travelled & { id: string; siteId: string },
  gapMinutes = 0,
): Promise<Claim[]> {
  return (
    await claimsNear(db, [visit.resourceId], visit, Math.max(visit.travelMinutes, gapMinutes))
  )
    .filter(
      (claim) =>
        claim.ownerId !== visit.id &&
        appliesAt(claim, visit.siteId) &&
        areTooClose(claim, visit, needsGap(claim) ? gapMinutes : 0),
    )
    .sort((a, b) => a.start - b.start);
}

/** An appointment or a squeeze-in. */
export function isVisit({ kind, patientId }: Claim): boolean {
  return patientId !== null && kind !== 'offer';
}
