import { randomUUID } from 'node:crypto';
import type {
  BlockChanges,
  BlockDeletion,
  NewBlock,
  SavedBlock,
} from '../../../contract/schemas/blocks.js';
import { daysBetween } from '../../../contract/wall-clock.js';
import { withValues } from '../../journal/changes.js';
import { updateRecord } from '../../journal/records.js';
import { newRow, type Write } from '../../journal/write.js';
import { assertVersion, fieldProblem, Problem } from '../../platform/problems/problem.js';
import { checkedRange, readInstant } from '../../platform/time/read-times.js';
import { applyDecisions } from '../booking/decisions.js';
import { appointmentsDuring, whatIsBlocked } from './affected.js';
import { findBlock, mayRead, toBlock } from './queries.js';
import { daysLater, laterRepeatsOf, occurrencesOf } from './repeats.js';
import { type BlockRow, blockTable } from './table.js';

export async function addBlock(write: Write, input: NewBlock): Promise<SavedBlock> {
  const blank = newRow<'blocks'>({
    ...(await whatIsBlocked(write.db, input)),
    repeatId: input.repeat ? randomUUID() : null,
    start: 0,
    end: 0,
    title: '',
    note: '',
    privateTo: null,
  });
  assertMayChange(write, blank);
  const first = withInput(write, blank, input);
  const repeats = occurrencesOf(write.time, first, input.repeat)
    .slice(1)
    .map((span) => ({ ...first, ...span, id: randomUUID() }));
  await write.insertRows('blocks', [first, ...repeats]);
  return settle(write, [first, ...repeats], input);
}

export async function editBlock(
  write: Write,
  id: string,
  input: BlockChanges,
): Promise<SavedBlock> {
  const { db, time, actor } = write;
  const row = await findBlock(db, id);
  assertMayChange(write, row);
  const repeats = input.later ? await laterRepeatsOf(db, row) : [];
  if (![row, ...repeats].every((one) => mayRead(actor, one)))
    throw new Problem('forbidden', 'Only its author can change a private entry.');
  assertVersion(row, input.version);

  const first = await updateRecord(write, blockTable, row, withInput(write, row, input));
  const changed: BlockRow[] = [];
  for (const repeat of repeats) {
    // A repeat that was moved by itself stays there, unless the time is what changes.
    const days = daysBetween(time.dateAt(row.start), time.dateAt(repeat.start));
    const span =
      first.start === row.start && first.end === row.end ? {} : daysLater(time, first, days);
    const values = withInput(write, repeat, { ...input, start: undefined, end: undefined });
    changed.push(await updateRecord(write, blockTable, repeat, { ...values, ...span }));
  }
  return settle(write, [first, ...changed], input);
}

export async function deleteBlock(
  write: Write,
  id: string,
  { version, later }: BlockDeletion,
): Promise<void> {
  const row = await findBlock(write.db, id);
  assertMayChange(write, row);
  assertVersion(row, version);
  const repeats = later ? await laterRepeatsOf(write.db, row) : [];
  for (const repeat of repeats) assertMayChange(write, repeat);
  await write.deleteRows('blocks', [row, ...repeats]);
}

function assertMayChange({ actor }: Write, row: BlockRow): void {
  if (blockTable.mayChange(actor, row)) return;
  if (row.resourceId === null)
    throw new Problem('forbidden', 'Only a manager can close or reopen the clinic or a site.');
  throw new Problem(
    'forbidden',
    row.privateTo
      ? 'Only its author can change a private entry.'
      : 'You can block time on your own calendar only.',
  );
}

function withInput({ time, actor }: Write, row: BlockRow, input: BlockChanges): BlockRow {
  const start = input.start ? readInstant(time, input.start, 'start') : row.start;
  const end = input.end ? readInstant(time, input.end, 'end') : row.end;
  const isPrivate = input.private ?? row.privateTo !== null;
  if (isPrivate && (row.resourceId === null || row.resourceId !== actor.resourceId)) {
    throw fieldProblem('private', 'Only an entry on your own calendar can be private.');
  }
  const privateTo = isPrivate ? actor.id : null;
  return withValues(row, {
    ...checkedRange(start, end, 'end'),
    title: input.title,
    note: input.note,
    privateTo,
  });
}

async function settle(
  write: Write,
  rows: [BlockRow, ...BlockRow[]],
  { decisions = [] }: BlockChanges,
): Promise<SavedBlock> {
  await applyDecisions(write, decisions);
  const affected = await appointmentsDuring(write, ...rows);
  return { ...toBlock(write, rows[0]), affected: affected.map(({ id }) => id) };
}
