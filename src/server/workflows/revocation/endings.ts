/**
 * A step of every write. It reads from the changed rows who has lost access, so an undo, a redo and the archiving
 * of a doctor revoke as much as the plain action. A new invitation and an erasure cannot be told from the rows, so
 * those operations call `endAccess` themselves.
 */
import { accountIdOf, withDuplicates } from '../../directory/patients/queries.js';
import { changesTo } from '../../journal/changes.js';
import { loadChanges } from '../../journal/entries.js';
import type { Write } from '../../journal/write.js';
import type { Actor } from '../../platform/scope/context.js';
import { endAccess } from './grants.js';

export async function endLostAccess(write: Write<Actor | null>): Promise<void> {
  const invitedAgain = await accountsInvitedAgain(write);
  for (const { id, before, after } of changesTo('staff', write.changes)) {
    const loss = { accountIds: [id], patientIds: [] };
    if (invitedAgain.has(id)) await endAccess(write, 'new-invitation', loss);
    if (!before?.active) continue;
    if (!after?.active) await endAccess(write, 'deactivation', loss);
    else if (after.role !== before.role) await endAccess(write, 'new-role', loss);
  }

  const patients = changesTo('patients', write.changes);
  for (const { id, before, after } of patients) {
    if (!before?.accountId || before.accountId === after?.accountId) continue;
    if (after?.mergedInto && (await accountIdOf(write.db, after.mergedInto)) === before.accountId)
      continue;
    const isMerge = patients.some((change) => change.after?.mergedInto);
    await endAccess(write, isMerge ? 'merging' : 'unlinking', {
      accountIds: [before.accountId],
      patientIds: await withDuplicates(write.db, id),
    });
  }
}

declare module '../../journal/define-actions.js' {
  interface Action {
    /** The action may give a former member of staff's account to someone new. */
    invitesStaff?: true;
  }
}

/** A re-invited address may be another person's, so its account changes hands with each undo and redo too. */
async function accountsInvitedAgain(write: Write<Actor | null>): Promise<Set<string>> {
  const { original } = write;
  if (!original?.action.invitesStaff) return new Set();
  const invited = changesTo('staff', await loadChanges(write, original.seq));
  return new Set(invited.filter(({ before }) => before).map(({ id }) => id));
}
