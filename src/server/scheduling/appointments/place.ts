/**
 * What follows from a visit's new time: its site, its place in a group, its room or second person, and whether it
 * has to be squeezed in. An undo needs none of this, since it puts back what was there.
 */
import { runsCalendar } from '../../../contract/permissions.js';
import { FIRST_SITE } from '../../../contract/sites.js';
import { findResource, findResources, isRoomElsewhere } from '../../directory/resources/queries.js';
import { assertSiteInUse } from '../../directory/sites/queries.js';
import type { Write } from '../../journal/write.js';
import { Problem, slotTaken } from '../../platform/problems/problem.js';
import { type Scope, whenIn } from '../../platform/scope/context.js';
import { isVisit, obstaclesTo } from '../free-time/claims.js';
import { forPatients, forProposals } from '../free-time/eligibility.js';
import { likelySite } from '../free-time/hours.js';
import { needsOf, othersOf } from '../free-time/others.js';
import { type Demand, Pool, type VisitTime } from '../free-time/pool.js';
import { groupSlotOf, slotsUnder } from '../free-time/runs.js';
import type { SlotRow } from '../slots/table.js';
import type { AppointmentRow } from './table.js';
import { assertCanTake } from './take-time.js';

/** What the caller has settled already. */
export interface Choices {
  siteId?: string | undefined;
  otherResourceIds?: string | undefined;
  /** It may overlap other visits. */
  squeezeIn?: boolean | undefined;
  /** A calendar that is about to go. */
  avoiding?: string | undefined;
}

/** `slots` are those under the row. It only reads, so a preview can call it. */
export async function placeVisit(
  write: Write,
  row: AppointmentRow,
  slots: SlotRow[],
  choices: Choices,
): Promise<AppointmentRow> {
  if (choices.siteId && choices.siteId !== FIRST_SITE)
    await assertSiteInUse(write.db, choices.siteId);
  const siteId =
    choices.siteId ??
    slots[0]?.siteId ??
    (await likelySite(write, await findResource(write.db, row.resourceId), row.start));
  const group = groupSlotOf(row, slots);
  const ordinary: AppointmentRow = { ...row, siteId, end: group?.end ?? row.end, squeezeIn: 0 };
  const isSqueezed = choices.squeezeIn && (await needsSqueezing(write, ordinary, group));
  const placed: AppointmentRow = isSqueezed ? { ...row, siteId, squeezeIn: 1 } : ordinary;
  const visit = { ...placed, groupId: isSqueezed ? undefined : group?.id };
  const otherResourceIds =
    choices.otherResourceIds ?? JSON.stringify(await pickOthers(write, visit, choices.avoiding));
  return { ...placed, otherResourceIds };
}

async function needsSqueezing(
  write: Write,
  row: AppointmentRow,
  group: SlotRow | undefined,
): Promise<boolean> {
  if (!runsCalendar(write.actor, row.resourceId))
    throw new Problem('forbidden', 'You can squeeze a visit in on your own calendar only.');
  const visits = (await obstaclesTo(write.db, row)).filter(isVisit);
  const fellows = visits.filter(({ groupId }) => groupId === group?.id);
  return visits.length > fellows.length || fellows.length >= (group?.places ?? Infinity);
}

/** The rooms and people that could serve a visit at its time. Its patient's own offer is in nobody's way. */
export function poolFor(scope: Scope, row: AppointmentRow, demand: Demand): Promise<Pool> {
  return Pool.read(
    scope,
    [demand],
    row,
    ({ kind, patientId }) => kind !== 'offer' || patientId !== row.patientId,
  );
}

async function pickOthers(
  write: Write,
  visit: AppointmentRow & VisitTime,
  avoiding: string | undefined,
): Promise<string[]> {
  const all = await needsOf(write.db, visit.visitTypeId);
  if (all.length === 0) return [];
  const isPatient = write.actor.role === 'patient';
  const demand: Demand = {
    needs: all.map((ids) => ids.filter((id) => id !== avoiding)),
    preferred: othersOf(visit),
    eligibility: (isPatient ? forPatients : forProposals)(write, visit.visitTypeId),
    travelMinutes: visit.travelMinutes,
    keepsGap: isPatient,
    movedId: visit.id,
  };
  const pool = await poolFor(write, visit, demand);
  const picked = isPatient ? pool.pick(visit, demand) : pool.pickAnyHour(visit, demand);
  if (picked) return picked;
  if (isPatient) throw slotTaken();

  // If the visit's own time is taken, that is the better reason, since staff can squeeze it in.
  await assertCanTake(
    write,
    { ...visit, otherResourceIds: '[]' },
    await slotsUnder(write.db, visit),
  );
  const lacking =
    all.find(
      (ids) =>
        !pool.pickAnyHour(visit, { ...demand, needs: [ids.filter((id) => id !== avoiding)] }),
    ) ?? all.flat();
  const resources = await findResources(write.db, lacking);
  const names = resources.map(({ name }) => name).join(' or ');
  const why = resources.every((room) => isRoomElsewhere(room, visit.siteId))
    ? 'at another site'
    : `not free there on ${whenIn(write, visit.start)}`;
  throw new Problem('in-use', `This visit needs ${names}, which is ${why}.`);
}
