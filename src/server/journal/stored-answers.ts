/** Answers kept with the write that gave them, so that a retried request changes nothing twice. */
import { DAY } from '../../contract/wall-clock.js';
import type { Db } from '../platform/database/tables.js';
import { Problem } from '../platform/problems/problem.js';
import type { OpenScope } from '../platform/scope/context.js';

const KEPT_FOR = 7 * DAY;

export interface Retry {
  accountId: string;
  /** The request's `Idempotency-Key`. */
  key: string;
  /** A hash of the request, which tells a retry from a key that is used again by mistake. */
  fingerprint: string;
}

/** Leaves out what would let someone in, and an import's refused rows, whose personal data erasure could not find. */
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
  if (stored?.answer === '')
    throw new Problem(
      'not-found',
      'That request was carried out, but its answer is no longer kept.',
    );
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

/** The row keeps its Idempotency-Key, or a late retry would make its change again. */
const FORGOTTEN = { answer: '', fingerprint: '' };
const ID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/g;

export async function forgetAnswersOf(db: Db, accountId: string): Promise<void> {
  await db.updateTable('storedAnswers').set(FORGOTTEN).where('accountId', '=', accountId).execute();
}

/** Forgets the answers that contain any of these ids: everyone's, or only those of `owner`. */
export async function forgetAnswersWith(
  db: Db,
  ids: ReadonlySet<string>,
  owner?: string,
): Promise<void> {
  let answers = db.selectFrom('storedAnswers').select(['accountId', 'key', 'answer']);
  if (owner) answers = answers.where('accountId', '=', owner);
  for (const { accountId, key, answer } of await answers.execute()) {
    if (!answer.match(ID)?.some((id) => ids.has(id))) continue;
    await db
      .updateTable('storedAnswers')
      .set(FORGOTTEN)
      .where('accountId', '=', accountId)
      .where('key', '=', key)
      .execute();
  }
}

export async function forgetOldAnswers(db: Db, now: number): Promise<void> {
  await db
    .deleteFrom('storedAnswers')
    .where('at', '<', now - KEPT_FOR)
    .execute();
}
