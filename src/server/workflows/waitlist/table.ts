import { can } from '../../../contract/permissions.js';
import { familyOf, findPatient } from '../../directory/patients/queries.js';
import { type Change, sameContent } from '../../journal/changes.js';
import { IMPERSONAL, INTERNAL, namedBy, TIME } from '../../journal/columns.js';
import type { TableDefinition } from '../../journal/define-table.js';
import { updateRecord } from '../../journal/records.js';
import type { Write } from '../../journal/write.js';
import type { Span, Versioned } from '../../platform/database/tables.js';
import { assertNotArchived, Problem } from '../../platform/problems/problem.js';
import { isWaiting } from './conditions.js';

/** Its span is the range in which a visit may start. */
export interface WaitlistRow extends Versioned, Span {
  patientId: string;
  resourceId: string | null;
  departmentId: string | null;
  visitTypeId: string | null;
  /** The appointment that an earlier time would replace. */
  appointmentId: string | null;
  timeFrom: string | null;
  timeTo: string | null;
  state: 'waiting' | 'booked' | 'left';
  /** The lowest has waited longest. */
  place: number;
  createdAt: number;
}

declare module '../../platform/database/tables.js' {
  interface JournalledTables {
    waitlist: WaitlistRow;
  }
}

/** What a waitlist entry asks for. A patient with two that agree on these columns could hold two slots for one need. */
const WISH = ['resourceId', 'departmentId', 'visitTypeId', 'end', 'timeFrom', 'timeTo'] as const;

export const waitlistTable: TableDefinition<'waitlist'> = {
  name: 'waitlist',
  noun: 'That waitlist entry',
  columns: {
    patientId: namedBy('Patient', 'patients'),
    resourceId: namedBy('With', 'resources'),
    departmentId: namedBy('Department', 'departments'),
    visitTypeId: namedBy('Type', 'visitTypes'),
    appointmentId: INTERNAL,
    start: TIME,
    end: TIME,
    timeFrom: IMPERSONAL,
    timeTo: IMPERSONAL,
    state: IMPERSONAL,
    place: INTERNAL,
    createdAt: INTERNAL,
  },
  reloads: () => 'calendar',
  patientColumn: 'patientId',
  lockedBy: ['patientId'],
  // Any role, since a doctor's booking can close a waitlist entry too. `check` limits patients to their own.
  mayChange: (actor) => can(actor, 'use-account'),
  retired: { state: 'left' },
  sideEffects: {
    // Closing the entry is the point of accepting an offer, and only follows from any other booking.
    include: ({ before, after }, action) =>
      action.name !== 'accept-offer' &&
      before?.state !== after?.state &&
      [before?.state, after?.state].includes('booked'),
    revertIfPossible: restoreAnswered,
  },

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
    // One booking may have closed two identical waitlist entries, and its undo brings both back.
    const restored = new Set(write.changes.map(({ id }) => id));
    const isRepeat = others.some(
      (other) =>
        !restored.has(other.id) &&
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

/** An entry that has changed since, or whose patient has joined again, stays as it is. */
async function restoreAnswered(write: Write, changes: Change<'waitlist'>[]): Promise<void> {
  for (const { id, before, after } of changes) {
    const row = await write.db
      .selectFrom('waitlist')
      .selectAll()
      .where('id', '=', id)
      .executeTakeFirstOrThrow();
    if (!before || !sameContent(row, after)) continue;
    await updateRecord(write, waitlistTable, row, before).catch((error: unknown) => {
      if (!(error instanceof Problem)) throw error;
    });
  }
}
