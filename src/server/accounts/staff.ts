/** Staff accounts begin with an invitation, and get their password through a one-time link. */
import { createHash, randomBytes } from 'node:crypto';
import { hashPassword } from 'better-auth/crypto';
import type { NewPassword } from '../../contract/schemas/accounts.js';
import { DAY } from '../../contract/wall-clock.js';
import type { Context, OpenScope } from '../context.js';
import { queueMail } from '../mail/outbox.js';
import { fieldProblem, Problem } from '../problem.js';
import { invitationMail, PASSWORD_LINK_DAYS } from './mails.js';
import { findAccount, insertAccount, type NewAccount, newAuthRow } from './queries.js';

function hashOf(token: string): string {
  return createHash('sha256').update(token).digest('base64url');
}

export async function inviteStaff(
  scope: OpenScope,
  person: NewAccount,
  publicUrl: URL,
): Promise<{ accountId: string; link: string }> {
  if (await findAccount(scope.db, 'email', person.email)) {
    throw fieldProblem('email', 'That email address already has an account.', 'already-exists');
  }
  const accountId = await insertAccount(scope, person);
  const link = await newPasswordLink(scope, accountId, publicUrl);
  await queueMail(scope, person.email, invitationMail(scope.clinic.name, person.name, link));
  return { accountId, link };
}

/** Replaces the account's earlier links. */
export async function newPasswordLink(
  { db, now }: OpenScope,
  accountId: string,
  publicUrl: URL,
): Promise<string> {
  const token = randomBytes(32).toString('base64url');
  await db.deleteFrom('passwordLinks').where('accountId', '=', accountId).execute();
  await db
    .insertInto('passwordLinks')
    .values({ tokenHash: hashOf(token), accountId, expiresAt: now + PASSWORD_LINK_DAYS * DAY })
    .execute();
  // A fragment stays in the browser, and so out of every proxy's log.
  return new URL(`set-password#${token}`, publicUrl).href;
}

/** Uses up the link and ends the account's sessions. Returns its email, to sign in with. */
export async function setPassword({ db, clock }: Context, input: NewPassword): Promise<string> {
  const { dictionary } = await import('@zxcvbn-ts/language-common');
  const lowerCase = input.password.toLowerCase();
  if (dictionary['passwords-common'].includes(lowerCase) || /^(.{1,8})\1+$/.test(lowerCase)) {
    throw fieldProblem(
      'password',
      'That password is too easy to guess. Try a few unrelated words.',
    );
  }
  const password = await hashPassword(input.password);

  return db.transaction().execute(async (tx) => {
    const link = await tx
      .deleteFrom('passwordLinks')
      .where('tokenHash', '=', hashOf(input.token))
      .where('expiresAt', '>', clock())
      .returning('accountId')
      .executeTakeFirst();
    const account = link && (await findAccount(tx, 'id', link.accountId));
    if (!account) {
      throw new Problem('link-expired', 'This link has expired or was used. Ask for a new one.');
    }
    const owner = { userId: account.id, accountId: account.id, providerId: 'credential' };
    await tx.deleteFrom('sessions').where('userId', '=', account.id).execute();
    await tx.deleteFrom('credentials').where('userId', '=', account.id).execute();
    await tx
      .insertInto('credentials')
      .values({ ...newAuthRow(clock()), ...owner, password })
      .execute();
    return account.email;
  });
}
