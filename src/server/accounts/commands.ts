/** Staff administration for whoever has a shell on the server. Each returns a link to hand over. */
import type { z } from 'zod';
import { email, name } from '../../contract/schemas/common.js';
import { type OpenScope, scopeOf } from '../context.js';
import { serially } from '../database/transaction.js';
import { StartupError } from '../problem.js';
import { openContext } from '../serve.js';
import type { Settings } from '../settings.js';
import { findAccount, type NewAccount } from './queries.js';
import { inviteStaff, newPasswordLink } from './staff.js';

export function inviteFromShell(settings: Settings, person: NewAccount): Promise<string> {
  const checked = { ...person, email: check(email, person.email), name: check(name, person.name) };
  return inClinic(settings, async (scope, url) => (await inviteStaff(scope, checked, url)).link);
}

export function resetPasswordFromShell(settings: Settings, address: string): Promise<string> {
  return inClinic(settings, async (scope, url) => {
    const account = await findAccount(scope.db, 'email', check(email, address));
    if (!account || account.role === 'patient') {
      throw new StartupError(`No staff account has the address ${address}.`);
    }
    return newPasswordLink(scope, account.id, url);
  });
}

function check(schema: z.ZodType<string>, value: string): string {
  const { data, error } = schema.safeParse(value);
  if (error) throw new StartupError(error.issues[0]?.message);
  return data;
}

async function inClinic(
  settings: Settings,
  work: (scope: OpenScope, publicUrl: URL) => Promise<string>,
): Promise<string> {
  const context = await openContext(settings, 'clinic');
  try {
    return await serially(context, async (db) =>
      work(await scopeOf({ ...context, db }, null), context.publicUrl),
    );
  } finally {
    await context.db.destroy();
  }
}
