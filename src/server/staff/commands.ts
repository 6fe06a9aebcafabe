/** Staff administration for whoever has a shell on the server. Each returns a link to hand over. */
import type { z } from 'zod';
import { email } from '../../contract/schemas/common.js';
import { type Invitation, invitation, type StaffLink } from '../../contract/schemas/staff.js';
import { findAccount } from '../accounts/queries.js';
import type { Action } from '../journal/actions.js';
import { commit } from '../journal/commit.js';
import type { Write } from '../journal/write.js';
import { StartupError } from '../problem.js';
import { openContext } from '../serve.js';
import type { Settings } from '../settings.js';
import { inviteStaff, resetPassword } from './invite.js';

export function inviteFromShell(settings: Settings, person: Invitation): Promise<string> {
  const input = check(invitation, person);
  return inClinic(settings, 'invite', (write, url) => inviteStaff(write, input, url));
}

export function resetPasswordFromShell(settings: Settings, address: string): Promise<string> {
  return inClinic(settings, 'reset-password', async (write, url) => {
    const account = await findAccount(write.db, 'email', check(email, address));
    if (!account || account.role === 'patient')
      throw new StartupError(`No staff account has the address ${address}.`);
    return resetPassword(write, account.id, { sendMail: false }, url);
  });
}

function check<T>(schema: z.ZodType<T>, value: T): T {
  const { data, error } = schema.safeParse(value);
  if (error) throw new StartupError(error.issues[0]?.message);
  return data;
}

async function inClinic(
  settings: Settings,
  action: Action,
  operation: (write: Write<null>, publicUrl: URL) => Promise<StaffLink>,
): Promise<string> {
  const context = await openContext(settings, 'clinic');
  try {
    const { result } = await commit(context, { actor: null, action }, (write) =>
      operation(write, context.publicUrl),
    );
    return result.link;
  } finally {
    await context.db.destroy();
  }
}
