import type { StaffMember } from '../../../contract/schemas/staff.js';
import type { Write } from '../../journal/write.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Actor } from '../../platform/scope/context.js';
import { endSessions } from '../accounts/passwords.js';
import { describeStaff, findStaff } from '../staff/queries.js';
import { removeTotp } from '../totp/factors.js';

/** For someone who has lost their phone and their recovery codes. */
export async function resetTotp(write: Write<Actor | null>, id: string): Promise<StaffMember> {
  if (id === write.actor?.id)
    throw new Problem('forbidden', 'Turn your own off under Sign-in security, with your password.');
  write.relyOn('staff', [await findStaff(write.db, id)]);
  await removeTotp(write.db, id);
  await endSessions(write.db, id);
  return describeStaff(write.db, id);
}
