import { type Change, changesTo } from '../../journal/changes.js';
import type { Db } from '../../platform/database/tables.js';
import { accountIdOf, survivorOf } from './queries.js';
import type { PatientRow } from './table.js';

export interface GainedAccount {
  /** The patient's record before the write. */
  record: PatientRow;
  accountId: string;
}

/** The patient records that a write lets an account see for the first time, by linking or by merging. */
export async function accountsGainedIn(
  db: Db,
  changes: readonly Change[],
): Promise<GainedAccount[]> {
  const gains: GainedAccount[] = [];
  for (const { before, after } of changesTo('patients', changes)) {
    if (!before || !after || before.mergedInto) continue;
    const accountId = after.mergedInto
      ? await accountIdOf(db, await survivorOf(db, after.mergedInto))
      : after.accountId;
    if (accountId && accountId !== before.accountId) gains.push({ record: before, accountId });
  }
  return gains;
}
