/** Staff get their password through a one-time link. */
import { hashPassword, verifyPassword } from 'better-auth/crypto';
import type { NewPassword } from '../../../contract/schemas/accounts.js';
import { DAY } from '../../../contract/wall-clock.js';
import type { Db } from '../../platform/database/tables.js';
import { fieldProblem, Problem } from '../../platform/problems/problem.js';
import type { Context, OpenScope } from '../../platform/scope/context.js';
import { PASSWORD_LINK_DAYS } from './mails.js';
import { findAccount, newAuthRow } from './queries.js';
import { hashOf, linkWith, newToken } from './tokens.js';

/** Replaces the account's earlier links. */
export async function newPasswordLink(
  { db, now, actor }: OpenScope,
  accountId: string,
  publicUrl: URL,
): Promise<string> {
  const token = newToken();
  await db.deleteFrom('passwordLinks').where('accountId', '=', accountId).execute();
  await db
    .insertInto('passwordLinks')
    .values({
      tokenHash: hashOf(token),
      accountId,
      expiresAt: now + PASSWORD_LINK_DAYS * DAY,
      madeBy: actor?.id ?? null,
    })
    .execute();
  return linkWith(token, 'set-password', publicUrl);
}

export async function assertHardToGuess(password: string, field: string): Promise<void> {
  const { dictionary } = await import('@zxcvbn-ts/language-common');
  const lowerCase = password.toLowerCase();
  if (dictionary['passwords-common'].includes(lowerCase) || /^(.{1,8})\1+$/.test(lowerCase)) {
    throw fieldProblem(field, 'That password is too easy to guess. Try a few unrelated words.');
  }
}

export async function endSessions(db: Db, accountId: string): Promise<void> {
  await db.deleteFrom('sessions').where('userId', '=', accountId).execute();
}

/** Hashing is slow on purpose, so it is done before the transaction that calls this. */
export async function storePasswordHash(
  db: Db,
  accountId: string,
  password: string,
  now: number,
): Promise<void> {
  await endSessions(db, accountId);
  await db.deleteFrom('credentials').where('userId', '=', accountId).execute();
  await db
    .insertInto('credentials')
    .values({
      ...newAuthRow(now),
      userId: accountId,
      accountId,
      providerId: 'credential',
      password,
    })
    .execute();
}

/** Uses up the link and ends the account's sessions. Returns its email, to sign in with. */
export async function setPassword({ db, clock }: Context, input: NewPassword): Promise<string> {
  await assertHardToGuess(input.password, 'password');
  const hash = await hashPassword(input.password);

  return db.transaction().execute(async (tx) => {
    const link = await tx
      .deleteFrom('passwordLinks')
      .where('tokenHash', '=', hashOf(input.token))
      .where('expiresAt', '>', clock())
      .returning('accountId')
      .executeTakeFirst();
    const account = link && (await findAccount(tx, 'id', link.accountId));
    if (!account?.active) {
      throw new Problem('link-expired', 'This link has expired or was used. Ask for a new one.');
    }
    await storePasswordHash(tx, account.id, hash, clock());
    return account.email;
  });
}

/** Takes just as long for an unknown account or one without a password, so that timing gives nothing away. */
export async function isPasswordOf(db: Db, accountId: string, password: string): Promise<boolean> {
  const hash = await storedHashOf(db, accountId);
  return hash ? verifyPassword({ hash, password }) : hashPassword(password).then(() => false);
}

/** Asks for the password again, in case the screen was left unattended. Only demo accounts have none to check. */
export async function assertOwnPassword(
  db: Db,
  accountId: string,
  password: string,
): Promise<void> {
  if ((await storedHashOf(db, accountId)) && !(await isPasswordOf(db, accountId, password))) {
    throw fieldProblem('password', 'That is not your password.', 'wrong-credentials');
  }
}

async function storedHashOf(db: Db, accountId: string): Promise<string | null | undefined> {
  return (
    await db
      .selectFrom('credentials')
      .select('password')
      .where('userId', '=', accountId)
      .executeTakeFirst()
  )?.password;
}
