/** How undo and redo put an appointment back. */
import { runsCalendar } from '../../../contract/permissions.js';
import { isLive } from '../../../contract/status.js';
import type { Change } from '../../journal/changes.js';
import type { Entry } from '../../journal/history.js';
import type { Write } from '../../journal/write.js';
import { Problem } from '../../platform/problems/problem.js';
import { type Scope, whenIn } from '../../platform/scope/context.js';
import { assertNotPassedSince } from '../free-time/ahead.js';
import { meetsNeeds, needsOf, othersOf } from '../free-time/others.js';
import { assertBeforeCutoff } from './policy.js';
import { takesTime, updateAppointment } from './rules.js';
import { marked } from './status-words.js';
import type { AppointmentRow } from './table.js';

/** Undoing a booking deletes nothing: the appointment is cancelled, and marked as withdrawn. */
export async function revertAppointment(
  write: Write,
  entry: Entry,
  { before, after }: Change<'appointments'>,
): Promise<void> {
  if (!after) throw new Error('An appointment is never deleted.');
  const target: AppointmentRow = before ?? { ...after, status: 'cancelled', withdrawn: 1 };
  if (isLive(after.status) && takesTime(after, target)) assertBeforeCutoff(write, after);
  if (takesTime(after, target)) assertNotPassedSince(write, entry, target);
  if (write.original?.isRedo && takesTime(after, target)) await assertNeedsMet(write, target);
  await updateAppointment(write, after, target);
}

export function explainChangedAppointment(
  scope: Scope,
  { after: left }: Change<'appointments'>,
  row: AppointmentRow | null,
): string {
  const { actor } = scope;
  const unspecific = 'The clinic has changed this appointment since.';
  if (!left || !row) return unspecific;
  if (actor.role !== 'patient' && !runsCalendar(actor, row.resourceId)) return unspecific;
  if (row.patientId !== left.patientId) return 'The patient’s record has been merged since.';
  if (row.status !== left.status) return `This appointment has since been ${marked(row.status)}.`;
  if (row.calledAt !== null && left.calledAt === null)
    return 'The patient has been called in since.';
  if (row.proposal !== left.proposal) return 'The proposed time has been turned down since.';
  if (row.resourceId !== left.resourceId)
    return `This appointment is now with another ${scope.words.doctor}.`;
  if (row.start !== left.start) {
    return `This appointment has since moved to ${whenIn(scope, row.start)}.`;
  }
  if (row.otherResourceIds !== left.otherResourceIds || row.siteId !== left.siteId)
    return actor.role === 'patient'
      ? unspecific
      : 'Its site, room or second person has been changed since.';
  if (row.end !== left.end) return 'The length of this appointment has changed since.';
  if (row.attending !== left.attending) return 'The patient’s attendance has been confirmed since.';
  return actor.role === 'patient'
    ? unspecific
    : 'Its notes, checklist or plan have been edited since.';
}

/** An undo puts back what was there. A redo is a booking or a move, which has to meet today's needs. */
async function assertNeedsMet({ db }: Write, row: AppointmentRow): Promise<void> {
  if (!meetsNeeds(othersOf(row), await needsOf(db, row.visitTypeId)))
    throw new Problem(
      'changed-since',
      'What that type of visit needs has changed since. Book it anew.',
    );
}
