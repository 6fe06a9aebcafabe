/**
 * A notice is a change to an appointment that its patient has yet to be told of. It remembers what they last
 * heard, and falls due a short while after the latest change. The message is then the difference, so a change
 * that is undone at once sends nothing, and a later undo sends a correction.
 */
import { type SelectQueryBuilder, sql } from 'kysely';
import { groupBy } from '../../../contract/group-by.js';
import type { MessageKind, SeriesKind } from '../../../contract/messages.js';
import { FIRST_SITE } from '../../../contract/sites.js';
import { isLive } from '../../../contract/status.js';
import { DAY, localTime } from '../../../contract/wall-clock.js';
import { changesTo } from '../../journal/changes.js';
import type { Action } from '../../journal/define-actions.js';
import { lockKeysOf } from '../../journal/locks.js';
import type { Write } from '../../journal/write.js';
import { precompiledChange } from '../../platform/database/precompiled.js';
import type { Db, Tables } from '../../platform/database/tables.js';
import { serially } from '../../platform/database/transaction.js';
import {
  type Actor,
  type Context,
  type OpenScope,
  scopeOf,
  type Sender,
} from '../../platform/scope/context.js';
import { ClinicTime } from '../../platform/time/clinic-time.js';
import { isAtProposedTime, openProposalOf } from '../../scheduling/appointments/proposal.js';
import type { AppointmentRow } from '../../scheduling/appointments/table.js';
import { tellDoctorOfRequest } from './staff-mail.js';
import type { NoticeRow } from './table.js';
import { type NewMessage, tell, tellTogether } from './tell.js';
import { isAtSite } from './whereabouts.js';

const BATCH_SIZE = 50;
const RECALL_OPEN_FOR = 60 * DAY;
const TOLD_TOGETHER: readonly MessageKind[] = [
  'confirmed',
  'moved',
  'cancelled',
] satisfies SeriesKind[];

/** The part of an appointment that a patient is told about. A notice from an earlier release lacks the optional ones. */
type Facts = Pick<AppointmentRow, 'status' | 'resourceId' | 'start' | 'end'> &
  Partial<Pick<AppointmentRow, 'address' | 'invitedAt' | 'siteId' | 'proposal'>> & {
    timeZone?: string;
  };

function factsOf(row: AppointmentRow, { timeZone }: OpenScope['clinic']): Facts {
  const { status, resourceId, start, end, address, invitedAt, siteId, proposal } = row;
  return { status, resourceId, start, end, address, invitedAt, siteId, proposal, timeZone };
}

const putNotice = precompiledChange(
  (db, { appointmentId, dueAt, told, toldAtLeast }: NoticeRow & { toldAtLeast: string | null }) =>
    db
      .insertInto('notices')
      .values({ appointmentId, dueAt, told })
      .onConflict((conflict) =>
        conflict
          .column('appointmentId')
          .doUpdateSet({ dueAt, told: sql`coalesce(notices.told, ${toldAtLeast})` }),
      ),
);

export async function scheduleNotices(
  write: Write<Actor | null>,
  _context: Context,
  { isSilent }: Action,
): Promise<void> {
  if (isSilent) return;
  const dueAt = write.now + write.clinic.noticeDelaySeconds * 1000;
  const changes = changesTo('appointments', write.changes);
  for (const { id, before, after } of changes) {
    const told = before && JSON.stringify(factsOf(before, write.clinic));
    // A patient knows of their own request even before any message, so they must be told if staff cancel it.
    const isTurnedDown =
      before?.status === 'waiting' &&
      after?.status === 'cancelled' &&
      !after.withdrawn &&
      write.actor?.role !== 'patient';
    await putNotice(write.db, {
      appointmentId: id,
      dueAt,
      told,
      toldAtLeast: isTurnedDown ? told : null,
    });
  }
  // A series is told in one message, so its notices wait for its latest change.
  for (const chainId of new Set(changes.flatMap(({ after }) => after?.chainId ?? [])))
    await write.db
      .updateTable('notices')
      .set({ dueAt })
      .where('appointmentId', 'in', visitsOfChain(write.db, chainId))
      .execute();
}

function visitsOfChain(
  db: Db,
  chainId: string,
): SelectQueryBuilder<Tables, 'appointments', { id: string }> {
  return db.selectFrom('appointments').select('id').where('chainId', '=', chainId);
}

/** For a change of zone: these appointments keep their instants, but their patients must be told the new clock time. */
export async function scheduleZoneNotices(write: Write, rows: AppointmentRow[]): Promise<void> {
  const dueAt = write.now + write.clinic.noticeDelaySeconds * 1000;
  for (const row of rows) {
    const told = JSON.stringify(factsOf(row, write.clinic));
    await putNotice(write.db, { appointmentId: row.id, dueAt, told, toldAtLeast: null });
  }
}

