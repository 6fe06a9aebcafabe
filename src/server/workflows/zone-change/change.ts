/**
 * In a new zone, an appointment keeps either its clock time or its moment, and the manager says which.
 * Shifts are clock times, and so are the days that patients wait for, so free slots and the waitlist
 * follow the clock either way.
 */
import type { ZoneChange } from '../../../contract/schemas/clinic.js';
import { editClinic } from '../../directory/clinic/edit.js';
import type { Write } from '../../journal/write.js';
import { assertVersion } from '../../platform/problems/problem.js';
import { ClinicTime } from '../../platform/time/clinic-time.js';
import { applyPlan } from './apply.js';
import { findCollision, findLostGroup } from './collisions.js';
import { keepingClockTimes, keepingMoments } from './plan.js';

export async function changeZone(write: Write, { keep, ...settings }: ZoneChange): Promise<void> {
  assertVersion({ version: write.clinicVersion }, settings.version);
  const to = ClinicTime.in(settings.timeZone);
  // Planning reads the stored zone as the old one, so it comes before the settings change.
  const plan = await (keep === 'moments' ? keepingMoments : keepingClockTimes)(write, to);
  const collision = (await findCollision(write, plan.appointments)) ?? findLostGroup(write, plan);
  if (collision) throw collision;
  await editClinic(write, settings);
  await applyPlan(write, to, plan);
}
