import type { Rebooking } from '../../../contract/schemas/rebooking.js';
import { whyUnreachable } from '../../messaging/messages/contacts.js';
import type { Scope, Sender } from '../../platform/scope/context.js';
import type { Proposed } from './propose.js';

/** Adds whether a message will tell each patient, and the numbers to phone if not. */
export async function withReach(
  scope: Scope,
  sender: Sender,
  proposed: Proposed[],
): Promise<Rebooking[]> {
  const rebookings: Rebooking[] = [];
  for (const one of proposed) {
    const patient = await scope.db
      .selectFrom('patients')
      .selectAll()
      .where('id', '=', one.appointment.patientId)
      .executeTakeFirstOrThrow();
    rebookings.push({
      ...one,
      unreachable: await whyUnreachable(scope, sender, patient),
      phones: [patient.phone, patient.otherPhone].flatMap((phone) => phone ?? []),
    });
  }
  return rebookings;
}
