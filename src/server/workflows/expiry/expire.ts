import { sql } from 'kysely';
import { commit } from '../../journal/commit.js';
import type { Write } from '../../journal/write.js';
import { warnOfExpiry } from '../../messaging/messages/staff-mail.js';
import {
  type Context,
  type OpenScope,
  scopeOf,
  type Sender,
} from '../../platform/scope/context.js';
import { type Clocked, deadlineOf } from '../../scheduling/appointments/deadlines.js';
import type { AppointmentRow } from '../../scheduling/appointments/table.js';
import { expiryActions } from './actions.js';

type Request = AppointmentRow & Clocked;

function waitingRequests({ db }: OpenScope, id?: string): Promise<Request[]> {
  return (
    db
      .selectFrom('appointments')
      .leftJoin('requestClocks', 'appointmentId', 'id')
      .selectAll('appointments')
      .select(['since', 'warnedAt'])
      // A literal and not a parameter, so that the database can use the partial index of waiting requests.
      .where('status', '=', sql.lit('waiting'))
      .$if(id !== undefined, (query) => query.where('id', '=', id ?? ''))
      .execute()
  );
}

/** A request expires only after staff have been warned, unless its start has come. */
function stepFor(scope: OpenScope, request: Request): 'warn' | 'expire' | null {
  const { warnAt, expiresAt } = deadlineOf(scope, request);
  if (request.start <= scope.now) return 'expire';
  if (request.warnedAt === null) return warnAt <= scope.now ? 'warn' : null;
  return expiresAt <= scope.now ? 'expire' : null;
}

export async function expireRequests(context: Context): Promise<void> {
  const scope = await scopeOf(context, null);
  for (const request of await waitingRequests(scope)) {
    if (!stepFor(scope, request)) continue;
    await commit(
      context,
      { actor: null, action: expiryActions.expire, about: { appointments: [request.id] } },
      (write) => takeStep(write, context, request.id),
    );
  }
}

async function takeStep(write: Write<null>, sender: Sender, id: string): Promise<void> {
  const [request] = await waitingRequests(write, id);
  const step = request && stepFor(write, request);
  if (!request || !step) return;
  const { since, warnedAt, ...row } = request;

  if (step === 'expire') {
    await write.update('appointments', row, { status: 'expired' });
    return;
  }
  const clock = { since: since ?? row.createdAt, warnedAt: warnedAt ?? write.now };
  await write.db
    .insertInto('requestClocks')
    .values({ appointmentId: id, ...clock })
    .onConflict((conflict) => conflict.column('appointmentId').doUpdateSet(clock))
    .execute();
  await warnOfExpiry(write, sender, row, deadlineOf(write, { ...row, ...clock }).expiresAt);
}
