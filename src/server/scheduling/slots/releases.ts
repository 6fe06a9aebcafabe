/** A release is the passing of time. No row changes at it, so whoever cares has to ask. */
import { sql, type SqlBool } from 'kysely';
import { precompiled } from '../../platform/database/precompiled.js';
import type { Db } from '../../platform/database/tables.js';
import type { OpenScope } from '../../platform/scope/context.js';
import type { SlotRow } from './table.js';

/** The literal lets the database use the partial index. */
const HAS_RELEASE = sql<SqlBool>`slots."opensAt" > 0`;

const firstAfter = precompiled((db, { after }: { after: number }) =>
  db
    .selectFrom('slots')
    .select('opensAt')
    .where(HAS_RELEASE)
    .where('opensAt', '>', after)
    .orderBy('opensAt')
    .limit(sql.lit(1)),
);

export async function firstReleaseAfter(db: Db, after: number): Promise<number> {
  return (await firstAfter(db, { after }))[0]?.opensAt ?? Infinity;
}

/** The slots still to come that have opened since an instant. */
export function releasedSince({ db, now }: OpenScope, after: number): Promise<SlotRow[]> {
  return db
    .selectFrom('slots')
    .selectAll()
    .where(HAS_RELEASE)
    .where('opensAt', '>', after)
    .where('opensAt', '<=', now)
    .where('start', '>', now)
    .execute();
}
