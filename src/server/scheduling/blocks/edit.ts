import type { BlockChanges, NewBlock, SavedBlock } from '../../../contract/schemas/blocks.js';
import type { VersionQuery } from '../../../contract/schemas/common.js';
import { findResource } from '../../directory/resources/queries.js';
import { withValues } from '../../journal/changes.js';
import { deleteRecord, insertRecord, updateRecord } from '../../journal/records.js';
import { newRow, type Write } from '../../journal/write.js';
import { assertVersion, fieldProblem, Problem } from '../../platform/problems/problem.js';
import { checkedRange, readInstant } from '../../platform/time/read-times.js';
import { applyDecisions } from '../booking/decisions.js';
import { appointmentsDuring } from './affected.js';
import { findBlock, mayRead, toBlock } from './queries.js';
import { type BlockRow, blockTable } from './table.js';

export async function addBlock(write: Write, input: NewBlock): Promise<SavedBlock> {
  const resourceId = input.resourceId ? (await findResource(write.db, input.resourceId)).id : null;
  const blank = newRow<'blocks'>({
    resourceId,
    start: 0,
    end: 0,
    title: '',
    note: '',
    privateTo: null,
  });
  assertMayChange(write, blank);
  return settle(
    write,
    await insertRecord(write, blockTable, withInput(write, blank, input)),
    input,
  );
}

export async function editBlock(
  write: Write,
  id: string,
  input: BlockChanges,
): Promise<SavedBlock> {
  const row = await findBlock(write.db, id);
  assertMayChange(write, row);
  if (!mayRead(write.actor, row))
    throw new Problem('forbidden', 'Only its author can change a private entry.');
  assertVersion(row, input.version);
  return settle(
    write,
    await updateRecord(write, blockTable, row, withInput(write, row, input)),
    input,
  );
}

export async function deleteBlock(
  write: Write,
  id: string,
  { version }: VersionQuery,
): Promise<void> {
  const row = await findBlock(write.db, id);
  assertMayChange(write, row);
  assertVersion(row, version);
  await deleteRecord(write, blockTable, row);
}

function assertMayChange({ actor }: Write, row: BlockRow): void {
  if (!blockTable.mayChange(actor, row))
    throw new Problem('forbidden', 'You can block time on your own calendar only.');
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
  row: BlockRow,
  { decisions = [] }: BlockChanges,
): Promise<SavedBlock> {
  await applyDecisions(write, decisions);
  const affected = await appointmentsDuring(write, row);
  return { ...toBlock(write, row), affected: affected.map(({ id }) => id) };
}
