/** A care plan and a series are both a chain: one patient's appointments, in a fixed order. */
import { LIMITS } from '../../../contract/limits.js';
import type {
  AddedStep,
  Chain,
  NewPlan,
  NewSeries,
  NewStep,
  PlanChanges,
} from '../../../contract/schemas/care.js';
import { isLive } from '../../../contract/status.js';
import { findPatient } from '../../directory/patients/queries.js';
import { insertRecord, updateRecord } from '../../journal/records.js';
import { newRow, type Write } from '../../journal/write.js';
import { assertVersion, fieldProblem, Problem } from '../../platform/problems/problem.js';
import { findAppointment } from '../../scheduling/appointments/queries.js';
import { updateAppointment } from '../../scheduling/appointments/rules.js';
import { bookAppointment } from '../../scheduling/booking/book.js';
import { type ChainRow, chainTable } from '../../scheduling/chains/table.js';
import { describeChain, findChain } from './queries.js';

export const PLAN_COLOR = '#7a4fc0';

/** The spacing of `chainPlace` values, so that inserting a step renumbers no other. */
const ROOM = 2 ** 16;

export function addPlan(
  write: Write,
  { patientId, name, color = PLAN_COLOR, steps }: NewPlan,
): Promise<Chain> {
  return addChain(write, newRow<'chains'>({ kind: 'plan', name, color }), patientId, steps);
}

export function addSeries(write: Write, { patientId, visits }: NewSeries): Promise<Chain> {
  return addChain(
    write,
    newRow<'chains'>({ kind: 'series', name: '', color: PLAN_COLOR }),
    patientId,
    visits,
  );
}

async function addChain(
  write: Write,
  chain: ChainRow,
  patientId: string,
  steps: NewStep[],
): Promise<Chain> {
  await findPatient(write, patientId);
  await insertRecord(write, chainTable, chain);
  for (const [index, step] of steps.entries())
    await append(write, chain, { patientId, place: (index + 1) * ROOM, number: index + 1 }, step);
  return describeChain(write, chain);
}

export async function addStep(
  write: Write,
  id: string,
  { afterId, ...step }: AddedStep,
): Promise<Chain> {
  const chain = await findChain(write, id);
  const { patientId, steps } = await describeChain(write, chain);
  assertRoomForStep(chain, steps.length);
  const before =
    afterId === undefined
      ? steps.length
      : steps.findIndex(({ appointmentId }) => appointmentId === afterId) + 1;
  if (afterId && before === 0) throw fieldProblem('afterId', 'That is not a step of this plan.');
  await append(
    write,
    chain,
    { patientId, place: await placeAfter(write, id, afterId), number: before + 1 },
    step,
  );
  return describeChain(write, chain);
}

export function assertRoomForStep({ kind }: ChainRow, steps: number): void {
  const most = kind === 'plan' ? LIMITS.planSteps : LIMITS.seriesVisits;
  if (steps >= most)
    throw new Problem('over-limit', `Step ${most + 1} is one too many for a ${kind}.`);
}

/** A cancelled step keeps its place, since an undo may bring it back. */
async function placeAfter(
  { db }: Write,
  chainId: string,
  afterId: string | null | undefined,
): Promise<number> {
  const all = await db
    .selectFrom('appointments')
    .select(['id', 'chainPlace'])
    .where('chainId', '=', chainId)
    .orderBy('chainPlace')
    .execute();
  const index = afterId === undefined ? all.length - 1 : all.findIndex(({ id }) => id === afterId);
  const [low = 0, high = low + 2 * ROOM] = [all[index]?.chainPlace, all[index + 1]?.chainPlace];
  if (high - low < 2)
    throw new Problem('over-limit', 'No more steps fit in there. Start a new plan.');
  return Math.floor((low + high) / 2);
}

export async function editPlan(
  write: Write,
  id: string,
  { version, ...changes }: PlanChanges,
): Promise<Chain> {
  const chain = await findChain(write, id);
  assertVersion(chain, version);
  return describeChain(write, await updateRecord(write, chainTable, chain, changes));
}

/** A refusal names the step. */
async function append(
  write: Write,
  chain: ChainRow,
  { patientId, place, number }: { patientId: string; place: number; number: number },
  step: NewStep,
): Promise<void> {
  const asStep = {
    chainId: chain.id,
    chainPlace: place,
    waitMinutes: number > 1 ? (step.waitMinutes ?? 0) : 0,
  };
  try {
    if (!('appointmentId' in step))
      return void (await bookAppointment(write, { ...step, patientId }, asStep));
    const row = await findAppointment(write, step.appointmentId);
    if (row.patientId !== patientId)
      throw new Problem('invalid-input', 'It is another patient’s appointment.');
    if (row.chainId === chain.id)
      throw new Problem('invalid-input', 'It is a step already, and cannot come after itself.');
    if (row.chainId) throw new Problem('in-use', 'It belongs to another plan or series.');
    if (!isLive(row.status)) throw new Problem('illegal-status', `It is marked ${row.status}.`);
    await updateAppointment(write, row, asStep);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const [noun, field] = chain.kind === 'plan' ? ['Step', 'steps'] : ['Visit', 'visits'];
    throw fieldProblem(`${field}.${number - 1}`, `${noun} ${number}: ${error.message}`, error.code);
  }
}
