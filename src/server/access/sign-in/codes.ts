/**
 * The codes that patients sign in with. Making one and trying one are each a transaction that holds the
 * address's row. better-auth's plugin takes several steps, between which requests spoil each other's codes.
 */
import { randomInt } from 'node:crypto';
import { symmetricDecrypt, symmetricEncrypt } from 'better-auth/crypto';
import type { CodeSignIn } from '../../../contract/schemas/accounts.js';
import { MINUTE } from '../../../contract/wall-clock.js';
import type { Db } from '../../platform/database/tables.js';
import type { OpenScope } from '../../platform/scope/context.js';
import { CODE_MINUTES } from '../accounts/mails.js';
import { newAuthRow } from '../accounts/queries.js';

const DIGITS = 6;
const MOST_TRIES = 5;

interface Code {
  digits: string;
  wrongTries: number;
}

function identifierOf(email: string): string {
  return `sign-in-otp-${email}`;
}

/** Like a session, a code expires by the machine's clock and not by `scope.now`. */
async function findCode(
  { db, engine }: OpenScope,
  key: string,
  email: string,
): Promise<Code | null> {
  const row = await db
    .selectFrom('verifications')
    .select('value')
    .where('identifier', '=', identifierOf(email))
    .where('expiresAt', '>', new Date().toISOString())
    .$if(engine === 'postgres', (query) => query.forUpdate())
    .executeTakeFirst();
  const [, data, tries] = /^(.+):(\d+)$/.exec(row?.value ?? '') ?? [];
  if (!data || Number(tries) >= MOST_TRIES) return null;
  return { digits: await symmetricDecrypt({ key, data }), wrongTries: Number(tries) };
}

async function encoded(key: string, { digits, wrongTries }: Code): Promise<string> {
  return `${await symmetricEncrypt({ key, data: digits })}:${wrongTries}`;
}

/**
 * Reuses a code that is still valid, so that a stranger's request cannot replace the one being typed. Call it in
 * the transaction of `mayMailCode`, whose row lock lets only one request at a time make a new code.
 */
export async function issueCode(scope: OpenScope, key: string, email: string): Promise<string> {
  const { db } = scope;
  const identifier = identifierOf(email);
  const expiresAt = new Date(Date.now() + CODE_MINUTES * MINUTE).toISOString();
  const known = await findCode(scope, key, email);
  if (known) {
    await db
      .updateTable('verifications')
      .set({ expiresAt })
      .where('identifier', '=', identifier)
      .execute();
    return known.digits;
  }
  const digits = String(randomInt(10 ** DIGITS)).padStart(DIGITS, '0');
  const value = await encoded(key, { digits, wrongTries: 0 });
  await forgetCode(db, email);
  await db
    .insertInto('verifications')
    .values({ ...newAuthRow(Date.now()), identifier, value, expiresAt })
    .execute();
  return digits;
}

/** Uses the code up if it is right, and otherwise counts the try. Call it in a transaction. */
export async function redeemCode(
  scope: OpenScope,
  key: string,
  { email, code }: CodeSignIn,
): Promise<boolean> {
  const known = await findCode(scope, key, email);
  if (!known) return false;
  if (known.digits === code) {
    await forgetCode(scope.db, email);
    return true;
  }
  await scope.db
    .updateTable('verifications')
    .set({ value: await encoded(key, { ...known, wrongTries: known.wrongTries + 1 }) })
    .where('identifier', '=', identifierOf(email))
    .execute();
  return false;
}

export async function forgetCode(db: Db, email: string): Promise<void> {
  await db.deleteFrom('verifications').where('identifier', '=', identifierOf(email)).execute();
}

export async function forgetOldCodes(db: Db): Promise<void> {
  await db.deleteFrom('verifications').where('expiresAt', '<', new Date().toISOString()).execute();
}
