/** Staff administration for whoever has a shell on the server. Each returns what to print. */
import type { z } from 'zod';
import { email } from '../../../contract/schemas/common.js';
import { invitation, type Invitation } from '../../../contract/schemas/staff.js';
import { findAccount } from '../../access/accounts/queries.js';
import { signInActions } from '../../access/sign-in/actions.js';
import { resetTotp } from '../../access/sign-in/reset-totp.js';
import { commit } from '../../journal/commit.js';
import type { Action } from '../../journal/define-actions.js';
import type { Write } from '../../journal/write.js';
import { modeOf } from '../../platform/database/installation.js';
import type { Db } from '../../platform/database/tables.js';
import { StartupError } from '../../platform/problems/problem.js';
import type { Settings } from '../../platform/settings/settings.js';
import { staffingActions } from '../../workflows/staffing/actions.js';
import { inviteStaff, resetPassword } from '../../workflows/staffing/invite.js';
import { openContext } from '../wiring/open-context.js';

export function inviteFromShell(settings: Settings, person: Invitation): Promise<string> {
  const input = check(invitation, person);
  return inClinic(
    settings,
    staffingActions.invite,
    async (write, url) => (await inviteStaff(write, input, url)).link,
  );
}

export function resetPasswordFromShell(settings: Settings, address: string): Promise<string> {
  return inClinic(
    settings,
    staffingActions['reset-password'],
    async (write, url) =>
      (await resetPassword(write, await staffIdOf(write.db, address), { sendMail: false }, url))
        .link,
  );
}

export function resetTotpFromShell(settings: Settings, address: string): Promise<string> {
  return inClinic(
    settings,
    signInActions['reset-totp'],
    async (write) =>
      `${(await resetTotp(write, await staffIdOf(write.db, address))).name} now signs in with the password alone.`,
  );
}

async function staffIdOf(db: Db, address: string): Promise<string> {
  const account = await findAccount(db, 'email', check(email, address));
  if (!account || account.role === 'patient')
    throw new StartupError(`No staff account has the address ${address}.`);
  return account.id;
}

function check<T>(schema: z.ZodType<T>, value: T): T {
  const { data, error } = schema.safeParse(value);
  if (error) throw new StartupError(error.issues[0]?.message);
  return data;
}

async function inClinic(
  settings: Settings,
  action: Action,
  operation: (write: Write<null>, publicUrl: URL) => Promise<string>,
): Promise<string> {
  // Only an invitation may be the first thing in a new data folder.
  if (action !== staffingActions.invite) await modeOf(settings);
  const context = await openContext(settings, 'clinic');
  try {
    const { result } = await commit(context, { actor: null, action }, (write) =>
      operation(write, context.publicUrl),
    );
    return result;
  } finally {
    await context.db.destroy();
  }
}
