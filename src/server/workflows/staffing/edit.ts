import type { StaffChanges, StaffMember } from '../../../contract/schemas/staff.js';
import { markKeys } from '../../access/api-keys/keys.js';
import { manages } from '../../access/staff/managers.js';
import { describeStaff, findStaff } from '../../access/staff/queries.js';
import { staffTable } from '../../access/staff/table.js';

import { updateRecord } from '../../journal/records.js';
import type { Write } from '../../journal/write.js';
import { type Db, flagOf } from '../../platform/database/tables.js';
import { assertVersion, fieldProblem } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { editResource } from '../../scheduling/rota/edit.js';

/** Turns off the webhooks that someone made. It is passed in, because this layer may not import the webhooks. */
export type StopWebhooks = (db: Db, accountId: string) => Promise<void>;

export async function editStaff(
  write: Write,
  id: string,
  { version, name, role, active, keepKeys = false, stopWebhooks, stopBooking }: StaffChanges,
  stopWebhooksOf: StopWebhooks,
): Promise<StaffMember> {
  const row = await findStaff(write.db, id);
  assertVersion(row, version);
  if (role === 'doctor') await assertHasCalendar(write, id);
  const after = await updateRecord(write, staffTable, row, { name, role, active: flagOf(active) });
  if ((row.active && !after.active) || (manages(row) && !manages(after))) {
    await markKeys(write, id, { keep: keepKeys });
    if (stopWebhooks) await stopWebhooksOf(write.db, id);
  }
  const member = await describeStaff(write.db, id);
  if (stopBooking && member.resourceId)
    await editResource(write, member.resourceId, { online: false });
  return member;
}

export async function assertHasCalendar({ db, words }: Scope, id: string): Promise<void> {
  if ((await describeStaff(db, id)).resourceId === null)
    throw fieldProblem(
      'role',
      `Only someone who was invited with a calendar can be a ${words.doctor}.`,
    );
}
