/**
 * The idea that linked care shares: one appointment comes after another, with a gap between them.
 * A follow-up comes after its visit, and a step of a plan or a series after the live step before it.
 * Nothing points at a cancelled step, so cancelling one closes the gap, and undoing that reopens it.
 * Home visits are ordered by time alone; `take-time.ts` keeps their travel time clear.
 */
import { groupBy } from '../../../contract/group-by.js';
import { runsCalendar } from '../../../contract/permissions.js';
import { isLive } from '../../../contract/status.js';
import { MINUTE } from '../../../contract/wall-clock.js';
import { capitalised } from '../../../contract/wording.js';
import { changesTo } from '../../journal/changes.js';
import type { Write } from '../../journal/write.js';
import { batchesOf } from '../../platform/database/batches.js';
import type { Db } from '../../platform/database/tables.js';
import { Problem } from '../../platform/problems/problem.js';
import { type Actor, type OpenScope, whenIn } from '../../platform/scope/context.js';
import type { ChainRow } from '../chains/table.js';
import { appointmentIsLive, appointmentStands } from './conditions.js';
import type { AppointmentRow } from './table.js';

/** Two appointments of which one must come after the other. */
export interface OrderedPair {
  kind: 'follow-up' | ChainRow['kind'];
  earlier: AppointmentRow;
  later: AppointmentRow;
  /** The least time from the end of the one to the start of the other. */
  gap: number;
  /** The number of the later one among the live steps of its chain, from 1. */
  step: number;
}

async function rowsWith(
  db: Db,
  column: 'id' | 'chainId' | 'followsId',
  values: (string | null)[],
): Promise<AppointmentRow[]> {
  const rows: AppointmentRow[] = [];
  for (const batch of batchesOf([...new Set(values)].filter((value) => value !== null))) {
    const query = db.selectFrom('appointments').selectAll().where(column, 'in', batch);
    rows.push(
      ...(await query
        .where(column === 'followsId' ? appointmentStands : appointmentIsLive)
        .orderBy('chainPlace')
        .execute()),
    );
  }
  return rows;
}

/** The live steps of each chain, in order. */
export async function stepsOf(
  db: Db,
  chainIds: (string | null)[],
): Promise<Map<string, AppointmentRow[]>> {
  return groupBy(await rowsWith(db, 'chainId', chainIds), ({ chainId }) => chainId ?? '');
}

export async function chainsWith(db: Db, ids: string[]): Promise<ChainRow[]> {
  return ids.length > 0 ? db.selectFrom('chains').selectAll().where('id', 'in', ids).execute() : [];
}

/** Every pair that includes one of the rows. The given rows replace the stored ones, so a move can be tried out. */
export async function pairsOf(db: Db, given: AppointmentRow[]): Promise<OrderedPair[]> {
  const rows = new Map(given.filter(({ status }) => isLive(status)).map((row) => [row.id, row]));
  const live = [...rows.values()];
  const asGiven = (row: AppointmentRow): AppointmentRow => rows.get(row.id) ?? row;
  const pairs: OrderedPair[] = [];

  const steps = await stepsOf(
    db,
    live.map(({ chainId }) => chainId),
  );
  for (const { id, kind } of await chainsWith(db, [...steps.keys()])) {
    steps
      .get(id)
      ?.map(asGiven)
      .forEach((later, index, all) => {
        const earlier = all[index - 1];
        if (earlier)
          pairs.push({
            kind,
            earlier,
            later,
            gap: later.waitMinutes * MINUTE,
            step: index + 1,
          });
      });
  }

  const nexts = await rowsWith(
    db,
    'followsId',
    live.map(({ id, followUp }) => followUp && id),
  );
  const sources = await rowsWith(
    db,
    'id',
    live.map(({ followsId }) => followsId),
  );
  const known = new Map([...nexts, ...sources, ...live].map((row) => [row.id, row]));
  for (const later of known.values()) {
    const earlier = known.get(later.followsId ?? '');
    if (earlier && later.status !== 'no-show')
      pairs.push({ kind: 'follow-up', earlier, later, gap: 0, step: 2 });
  }
  return pairs.filter(({ earlier, later }) => rows.has(earlier.id) || rows.has(later.id));
}

/** A doctor sees all of a care plan. For a series or a follow-up, they do not learn when a patient sees a colleague. */
export function maySee({ actor }: OpenScope, { kind, earlier, later }: OrderedPair): boolean {
  return (
    kind === 'plan' ||
    actor?.role !== 'doctor' ||
    [earlier, later].every(({ resourceId }) => runsCalendar(actor, resourceId))
  );
}

export function isBroken({ earlier, later, gap }: OrderedPair): boolean {
  return later.start < earlier.end + gap;
}

/** From when, and until when, an appointment may lie while its neighbours stay. */
export function boundsOf(
  id: string,
  pairs: OrderedPair[],
): { notBefore: number; notAfter: number } {
  return {
    notBefore: Math.max(
      ...pairs.filter(({ later }) => later.id === id).map(({ earlier, gap }) => earlier.end + gap),
    ),
    notAfter: Math.min(
      ...pairs
        .filter(({ earlier }) => earlier.id === id)
        .map(({ later, gap }) => later.start - gap),
    ),
  };
}

export function namesOf({ kind, step }: OrderedPair): [earlier: string, later: string] {
  if (kind === 'follow-up') return ['the visit that it follows', 'The follow-up'];
  const noun = kind === 'plan' ? 'step' : 'visit';
  return [`${noun} ${step - 1}`, `${capitalised(noun)} ${step}`];
}

export function outOfOrder(
  scope: OpenScope,
  pair: OrderedPair,
  code: 'out-of-order' | 'later-steps' = 'out-of-order',
): Problem {
  const [earlier, later] = namesOf(pair);
  if (!maySee(scope, pair))
    return new Problem(code, `${later} must come after ${earlier}. Ask reception to move them.`);
  const soonest = whenIn(scope, pair.earlier.end + pair.gap);
  const wait = pair.gap > 0 ? ' and the wait after it' : '';
  return new Problem(
    code,
    `${later} (${whenIn(scope, pair.later.start)}) must come after ${earlier}${wait}, so no sooner than ${soonest}.`,
  );
}

const DECIDING = ['start', 'end', 'status', 'patientId', 'chainId', 'waitMinutes'] as const;

/** Runs at the end of every write, since an action that moves several steps is out of order midway. */
export async function assertInOrder(write: Write<Actor | null>): Promise<void> {
  const changed = changesTo('appointments', write.changes).filter(({ before, after }) =>
    DECIDING.some((key) => before?.[key] !== after?.[key]),
  );
  const linked = changed.flatMap(({ after }) =>
    after && (after.chainId ?? after.followsId ?? after.followUp) ? after.id : [],
  );
  for (const pair of await pairsOf(write.db, await rowsWith(write.db, 'id', linked))) {
    if (pair.earlier.patientId !== pair.later.patientId) {
      throw new Problem(
        'out-of-order',
        `${namesOf(pair)[1]} would be another patient’s than ${namesOf(pair)[0]}.`,
      );
    }
    if (isBroken(pair)) throw outOfOrder(write, pair);
  }
}
