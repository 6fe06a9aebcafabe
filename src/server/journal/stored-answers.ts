/** Answers kept with the write that gave them, so that a retried request changes nothing twice. */
import { DAY } from '../../contract/wall-clock.js';
import type { OpenScope } from '../context.js';
import type { Db } from '../database/tables.js';
import { Problem } from '../problem.js';

const KEPT_FOR = 7 * DAY;

export interface Retry {
  accountId: string;
  /** The request's `Idempotency-Key`. */
  key: string;
  /** A hash of the request, which tells a retry from a key that is used again by mistake. */
  fingerprint: string;
}

/** A link or a secret lets someone in, and refused rows hold people whom no erasure could find. */
function withoutSecrets(key: string, value: unknown): unknown {
  if (key === 'recoveryCodes') return [];
  return ['link', 'secret', 'refusedCsv'].includes(key) ? '' : value;
}

export async function findAnswer<T>(db: Db, retry: Retry): Promise<T | undefined> {
  const stored = await db
    .selectFrom('storedAnswers')
    .select(['fingerprint', 'answer'])
    .where('accountId', '=', retry.accountId)
    .where('key', '=', retry.key)
    .executeTakeFirst();
  if (stored && stored.fingerprint !== retry.fingerprint) {
    throw new Problem('key-reused', 'That Idempotency-Key was used for a different request.');
  }
  return stored && (JSON.parse(stored.answer) as T);
}

export async function storeAnswer(scope: OpenScope, retry: Retry, answer: unknown): Promise<void> {
  await scope.db
    .insertInto('storedAnswers')
    .values({ ...retry, answer: JSON.stringify(answer, withoutSecrets), at: scope.now })
    .execute();
}

export async function forgetOldAnswers(db: Db, now: number): Promise<void> {
  await db
    .deleteFrom('storedAnswers')
    .where('at', '<', now - KEPT_FOR)
    .execute();
}
