import { can } from '../../../contract/permissions.js';
import { familyOf, findPatient } from '../../directory/patients/queries.js';
import type { RecordRules } from '../../journal/records.js';
import { assertNotArchived, Problem } from '../../platform/problems/problem.js';
import { isWaiting } from './queries.js';

/** What an entry asks for. Two of a patient's that agree on these would hold two slots for one need. */
const WISH = ['resourceId', 'departmentId', 'visitTypeId', 'end', 'timeFrom', 'timeTo'] as const;

export const waitlistRules: RecordRules<'waitlist'> = {
  table: 'waitlist',
  // A doctor's booking can close an entry too. The check keeps a patient to their own.
  mayChange: (actor) => can(actor, 'use-account'),
  retired: { state: 'left' },

  async check(write, before, after) {
    const { db, actor, now, clinic } = write;
    if (!actor || !after) return;
    const scope = { db, actor };
    const patient = await findPatient(scope, after.patientId);
    if (after.state !== 'waiting' || before?.state === 'waiting') return;
    assertNotArchived(patient);

    const others = await db
      .selectFrom('waitlist')
      .selectAll()
      .where(isWaiting(now))
      .where('patientId', 'in', actor.role === 'patient' ? familyOf(scope) : [patient.id])
      .execute();
    const isRepeat = others.some(
      (other) =>
        other.patientId === patient.id &&
        other.appointmentId === after.appointmentId &&
        (after.appointmentId !== null || WISH.every((key) => other[key] === after[key])),
    );
    if (isRepeat)
      throw new Problem('already-exists', `${patient.name} is on the waitlist for this already.`);
    if (actor.role === 'patient' && others.length >= clinic.maxOpenRequests) {
      throw new Problem(
        'too-many-open',
        `You are on the waitlist as often as the clinic allows (${clinic.maxOpenRequests}). Leave it for one of them first.`,
      );
    }
  },
};
