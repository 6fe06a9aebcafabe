/** FHIR's create and update, as the request, confirm and cancel of the rest of the API. */
import { z } from 'zod';
import type { Appointment } from '../../../contract/schemas/appointments.js';
import { id, note } from '../../../contract/schemas/common.js';
import type { StatusVerb } from '../../../contract/status.js';
import type { Write } from '../../journal/write.js';
import { assertVersion, fieldProblem } from '../../platform/problems/problem.js';
import { describeAppointment, findAppointment } from '../../scheduling/appointments/queries.js';
import { requestSlot } from '../../scheduling/booking/book.js';
import { changeStatus } from '../../scheduling/booking/change-status.js';
import { slotsUnder } from '../../scheduling/free-time/runs.js';
import { cancellerIn } from './cancelling.js';
import { sitesShown } from './locations.js';
import { APPOINTMENT_STATUS } from './resources.js';
import { assertNotReserved } from './slots.js';

const fhirReference = z.looseObject({ reference: z.string().optional() });
const concept = z.looseObject({ text: note.optional() });
const coding = z.looseObject({ system: z.string().optional(), code: z.string().optional() });

export const fhirAppointment = z.looseObject({
  resourceType: z.literal('Appointment'),
  id: z.string().optional(),
  status: z.string(),
  start: z.string().optional(),
  end: z.string().optional(),
  slot: z.array(fhirReference).optional(),
  participant: z.array(
    z.looseObject({ actor: fhirReference.optional(), status: z.string().optional() }),
  ),
  reasonCode: z.array(concept).optional(),
  description: note.optional(),
  cancelationReason: concept.extend({ coding: z.array(coding).optional() }).optional(),
});
type FhirAppointment = z.infer<typeof fhirAppointment>;

type References = (z.infer<typeof fhirReference> | undefined)[];

function idsIn(references: References, type: string): string[] {
  return references
    .map((one) => one?.reference?.split('/').slice(-2))
    .flatMap((parts) => (parts?.[0] === type ? (id.safeParse(parts[1]).data ?? []) : []));
}

function idIn(references: References, type: string): string | undefined {
  return idsIn(references, type)[0];
}

/** A sender may add people and places of its own after ours, unless they could be taken for another site or room. */
async function namesStranger(
  write: Write,
  actors: References,
  visit: Appointment,
): Promise<boolean> {
  const own = [visit.resourceId, visit.siteId, ...visit.otherResourceIds];
  const siteIds = (await sitesShown(write)).map((site) => site.id);
  return [...idsIn(actors, 'Practitioner'), ...idsIn(actors, 'Location')].some(
    (named, index) =>
      !own.includes(named) &&
      (index === 0 || siteIds.includes(named) || visit.otherResourceIds.length > 0),
  );
}

/** Refuses times or participants that differ from the stored ones, or the sender would think that they were saved. */
async function assertAgrees(
  write: Write,
  body: FhirAppointment,
  visit: Appointment,
): Promise<void> {
  const actors = body.participant.map(({ actor }) => actor);
  for (const edge of ['start', 'end'] as const) {
    if (body[edge] && Date.parse(body[edge]) !== Date.parse(visit[edge]))
      throw fieldProblem(edge, `The ${edge} is ${visit[edge]}, and cannot be set here.`);
  }
  if (
    (await namesStranger(write, actors, visit)) ||
    (idIn(actors, 'Patient') ?? visit.patientId) !== visit.patientId
  ) {
    throw fieldProblem(
      'participant',
      'The participants are not those of this slot or appointment.',
    );
  }
}

export function referencesIn({
  slot = [],
  participant,
}: FhirAppointment): Record<'slots' | 'patients', [string | undefined]> {
  return {
    slots: [idIn(slot, 'Slot')],
    patients: [
      idIn(
        participant.map(({ actor }) => actor),
        'Patient',
      ),
    ],
  };
}

export async function createAppointment(write: Write, body: FhirAppointment): Promise<Appointment> {
  const {
    slots: [slotId],
    patients: [patientId],
  } = referencesIn(body);
  if (!slotId || body.slot?.length !== 1) throw fieldProblem('slot', 'Refer to one free Slot.');
  if (!patientId) throw fieldProblem('participant', 'One participant must refer to a Patient.');
  if (!['proposed', 'pending', 'booked'].includes(body.status))
    throw fieldProblem('status', 'A new Appointment is proposed, pending or booked.');

  await assertNotReserved(write, slotId);
  const visit = await requestSlot(write, slotId, {
    patientId,
    reason: body.reasonCode?.[0]?.text ?? body.description,
  });
  await assertAgrees(write, body, visit);
  return body.status === 'booked' && visit.status === 'waiting'
    ? changeStatus(write, visit.id, 'confirm', {})
    : visit;
}

const VERBS = new Map<string, StatusVerb>([
  ['booked', 'confirm'],
  ['cancelled', 'cancel'],
  ['arrived', 'arrive'],
  ['fulfilled', 'complete'],
  ['noshow', 'no-show'],
]);

/** Cancelling with the doctor marked as declined is a decline. */
export function verbOf({ status, participant }: FhirAppointment): StatusVerb | undefined {
  const isDeclined = participant.some(
    (one) => one.status === 'declined' && !idIn([one.actor], 'Patient'),
  );
  return status === 'cancelled' && isDeclined ? 'decline' : VERBS.get(status);
}

/** Only the status changes. */
export async function updateStatus(
  write: Write,
  appointmentId: string,
  body: FhirAppointment,
  version?: number,
): Promise<Appointment> {
  const row = await findAppointment(write, appointmentId);
  const visit = await describeAppointment(write, row);
  if (body.id !== appointmentId)
    throw fieldProblem('id', 'The id in the body must be the one in the address.', 'bad-request');
  assertVersion(visit, version);
  await assertAgrees(write, body, visit);
  const slotId = idIn(body.slot ?? [], 'Slot');
  if (slotId && !(await slotsUnder(write.db, row)).some((slot) => slot.id === slotId))
    throw fieldProblem('slot', 'The slot cannot be changed here. Cancel, and book the other.');
  if (body.status === APPOINTMENT_STATUS[visit.status]) return visit;

  const verb = verbOf(body);
  if (!verb) throw fieldProblem('status', `The status can become ${[...VERBS.keys()].join(', ')}.`);
  const hasPatientDeclined = body.participant.some(
    (one) => one.status === 'declined' && idIn([one.actor], 'Patient'),
  );
  return changeStatus(write, appointmentId, verb, {
    reason: body.cancelationReason?.text,
    cancelledBy:
      cancellerIn(body.cancelationReason?.coding) ?? (hasPatientDeclined ? 'patient' : undefined),
  });
}
