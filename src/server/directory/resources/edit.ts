import type {
  NewResource,
  Resource,
  ResourceChanges,
} from '../../../contract/schemas/resources.js';
import type { StaffMember } from '../../../contract/schemas/staff.js';
import { DEFAULT_SHIFTS, DEFAULT_SLOT_MINUTES } from '../../../contract/shifts.js';
import { withValues } from '../../journal/changes.js';
import { insertRecord, updateRecord } from '../../journal/records.js';
import { newRow, type Write } from '../../journal/write.js';
import { flagOf, type ResourceRow } from '../../platform/database/tables.js';
import { assertNotArchived, assertVersion, fieldProblem } from '../../platform/problems/problem.js';
import type { Actor } from '../../platform/scope/context.js';
import { redoSlots } from '../../scheduling/slots/regenerate.js';
import { inviteStaff } from '../../workflows/staffing/invite.js';
import { describeResource, findResource } from './queries.js';
import { resourceRules } from './rules.js';

export function columnsOf(input: ResourceChanges): Partial<ResourceRow> {
  const { name, departmentId, slotMinutes, gapMinutes, keepWeeks, shifts, online } = input;
  return {
    name,
    departmentId,
    slotMinutes,
    gapMinutes,
    keepWeeks,
    shifts: JSON.stringify(shifts),
    online: flagOf(online),
  };
}

export function newResourceRow(input: NewResource, accountId: string | null): ResourceRow {
  const defaults = newRow<'resources'>({
    kind: input.kind,
    name: input.name,
    departmentId: null,
    accountId,
    slotMinutes: DEFAULT_SLOT_MINUTES,
    gapMinutes: 0,
    shifts: JSON.stringify(DEFAULT_SHIFTS),
    keepWeeks: 0,
    online: 1,
    archived: 0,
  });
  return withValues(defaults, columnsOf(input));
}

export async function addResource(
  write: Write<Actor | null>,
  input: NewResource,
  publicUrl: URL,
): Promise<Resource> {
  const { name, email } = input;
  const invited = email
    ? await inviteStaff(write, { name, email, role: 'doctor' }, publicUrl)
    : null;
  if (invited?.resourceId) {
    throw fieldProblem(
      'email',
      'That address belongs to a calendar that exists. Restore that one.',
      'already-exists',
    );
  }
  const row = await insertRecord(write, resourceRules, newResourceRow(input, invited?.id ?? null));
  return describeResource(write, row.id);
}

export async function editResource(
  write: Write,
  id: string,
  input: ResourceChanges,
): Promise<Resource> {
  const before = await findResource(write.db, id);
  assertVersion(before, input.version);
  const after = await updateRecord(write, resourceRules, before, columnsOf(input));
  if (input.redoSlots) await redoSlots(write, after);
  return describeResource(write, id);
}

/** Ties a doctor's account to a calendar that has none, or else to a new one. */
export async function giveCalendar(
  write: Write,
  doctor: StaffMember,
  resourceId: string | undefined,
): Promise<void> {
  if (doctor.resourceId) return assertNotArchived(await findResource(write.db, doctor.resourceId));
  if (!resourceId) {
    await insertRecord(
      write,
      resourceRules,
      newResourceRow({ kind: 'doctor', name: doctor.name }, doctor.id),
    );
    return;
  }
  const row = await findResource(write.db, resourceId);
  assertNotArchived(row);
  if (row.kind !== 'doctor' || row.accountId) {
    throw fieldProblem('resourceId', `${row.name} is a facility, or already has an account.`);
  }
  await updateRecord(write, resourceRules, row, { accountId: doctor.id });
}