/** Turns a batch of due notices into messages. Returns how many there were. */
export async function releaseNotices(context: Context): Promise<number> {
  const { clock } = context;
  const due = await context.db
    .selectFrom('notices')
    .innerJoin('appointments', 'appointments.id', 'appointmentId')
    .select(['appointmentId', 'chainId'])
    .where('dueAt', '<=', clock())
    .orderBy('dueAt')
    .limit(BATCH_SIZE)
    .execute();

  for (const [{ appointmentId, chainId }] of groupBy(
    due,
    (one) => one.chainId ?? one.appointmentId,
  ).values()) {
    const ids = chainId
      ? (await visitsOfChain(context.db, chainId).execute()).map(({ id }) => id)
      : [];
    const appointments = [...new Set([appointmentId, ...ids])];
    await serially(
      context,
      async (db) => {
        const notices = await db
          .deleteFrom('notices')
          .where('appointmentId', 'in', appointments)
          .where('dueAt', '<=', clock())
          .returningAll()
          .execute();
        if (notices.length > 0)
          await release(await scopeOf({ ...context, db }, null), context, notices);
      },
      lockKeysOf(context.catalog, { appointments }),
    );
  }
  return due.length;
}

async function release(scope: OpenScope, sender: Sender, notices: NoticeRow[]): Promise<void> {
  const untold: { row: AppointmentRow; message: NewMessage }[] = [];
  for (const notice of notices) {
    const { appointmentId } = notice;
    const row = await scope.db
      .selectFrom('appointments')
      .selectAll()
      .where('id', '=', appointmentId)
      .executeTakeFirstOrThrow();
    const told = notice.told === null ? null : (JSON.parse(notice.told) as Facts);
    if (row.invitedAt && row.invitedAt > (told?.invitedAt ?? 0))
      await tell(scope, sender, {
        appointmentId,
        kind: 'recall',
        until: scope.now + RECALL_OPEN_FOR,
      });
    const message = messageBetween(scope, told, row);
    if (message) untold.push({ row, message: { ...message, createdAt: notice.dueAt } });
  }

  const alike = groupBy(untold, ({ row, message: { kind } }) =>
    row.chainId && TOLD_TOGETHER.includes(kind)
      ? `${kind} ${row.chainId} ${row.patientId}`
      : row.id,
  );
  for (const [first, ...others] of alike.values()) {
    await tellTogether(scope, sender, [first.message, ...others.map(({ message }) => message)]);
    if (first.message.kind === 'waiting') await tellDoctorOfRequest(scope, sender, first.row);
  }
}

function messageBetween(
  scope: OpenScope,
  told: Facts | null,
  row: AppointmentRow,
): NewMessage | null {
  const toldIn = told?.timeZone ? ClinicTime.in(told.timeZone) : scope.time;
  const kind = kindBetween(told, row, !scope.time.agreesWith(toldIn, told?.start ?? row.start));
  const until = Math.max(row.end, told?.end ?? 0, openProposalOf(scope, row)?.start ?? 0);
  if (!kind || until <= scope.now) return null;

  const formerStart = told && isLive(told.status) ? formerStartOf(scope, told, toldIn, row) : null;
  const isKnown = isLive(row.status)
    ? !told || isAtProposedTime(told, row)
    : row.cancelledBy === 'patient';
  return { appointmentId: row.id, kind, until, isKnown, formerStart };
}

/**
 * The former start to show, or null if it is unchanged. Messages are written in the present zone, so after a change
 * of zone this is the instant that reads there as the clock time that the patient was told.
 */
function formerStartOf(
  { time }: OpenScope,
  told: Facts,
  toldIn: ClinicTime,
  now: Facts,
): number | null {
  if (time.agreesWith(toldIn, told.start)) return told.start === now.start ? null : told.start;
  const clock = localTime(toldIn.format(told.start));
  return clock === localTime(time.format(now.start)) ? null : (time.instantsOf(clock)[0] ?? null);
}

function kindBetween(
  told: Facts | null,
  now: AppointmentRow,
  isInOtherZone: boolean,
): MessageKind | null {
  const held = told && isLive(told.status) ? told : null;
  // A walk-in was booked at the desk with the patient standing there, and so was its undo.
  if (now.arrivedAt !== null && (now.withdrawn || (!held && isLive(now.status)))) return null;
  // The patient made the request, so they await an answer even if no mail has gone yet.
  if (now.status === 'declined' || now.status === 'expired')
    return told?.status === now.status && (told.proposal ?? null) === now.proposal
      ? null
      : now.status;
  if (!isLive(now.status)) return held && 'cancelled';

  const isWaiting = now.status === 'waiting';
  // If a request has been confirmed, say so, whatever else has changed.
  if (held?.status === 'waiting' && !isWaiting) return 'confirmed';
  if (!held) return isWaiting ? 'waiting' : 'confirmed';
  // Whoever has come already, or has failed to, has no use for the time in another zone.
  if (isInOtherZone) return isWaiting || now.status === 'confirmed' ? 'moved' : null;
  if ((['resourceId', 'start', 'end'] as const).some((key) => held[key] !== now[key]))
    return 'moved';
  if ((held.address ?? '') !== now.address) return 'moved';
  if (isAtSite(now) && (held.siteId ?? FIRST_SITE) !== now.siteId) return 'moved';
  return isWaiting && held.status !== 'waiting' ? 'unconfirmed' : null;
}
