import { precompiled } from '../../platform/database/precompiled.js';
import type { Db } from '../../platform/database/tables.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Actor } from '../../platform/scope/context.js';
import type { StaffRow } from '../staff/table.js';

const activeStaff = precompiled((db, { id, role }: Pick<StaffRow, 'id' | 'role'>) =>
  db
    .selectFrom('staff')
    .select('id')
    .where('id', '=', id)
    .where('role', '=', role)
    .where('active', '=', 1),
);
const liveKey = precompiled((db, { id }: { id: string }) =>
  db.selectFrom('apiKeys').select('id').where('id', '=', id).where('revoked', '=', 0),
);

/**
 * Checks access again inside the write. The guard runs before a request's body arrives, so a slow request could
 * otherwise write after its sender has lost access.
 */
export async function assertStillLetIn(db: Db, actor: Actor | null): Promise<void> {
  if (!actor || actor.role === 'patient') return;
  const { id, role } = actor;
  const found = await (actor.key ? liveKey(db, { id }) : activeStaff(db, { id, role }));
  if (found.length === 0)
    throw new Problem('sign-in-required', 'Your access has just changed. Sign in again.');
}
