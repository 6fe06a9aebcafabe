import type { Appointment } from '../../contract/schemas/appointments.js';
import type { Decision } from '../../contract/schemas/rebooking.js';
import { changeStatus } from '../appointments/change-status.js';
import { moveAppointment } from '../appointments/move.js';
import { describeAppointment, findAppointment } from '../appointments/queries.js';
import type { Write } from '../journal/write.js';
import { fieldProblem, Problem } from '../problem.js';

/** All or none. A refusal names the patient whose decision failed. */
export async function applyDecisions(write: Write, decisions: Decision[]): Promise<Appointment[]> {
  if (new Set(decisions.map(({ appointmentId }) => appointmentId)).size < decisions.length) {
    throw fieldProblem('decisions', 'Give one decision for each appointment.');
  }
  const results: Appointment[] = [];
  for (const [index, { appointmentId: id, version, to }] of decisions.entries()) {
    const row = await findAppointment(write, id);
    try {
      results.push(
        await (to
          ? moveAppointment(write, id, { ...to, version })
          : changeStatus(write, id, 'cancel', { version })),
      );
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      const { patientName } = await describeAppointment(write, row);
      throw fieldProblem(`decisions.${index}`, `${patientName}: ${error.message}`, error.code);
    }
  }
  return results;
}
