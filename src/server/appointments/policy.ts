/** The clinic's booking rules, which bind patients and not staff. */
import { sql } from 'kysely';
import { isLive } from '../../contract/status.js';
import { addDays, MINUTE } from '../../contract/wall-clock.js';
import type { OpenScope, Scope } from '../context.js';
import { precompiled } from '../database/precompiled.js';
import { LONGEST_SPAN } from '../database/spans.js';
import type { AppointmentRow, Span } from '../database/tables.js';
import type { Write } from '../journal/write.js';
import { Problem } from '../problem.js';
import { findResource } from '../resources/queries.js';
import { findVisitType } from '../visit-types/queries.js';

/** The starts that a patient may ask for. The horizon takes in the whole of its last day. */
export function bookingWindow({ clinic, now, time }: OpenScope): Span {
  return {
    start: now + Math.max(1, clinic.minNoticeMinutes * MINUTE),
    end: time.instantOf(addDays(time.dateAt(now), clinic.horizonDays + 1)),
  };
}

function callUs({ clinic }: Scope): string {
  return clinic.phone ? `Please call ${clinic.phone}.` : 'Please contact the clinic.';
}

/** A request that still waits can always be withdrawn or moved. */
export function assertBeforeCutoff(scope: Scope, { status, start }: AppointmentRow): void {
  const { actor, clinic, now } = scope;
  if (
    actor.role === 'patient' &&
    status === 'confirmed' &&
    start < now + clinic.cancelCutoffMinutes * MINUTE
  ) {
    throw new Problem(
      'past-cutoff',
      `It is too close to the appointment to change or cancel it online. ${callUs(scope)}`,
    );
  }
}

/** What only staff may book, only staff may move. */
export async function assertSelfService(
  scope: Scope,
  { resourceId, visitTypeId, address }: AppointmentRow,
): Promise<void> {
  if (scope.actor.role !== 'patient') return;
  const { online } = await findResource(scope.db, resourceId);
  if (!online || address || (visitTypeId && !(await findVisitType(scope.db, visitTypeId)).online)) {
    throw new Problem('not-offered', `This cannot be arranged online. ${callUs(scope)}`);
  }
}

export async function assertWithinPolicy(
  scope: Write,
  before: AppointmentRow | null,
  after: AppointmentRow,
): Promise<void> {
  const { clinic } = scope;
  if (before && !isLive(after.status)) return assertBeforeCutoff(scope, before);
  const wasLive = before !== null && isLive(before.status);
  if (wasLive && before.start === after.start) return;

  const window = bookingWindow(scope);
  if (after.start < window.start)
    throw new Problem('too-soon', `That time is too soon to book online. ${callUs(scope)}`);
  // Staff may have booked beyond the horizon, and a slip in cancelling that can still be undone.
  const isNewTime = !before || (wasLive && after.start > before.start && !scope.original);
  if (isNewTime && after.start >= window.end) {
    throw new Problem('too-far-ahead', `You can book up to ${clinic.horizonDays} days ahead.`);
  }
  if (
    !wasLive &&
    after.status === 'waiting' &&
    (await openRequests(scope)) >= clinic.maxOpenRequests
  ) {
    throw new Problem(
      'too-many-open',
      `You have as many requests waiting as the clinic allows (${clinic.maxOpenRequests}). Wait for an answer, or cancel one.`,
    );
  }
}

// With the status in the `where`, PostgreSQL would read the small index of all waiting requests, and
// take any two requests for rivals.
const countOpen = precompiled((db, { accountId, now }: { accountId: string; now: number }) =>
  db
    .selectFrom('appointments')
    .select(({ fn }) => fn.countAll<number>().filterWhere('status', '=', 'waiting').as('count'))
    .where(
      'patientId',
      'in',
      db.selectFrom('patients').select('id').where('accountId', '=', accountId),
    )
    .where('start', '>', sql<number>`cast(${now} as bigint) - ${sql.lit(LONGEST_SPAN)}`)
    .where('end', '>', now),
);

async function openRequests({ db, actor, now }: Scope): Promise<number> {
  return (await countOpen(db, { accountId: actor.id, now }))[0]?.count ?? 0;
}
