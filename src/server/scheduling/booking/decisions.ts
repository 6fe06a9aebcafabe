import type { Appointment } from '../../../contract/schemas/appointments.js';
import type { Decision } from '../../../contract/schemas/rebooking.js';
import type { Write } from '../../journal/write.js';
import { fieldProblem, Problem } from '../../platform/problems/problem.js';
import { describeAppointment, findAppointment } from '../appointments/queries.js';
import { updateAppointment } from '../appointments/rules.js';
import type { AppointmentRow } from '../appointments/table.js';
import { changeStatus } from './change-status.js';
import { planMove } from './move.js';
import { assertMayMove, pushLater } from './push.js';

/** All or none. A refusal names the patient whose decision failed. No visit takes `avoiding` as its room. */
export async function applyDecisions(
  write: Write,
  decisions: Decision[],
  avoiding?: string,
): Promise<Appointment[]> {
  const decided = decisions.map(({ appointmentId }) => appointmentId);
  if (new Set(decided).size < decisions.length) {
    throw fieldProblem('decisions', 'Give one decision for each appointment.');
  }
  for (const [index, { appointmentId: id, version, to }] of decisions.entries()) {
    await naming(write, id, index, async () => {
      if (to)
        await updateAppointment(write, ...(await planMove(write, id, { ...to, version })), {
          avoiding,
        });
      else await changeStatus(write, id, 'cancel', { version, cancelledBy: 'clinic' });
    });
  }
  // Pushed steps look for time last, so that they take none that a decision has chosen.
  for (const [index, { appointmentId: id, to }] of decisions.entries()) {
    if (to?.pushLater)
      await naming(write, id, index, async () =>
        pushLater(write, await findAppointment(write, id), decided),
      );
  }
  const results: Appointment[] = [];
  for (const [index, { appointmentId: id }] of decisions.entries()) {
    await naming(write, id, index, async () =>
      assertMayMove(write, await findAppointment(write, id), false),
    );
    results.push(await describeAppointment(write, { id }));
  }
  return results;
}

async function naming(
  write: Write,
  id: string,
  index: number,
  work: () => Promise<void>,
): Promise<void> {
  await namingPatient(write, await findAppointment(write, id), work, `decisions.${index}`);
}

/** For an action on several appointments: a refusal says whose it is about. */
export async function namingPatient<T>(
  write: Write,
  row: AppointmentRow,
  work: () => Promise<T>,
  field?: string,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const message = `${(await describeAppointment(write, row)).patientName}: ${error.message}`;
    throw field ? fieldProblem(field, message, error.code) : new Problem(error.code, message);
  }
}
