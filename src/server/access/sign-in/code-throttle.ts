/**
 * Keeps the sign-in form from flooding a mailbox, whatever IP addresses the requests come from. Past the
 * first few, one mail goes for each lifetime of a code, so the owner's newest mail always holds a
 * code that is in date, and a stranger's requests lock nobody out.
 */
import { sql } from 'kysely';
import { HOUR, MINUTE } from '../../../contract/wall-clock.js';
import type { Db } from '../../platform/database/tables.js';
import type { OpenScope } from '../../platform/scope/context.js';
import { CODE_MINUTES } from '../accounts/mails.js';

const FREE_MAILS = 3;
const FORGOTTEN_AFTER = HOUR;

/** Returns whether another code may be mailed to this address now, and counts the mail if so. */
export async function mayMailCode({ db, now }: OpenScope, email: string): Promise<boolean> {
  const counted = await db
    .insertInto('codeRequests')
    .values({ email, count: 1, lastAt: now })
    .onConflict((conflict) =>
      conflict
        .column('email')
        .doUpdateSet({
          count: sql`case when "codeRequests"."lastAt" < ${now - FORGOTTEN_AFTER} then 1 else "codeRequests".count + 1 end`,
          lastAt: now,
        })
        .where((eb) =>
          eb('codeRequests.count', '<', FREE_MAILS).or(
            'codeRequests.lastAt',
            '<=',
            now - CODE_MINUTES * MINUTE,
          ),
        ),
    )
    .returning('count')
    .executeTakeFirst();
  return counted !== undefined;
}

/** The owner has used their code, and will need a new one next time. */
export async function forgetCodeMails(db: Db, email: string): Promise<void> {
  await db.deleteFrom('codeRequests').where('email', '=', email).execute();
}

export async function forgetOldCodeMails(db: Db, now: number): Promise<void> {
  await db
    .deleteFrom('codeRequests')
    .where('lastAt', '<', now - FORGOTTEN_AFTER)
    .execute();
}
