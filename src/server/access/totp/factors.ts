/** Time-based codes (RFC 6238) as a second step for staff, with recovery codes for a lost phone. */
import { randomBytes } from 'node:crypto';
import { Secret, TOTP } from 'otpauth';
import { encode } from 'uqr';
import type { TotpSetup } from '../../../contract/schemas/accounts.js';
import type { Db, Flag } from '../../platform/database/tables.js';
import { fieldProblem, Problem } from '../../platform/problems/problem.js';
import type { OpenScope, Scope } from '../../platform/scope/context.js';
import { hashOf } from '../accounts/tokens.js';

declare module '../../platform/database/tables.js' {
  interface Tables {
    secondFactors: { accountId: string; secret: string; confirmed: Flag; lastStep: number };
    recoveryCodes: { codeHash: string; accountId: string };
  }
}

const RECOVERY_CODES = 10;
const STEP = 30_000;

export function wrongCode(): Problem {
  return fieldProblem(
    'code',
    'That code is wrong, or has been used. Wait for the next one.',
    'wrong-credentials',
  );
}

/** The new secret takes effect only once `confirmTotp` has seen a code made from it. */
export async function beginTotp({ db, actor, clinic }: Scope): Promise<TotpSetup> {
  if (actor.hasTotp)
    throw new Problem('already-exists', 'Two-step sign-in is on already. Turn it off first.');
  const totp = new TOTP({
    issuer: clinic.name.replaceAll(':', ' ').slice(0, 60),
    label: actor.email,
    secret: new Secret(),
  });
  const secret = totp.secret.base32;
  await db
    .deleteFrom('secondFactors')
    .where('accountId', '=', actor.id)
    .where('confirmed', '=', 0)
    .execute();
  await db
    .insertInto('secondFactors')
    .values({ accountId: actor.id, secret, confirmed: 0, lastStep: 0 })
    .execute();
  const uri = totp.toString();
  return {
    secret,
    uri,
    qr: encode(uri, { border: 4 }).data.map((row) => row.map(Number).join('')),
  };
}

/** Returns the recovery codes, which are stored only as hashes. */
export async function confirmTotp(scope: Scope, code: string): Promise<string[]> {
  const { db, actor } = scope;
  if (actor.hasTotp || !(await useCode(scope, actor.id, code))) throw wrongCode();
  const codes = Array.from({ length: RECOVERY_CODES }, () => randomBytes(16).toString('hex'));
  await db
    .updateTable('secondFactors')
    .set({ confirmed: 1 })
    .where('accountId', '=', actor.id)
    .execute();
  await db
    .insertInto('recoveryCodes')
    .values(codes.map((one) => ({ accountId: actor.id, codeHash: hashOf(one) })))
    .execute();
  return codes.map((one) => one.replace(/.{8}(?!$)/g, '$&-'));
}

/** Takes an authenticator code or a recovery code. Each works once, even if two requests bring it at the same time. */
export async function useCode(
  { db, now }: OpenScope,
  accountId: string,
  typed: string,
): Promise<boolean> {
  const token = typed.toLowerCase().replace(/[\s-]/g, '');
  if (!/^\d{6}$/.test(token)) {
    const used = await db
      .deleteFrom('recoveryCodes')
      .where('accountId', '=', accountId)
      .where('codeHash', '=', hashOf(token))
      .executeTakeFirst();
    return used.numDeletedRows > 0n;
  }
  const factor = await db
    .selectFrom('secondFactors')
    .select('secret')
    .where('accountId', '=', accountId)
    .executeTakeFirst();
  const drift = factor
    ? TOTP.validate({ token, secret: Secret.fromBase32(factor.secret), timestamp: now, window: 1 })
    : null;
  if (drift === null) return false;
  const lastStep = Math.floor(now / STEP) + drift;
  const used = await db
    .updateTable('secondFactors')
    .set({ lastStep })
    .where('accountId', '=', accountId)
    .where('lastStep', '<', lastStep)
    .executeTakeFirst();
  return used.numUpdatedRows > 0n;
}

export async function removeTotp(db: Db, accountId: string): Promise<void> {
  await db.deleteFrom('secondFactors').where('accountId', '=', accountId).execute();
}
