/**
 * A notice is a patient's news in waiting. It remembers what they last heard, and falls due a short
 * while after the latest change. The news is then the difference, so an undone slip sends nothing,
 * and a later undo sends a correction.
 */
import type { NewsKind } from '../../contract/messages.js';
import { isLive } from '../../contract/status.js';
import { type Actor, type Context, type OpenScope, scopeOf, type Sender } from '../context.js';
import type { AppointmentRow, NoticeRow } from '../database/tables.js';
import { serially } from '../database/transaction.js';
import { changesTo } from '../journal/changes.js';
import type { Write } from '../journal/write.js';
import { tellDoctorOfRequest } from './staff-mail.js';
import { tell } from './tell.js';

const BATCH_SIZE = 50;

/** The part of an appointment that a patient is told about. */
type Facts = Pick<AppointmentRow, 'status' | 'resourceId' | 'start' | 'end'>;

function factsOf({ status, resourceId, start, end }: AppointmentRow): Facts {
  return { status, resourceId, start, end };
}

export async function scheduleNotices(write: Write<Actor | null>): Promise<void> {
  const dueAt = write.now + write.clinic.noticeDelaySeconds * 1000;
  for (const { id, before } of changesTo('appointments', write.changes)) {
    await write.db
      .insertInto('notices')
      .values({ appointmentId: id, dueAt, told: before && JSON.stringify(factsOf(before)) })
      .onConflict((conflict) => conflict.column('appointmentId').doUpdateSet({ dueAt }))
      .execute();
  }
}

/** Turns a batch of due notices into messages. Returns how many there were. */
export async function releaseNotices(context: Context): Promise<number> {
  const { clock } = context;
  const due = await context.db
    .selectFrom('notices')
    .select('appointmentId')
    .where('dueAt', '<=', clock())
    .orderBy('dueAt')
    .limit(BATCH_SIZE)
    .execute();

  for (const { appointmentId } of due) {
    await serially(context, async (db) => {
      const notice = await db
        .deleteFrom('notices')
        .where('appointmentId', '=', appointmentId)
        .where('dueAt', '<=', clock())
        .returningAll()
        .executeTakeFirst();
      if (notice) await release(await scopeOf({ ...context, db }, null), context, notice);
    });
  }
  return due.length;
}

async function release(scope: OpenScope, sender: Sender, notice: NoticeRow): Promise<void> {
  const { appointmentId } = notice;
  const row = await scope.db
    .selectFrom('appointments')
    .selectAll()
    .where('id', '=', appointmentId)
    .executeTakeFirstOrThrow();
  const told = notice.told === null ? null : (JSON.parse(notice.told) as Facts);
  const kind = newsBetween(told, row);
  const until = Math.max(row.end, told?.end ?? 0);
  if (!kind || until <= scope.now) return;

  const isKnown = !told && isLive(row.status);
  await tell(scope, sender, { appointmentId, kind, until, isKnown, createdAt: notice.dueAt });
  if (kind === 'waiting') await tellDoctorOfRequest(scope, sender, row);
}

function newsBetween(told: Facts | null, now: Facts): NewsKind | null {
  const held = told && isLive(told.status) ? told : null;
  // The patient made the request, so they await an answer even if no mail has gone yet.
  if (now.status === 'declined' || now.status === 'expired')
    return told?.status === now.status ? null : now.status;
  if (!isLive(now.status)) return held && 'cancelled';

  const isWaiting = now.status === 'waiting';
  if (!held) return isWaiting ? 'waiting' : 'confirmed';
  if ((['resourceId', 'start', 'end'] as const).some((key) => held[key] !== now[key]))
    return 'moved';
  if (isWaiting === (held.status === 'waiting')) return null;
  return isWaiting ? 'unconfirmed' : 'confirmed';
}
