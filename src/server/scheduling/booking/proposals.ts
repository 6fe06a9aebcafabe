/** Declining a request with another time, and the patient's answer to that. */
import type { Appointment, Declining } from '../../../contract/schemas/appointments.js';
import { findResource } from '../../directory/resources/queries.js';
import type { Write } from '../../journal/write.js';
import {
  assertVersion,
  fieldProblem,
  Problem,
  slotTaken,
} from '../../platform/problems/problem.js';
import { readSpan } from '../../platform/time/read-times.js';
import { boundsOf, pairsOf } from '../appointments/order.js';
import { placeVisit } from '../appointments/place.js';
import { openProposalOf, type Proposal } from '../appointments/proposal.js';
import { describeAppointment, findAppointment } from '../appointments/queries.js';
import { updateAppointment } from '../appointments/rules.js';
import type { AppointmentRow } from '../appointments/table.js';
import { assertCanTake } from '../appointments/take-time.js';
import { isOnSlots, slotsUnder } from '../free-time/runs.js';
import { changeStatus } from './change-status.js';
import { assertCanTakeOver } from './move.js';

type Answer = Pick<Declining, 'version'>;

export async function decline(
  write: Write,
  id: string,
  { proposal, ...change }: Declining,
): Promise<Appointment> {
  const row = await findAppointment(write, id);
  // Checked first, while the request still has its place in any plan.
  const proposed =
    proposal &&
    row.status === 'waiting' &&
    (await checkProposal(write, row, proposal).catch((error: unknown) => {
      throw error instanceof Problem ? fieldProblem('proposal', error.message, error.code) : error;
    }));
  return changeStatus(
    write,
    id,
    'decline',
    change,
    proposed ? { proposal: JSON.stringify(proposed) } : {},
  );
}

/** Only a time that the patient could take at this moment. */
async function checkProposal(
  write: Write,
  row: AppointmentRow,
  { resourceId = row.resourceId, ...times }: NonNullable<Declining['proposal']>,
): Promise<Proposal> {
  const span = readSpan(write.time, times);
  const resource = await findResource(write.db, resourceId);
  if (span.start <= write.now) throw new Problem('in-the-past', 'That time has already begun.');
  if (resourceId === row.resourceId && span.start === row.start)
    throw new Problem('invalid-input', 'That is the time that was asked for. Confirm it instead.');
  if (!(await isOnSlots(write, resource, span)))
    throw new Problem('not-offered', 'Propose a time that has free slots.');
  await assertCanTakeOver(write.db, row, resource);

  const wanted: AppointmentRow = { ...row, ...span, resourceId, status: 'confirmed' };
  const slots = await slotsUnder(write.db, wanted);
  const placed = await placeVisit(write, wanted, slots, {});
  await assertCanTake(write, placed, slots);
  await assertInOrder(write, placed);
  return { resourceId, siteId: placed.siteId, start: placed.start, end: placed.end };
}

async function assertInOrder({ db }: Write, placed: AppointmentRow): Promise<void> {
  const { notBefore, notAfter } = boundsOf(placed.id, await pairsOf(db, [placed]));
  if (placed.start < notBefore || placed.end > notAfter)
    throw new Problem('out-of-order', 'That time is out of order with the patient’s other visits.');
}

async function findProposal(
  write: Write,
  id: string,
  { version }: Answer,
): Promise<[AppointmentRow, Proposal]> {
  const row = await findAppointment(write, id);
  const proposal = openProposalOf(write, row);
  if (!proposal) throw new Problem('offer-closed', 'That time is no longer on offer.');
  assertVersion(row, version);
  return [row, proposal];
}

/** The request itself is confirmed at the new time, so it keeps its reason, its links and its calendar entry. */
export async function acceptProposal(
  write: Write,
  id: string,
  answer: Answer,
): Promise<Appointment> {
  const [row, { resourceId, start, end }] = await findProposal(write, id, answer);
  const resource = await findResource(write.db, resourceId);
  if (!(await isOnSlots(write, resource, { start, end }))) throw slotTaken();
  await assertCanTakeOver(write.db, row, resource);
  return describeAppointment(
    write,
    await updateAppointment(write, row, {
      ...{ resourceId, start, end },
      status: 'confirmed',
      statusReason: '',
      proposal: null,
    }),
  );
}

export async function declineProposal(
  write: Write,
  id: string,
  answer: Answer,
): Promise<Appointment> {
  const [row] = await findProposal(write, id, answer);
  return describeAppointment(write, await write.update('appointments', row, { proposal: null }));
}
