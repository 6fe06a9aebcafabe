import { hashOf, linkWith, newToken } from '../../access/accounts/tokens.js';
import { readInstallation, writeInstallation } from '../../platform/database/installation.js';
import type { Db } from '../../platform/database/tables.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Context } from '../../platform/scope/context.js';

export async function hasStaff(db: Db): Promise<boolean> {
  return (await db.selectFrom('staff').select('id').limit(1).executeTakeFirst()) !== undefined;
}

/** Null once the clinic has staff. Until then each start makes a link that replaces the last. */
export async function newSetupLink({ db, publicUrl }: Context): Promise<string | null> {
  if (await hasStaff(db)) return null;
  const token = newToken();
  await writeInstallation(db, 'setup-token', hashOf(token));
  return linkWith(token, 'setup', publicUrl);
}

export async function assertSetupToken(db: Db, token: string): Promise<void> {
  if (await hasStaff(db))
    throw new Problem('link-expired', 'This clinic is already set up. Sign in instead.');
  if ((await readInstallation(db, 'setup-token')) !== hashOf(token)) {
    throw new Problem(
      'link-expired',
      'This link is not valid. Use the one that the server printed when it last started.',
    );
  }
}
