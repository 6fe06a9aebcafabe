/** What a waitlist entry asks for, and which times would suit its patient. */
import type { VisitType } from '../../../contract/schemas/visit-types.js';
import { isLive } from '../../../contract/status.js';
import { MINUTE, overlaps } from '../../../contract/wall-clock.js';
import { householdsOf } from '../../directory/patients/households.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { toVisitType } from '../../directory/visit-types/queries.js';
import type { Span } from '../../platform/database/tables.js';
import type { OpenScope } from '../../platform/scope/context.js';
import { isNotOver } from '../../scheduling/appointments/conditions.js';
import { boundsOf, pairsOf } from '../../scheduling/appointments/order.js';
import type { AppointmentRow } from '../../scheduling/appointments/table.js';
import { forPatients } from '../../scheduling/free-time/eligibility.js';
import type { Shape } from '../../scheduling/free-time/fits.js';
import type { Placed } from '../../scheduling/free-time/spans.js';
import { offerIsOpen } from './conditions.js';
import type { WaitlistRow } from './table.js';

export function wants({ resourceId, departmentId }: WaitlistRow, resource: ResourceRow): boolean {
  if (resourceId) return resource.id === resourceId;
  return (
    resource.online === 1 &&
    resource.kind === 'doctor' &&
    resource.departmentId === (departmentId ?? resource.departmentId)
  );
}

export function isAtRightHour({ timeFrom, timeTo }: WaitlistRow, clock: string): boolean {
  return clock >= (timeFrom ?? '00:00') && clock < (timeTo ?? '24:00');
}

export type Candidate = Pick<AppointmentRow, 'resourceId' | 'start' | 'visitTypeId'>;

/** True if the visit is what the waitlist entry waits for: in its range, on a wanted calendar, of no other type. */
export function isAnswerTo(
  entry: WaitlistRow,
  { start, visitTypeId }: Candidate,
  resource: ResourceRow,
): boolean {
  const isOtherType = entry.visitTypeId && visitTypeId && entry.visitTypeId !== visitTypeId;
  return entry.start <= start && start < entry.end && wants(entry, resource) && !isOtherType;
}

/** What matching needs to know of one patient. All their waitlist entries share it. */
export interface Diary {
  household: string[];
  /** Their live appointments and open offers. */
  busy: (Span & { id: string })[];
  /** Times not to offer again: their cancelled or declined visits, and offers that they answered or let lapse. */
  passedOver: Placed[];
  held: (Candidate & { entryId: string; replaces: string | null })[];
}

export interface Wish extends Shape {
  entry: WaitlistRow;
  type: VisitType | undefined;
  starts: Span;
  diary: Diary;
}

/** Reads what the waitlist entries need in a few queries. `diaries` gains the patients that it lacks. */
export async function wishesOf(
  scope: OpenScope,
  entries: WaitlistRow[],
  diaries: Map<string, Diary>,
): Promise<Wish[]> {
  const { db } = scope;
  await addDiaries(
    scope,
    [...new Set(entries.map(({ patientId }) => patientId))].filter((id) => !diaries.has(id)),
    diaries,
  );
  const types = (await db.selectFrom('visitTypes').selectAll().execute()).map(toVisitType);
  const laters = await db
    .selectFrom('appointments')
    .selectAll()
    .where('id', 'in', ['', ...entries.flatMap(({ appointmentId }) => appointmentId ?? [])])
    .execute();
  const pairs = await pairsOf(db, laters);

  return entries.flatMap((entry) => {
    const type = types.find(({ id }) => id === entry.visitTypeId);
    const later = laters.find(({ id }) => id === entry.appointmentId);
    const diary = diaries.get(entry.patientId);
    const starts = {
      start: Math.max(entry.start, later ? boundsOf(later.id, pairs).notBefore : 0),
      // Staff may have made it a home visit since, and the waitlist is not for those.
      end: later?.address ? 0 : Math.min(entry.end, later?.start ?? Infinity),
    };
    const length = later ? later.end - later.start : type && type.minutes * MINUTE;
    const { id, needs } = types.find((one) => one.id === later?.visitTypeId) ?? type ?? {};
    const shape = { length, needs, eligibility: forPatients(scope, id), keepsGap: true };
    return diary ? { entry, type, starts, diary, ...shape } : [];
  });
}

async function addDiaries(
  { db, now }: OpenScope,
  patientIds: string[],
  diaries: Map<string, Diary>,
): Promise<void> {
  if (patientIds.length === 0) return;
  for (const [id, household] of await householdsOf(db, patientIds))
    diaries.set(id, { household, busy: [], passedOver: [], held: [] });

  const visits = await db
    .selectFrom('appointments')
    .select(['id', 'patientId', 'resourceId', 'start', 'end', 'status'])
    .where('patientId', 'in', patientIds)
    .where(isNotOver(now))
    .where('withdrawn', '=', 0)
    .where('status', '<>', 'expired')
    .execute();
  for (const visit of visits)
    diaries.get(visit.patientId)?.[isLive(visit.status) ? 'busy' : 'passedOver'].push(visit);

  const offered = await db
    .selectFrom('offers')
    .innerJoin('waitlist', 'waitlist.id', 'entryId')
    .select([
      'offers.id',
      'offers.patientId',
      'offers.resourceId',
      'offers.start',
      'offers.end',
      'offers.state',
    ])
    .select(['entryId', 'visitTypeId', 'waitlist.appointmentId as replaces'])
    .where('offers.patientId', 'in', patientIds)
    .where((eb) => eb('offers.start', '>', now).or(offerIsOpen))
    .where('offers.state', 'not in', ['withdrawn', 'released'])
    .execute();
  for (const offer of offered) {
    const diary = diaries.get(offer.patientId);
    if (offer.state !== 'open') diary?.passedOver.push(offer);
    else if (diary) addHold(diary, offer);
  }
}

export function addHold(diary: Diary, offer: Diary['held'][number] & Diary['busy'][number]): void {
  diary.busy.push(offer);
  diary.held.push(offer);
}

/** A patient may have two waitlist entries for one need, as after a merge. One offer then answers both. */
export function holdsOffer({ entry, diary }: Wish, resources: Map<string, ResourceRow>): boolean {
  return diary.held.some((offer) => {
    const resource = resources.get(offer.resourceId);
    if (offer.entryId === entry.id) return true;
    if (offer.replaces !== entry.appointmentId) return false;
    return (
      offer.replaces !== null || (resource !== undefined && isAnswerTo(entry, offer, resource))
    );
  });
}

/** False for a time at which the patient is busy, or that they have passed over before. */
export function isClearFor({ entry, diary }: Wish, place: Placed): boolean {
  return (
    !diary.busy.some((other) => other.id !== entry.appointmentId && overlaps(other, place)) &&
    !diary.passedOver.some(
      (other) => other.resourceId === place.resourceId && overlaps(other, place),
    )
  );
}
