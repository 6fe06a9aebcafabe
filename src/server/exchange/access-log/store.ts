import type { AccessKind } from '../../../contract/access-log.js';
import { groupBy } from '../../../contract/group-by.js';
import { DAY, MINUTE } from '../../../contract/wall-clock.js';
import type { Database } from '../../platform/database/connect.js';
import { sequentialId } from '../../platform/database/ids.js';
import { insertMany } from '../../platform/database/insert-many.js';
import type { Db } from '../../platform/database/tables.js';
import type { OpenScope } from '../../platform/scope/context.js';
import type { AccessRow } from './table.js';

/** A look that comes this soon after the same one is a repeat. */
const FOLDED_WITHIN = 30 * MINUTE;

export interface Look {
  what: AccessKind;
  /** The row that identifies the patient. An id that matches no row may be typed text, so it is not stored. */
  about?: { table: 'patients' | 'appointments' | 'chains'; id: string };
}

type Times = Pick<AccessRow, 'at' | 'lastAt'>;
export type Noted = Look & Times & { accountId: string };

export function isRepeatOf(first: Times, second: Times): boolean {
  return second.at <= first.lastAt + FOLDED_WITHIN && first.at <= second.lastAt + FOLDED_WITHIN;
}

export function fold(into: Times, repeat: Times): void {
  into.at = Math.min(into.at, repeat.at);
  into.lastAt = Math.max(into.lastAt, repeat.lastAt);
}

/** Takes a few statements, however many looks there are. */
export async function storeLooks(database: Database, looks: Noted[]): Promise<void> {
  const { db } = database;
  const patients = await patientsBehind(db, looks);
  const rows = looks.map(({ accountId, what, about, at, lastAt }): AccessRow => {
    const patientId = patients.get(about?.id ?? '') ?? null;
    return {
      id: sequentialId(),
      at,
      lastAt,
      accountId,
      what: about && !patientId ? 'search' : what,
      patientId,
    };
  });
  const recent = db
    .selectFrom('accessLog')
    .selectAll()
    .where('lastAt', '>=', Math.min(...rows.map(({ at }) => at)) - FOLDED_WITHIN);
  const stored = await recent
    .where('patientId', 'is', null)
    .unionAll(recent.where('patientId', 'in', ['', ...new Set(patients.values())]))
    .execute();

  const keyOf = ({ accountId, what, patientId }: AccessRow): string =>
    `${accountId} ${what} ${patientId ?? ''}`;
  const known = groupBy(stored, keyOf);
  const changed = new Set<AccessRow>();
  for (const row of rows) {
    const earlier = known.get(keyOf(row)) ?? [];
    const same = earlier.find((other) => isRepeatOf(other, row));
    if (same) fold(same, row);
    else known.set(keyOf(row), [...earlier, row]);
    changed.add(same ?? row);
  }
  const replaced = stored.filter((row) => changed.has(row)).map(({ id }) => id);
  if (replaced.length > 0) await db.deleteFrom('accessLog').where('id', 'in', replaced).execute();
  await insertMany(database, 'accessLog', [...changed]);
}

/** The patient's id, by the id of each row that was looked at. */
async function patientsBehind(db: Db, looks: Look[]): Promise<Map<string, string>> {
  const idsIn = (table: string): string[] => [
    '',
    ...looks.flatMap(({ about }) => (about?.table === table ? about.id : [])),
  ];
  const found = await db
    .selectFrom('patients')
    .select(['id', 'id as patientId'])
    .where('id', 'in', idsIn('patients'))
    .unionAll(
      db
        .selectFrom('appointments')
        .select(['id', 'patientId'])
        .where('id', 'in', idsIn('appointments')),
    )
    .unionAll(
      db
        .selectFrom('appointments')
        .select(['chainId as id', 'patientId'])
        .where('chainId', 'in', idsIn('chains'))
        .$narrowType<{ id: string }>(),
    )
    .execute();
  return new Map(found.map(({ id, patientId }) => [id, patientId]));
}

/** A month is taken as its longest, so that nothing goes early. */
export async function forgetOldAccess({ db, now, clinic }: OpenScope): Promise<void> {
  const before = now - clinic.accessLogMonths * 31 * DAY;
  await db.deleteFrom('accessLog').where('at', '<', before).where('lastAt', '<', before).execute();
}
