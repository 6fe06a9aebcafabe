import { sql } from 'kysely';
import { ratesOf } from '../../../contract/rates.js';
import type { ReportCounts, ReportQuery, ReportRow } from '../../../contract/schemas/reports.js';
import {
  addDays,
  type DateRange,
  daysFrom,
  MINUTE,
  startOfWeek,
} from '../../../contract/wall-clock.js';
import { findResource } from '../../directory/resources/queries.js';
import { findSite } from '../../directory/sites/queries.js';
import type { Db, Span } from '../../platform/database/tables.js';
import type { Scope } from '../../platform/scope/context.js';
import { readRange } from '../../platform/time/read-times.js';
import { appointmentIsLive } from '../../scheduling/appointments/conditions.js';
import { slotIsBooked, slotIsFreeOrHeld } from '../../scheduling/free-time/slot-conditions.js';
import { daysToThirdNext } from './waits.js';

const NOTHING: ReportCounts = {
  offeredMinutes: 0,
  bookedMinutes: 0,
  appointments: 0,
  attended: 0,
  noShows: 0,
  cancelled: 0,
  cancelledByPatient: 0,
  cancelledByClinic: 0,
  refilled: 0,
  squeezeIns: 0,
};

const isRefill = sql<boolean>`${appointmentIsLive} and exists (select 1 from offers
  where offers.start = appointments.start and offers."appointmentId" = appointments.id)`;

/** A slot counts as one place, however many visits are squeezed into it. Any other visit over a group's takes them all. */
const placesBooked = sql<number>`case when not ${slotIsBooked} then 0 when slots.places = 1 then 1
  else coalesce(nullif((select count(distinct claims."ownerId") from claims
    where claims."groupId" = slots.id and claims.kind <> 'offer'), 0), slots.places) end`;

/** Blocked places were not on offer, unless a patient still has them. */
const placesOffered = sql<number>`case when ${slotIsFreeOrHeld} then slots.places else ${placesBooked} end`;

/** A row for each resource in each whole week that the range touches, if it had slots or visits. */
export async function reportByWeek(scope: Scope, query: ReportQuery): Promise<ReportRow[]> {
  const { time, clinic } = scope;
  const range = readRange(time, query);
  if (query.resourceId) await findResource(scope.db, query.resourceId);
  if (query.siteId) await findSite(scope, query.siteId);

  const rows: ReportRow[] = [];
  for (
    let week = startOfWeek(time.dateAt(range.start), clinic.weekStart);
    time.instantOf(week) < range.end;
    week = addDays(week, 7)
  ) {
    const days = daysFrom(week, 7);
    const span = readRange(scope.time, days);
    const measured = await measuredWaits(scope.db, days);
    for (const [resourceId, counts] of await countWeek(scope.db, span, query)) {
      // A week that is not over and has no measure yet gets the wait as things stand.
      const forecast = (): Promise<number | null> =>
        daysToThirdNext(scope, resourceId, Math.max(span.start, scope.now));
      const thirdNextDays =
        measured.get(resourceId) ?? (span.end > scope.now ? await forecast() : null);
      rows.push({ resourceId, week, ...counts, ...ratesOf([counts]), thirdNextDays });
    }
  }
  return rows;
}

async function measuredWaits(db: Db, { from, to }: DateRange): Promise<Map<string, number>> {
  const rows = await db
    .selectFrom('waitSamples')
    .select(['resourceId', sql<number>`cast(avg(days) as double precision)`.as('days')])
    .where('date', '>=', from)
    .where('date', '<', to)
    .groupBy('resourceId')
    .execute();
  return new Map(rows.map(({ resourceId, days }) => [resourceId, days]));
}

async function countWeek(
  db: Db,
  { start, end }: Span,
  only: Pick<ReportQuery, 'resourceId' | 'siteId'>,
): Promise<Map<string, ReportCounts>> {
  const inWeek = sql<boolean>`start >= ${start} and start < ${end} ${only.resourceId ? sql`and "resourceId" = ${only.resourceId}` : sql``}
    ${only.siteId ? sql`and "siteId" = ${only.siteId}` : sql``}`;
  const minutes = sql<number>`cast(("end" - start) / ${sql.lit(MINUTE)} as integer)`;
  const slots = await db
    .selectFrom('slots')
    .select([
      'resourceId',
      sql<number>`cast(sum(${minutes} * ${placesBooked}) as integer)`.as('bookedMinutes'),
      sql<number>`cast(sum(${minutes} * ${placesOffered}) as integer)`.as('offeredMinutes'),
    ])
    .where(inWeek)
    .groupBy('resourceId')
    .execute();
  const visits = await db
    .selectFrom('appointments')
    .select(({ fn }) => [
      'resourceId',
      fn.countAll<number>().as('appointments'),
      fn.countAll<number>().filterWhere('status', 'in', ['arrived', 'completed']).as('attended'),
      fn.countAll<number>().filterWhere('status', '=', 'no-show').as('noShows'),
      fn.countAll<number>().filterWhere('status', '=', 'cancelled').as('cancelled'),
      fn.countAll<number>().filterWhere('cancelledBy', '=', 'patient').as('cancelledByPatient'),
      fn.countAll<number>().filterWhere('cancelledBy', '=', 'clinic').as('cancelledByClinic'),
      fn.countAll<number>().filterWhere(isRefill).as('refilled'),
      fn
        .countAll<number>()
        .filterWhere(sql<boolean>`"squeezeIn" = 1 and ${appointmentIsLive}`)
        .as('squeezeIns'),
    ])
    .where(inWeek)
    .where('withdrawn', '=', 0)
    .where('status', 'not in', ['declined', 'expired'])
    .groupBy('resourceId')
    .execute();

  const counts = new Map<string, ReportCounts>();
  for (const { resourceId, ...ofSlots } of slots)
    counts.set(resourceId, { ...NOTHING, ...ofSlots });
  for (const { resourceId, ...ofVisits } of visits)
    counts.set(resourceId, { ...(counts.get(resourceId) ?? NOTHING), ...ofVisits });
  return counts;
}
