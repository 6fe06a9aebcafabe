/** The part of an appointment's answer that depends on the appointments around it. */
import { can, runsCalendar } from '../../../contract/permissions.js';
import type { Appointment, ChecklistItem } from '../../../contract/schemas/appointments.js';
import type { Scope } from '../../platform/scope/context.js';
import { nextVisitsOf } from './next-visit.js';
import { boundsOf, chainsWith, maySee, pairsOf, stepsOf } from './order.js';
import type { AppointmentRow } from './table.js';

export type Care = Pick<
  Appointment,
  'checklist' | 'followUp' | 'done' | 'chain' | 'notBefore' | 'notAfter'
>;

export function checklistOf({ checklist }: AppointmentRow): ChecklistItem[] {
  return JSON.parse(checklist) as ChecklistItem[];
}

/** Reads what a whole page of appointments needs in a few queries, and none if nothing is linked. */
export async function careOf(
  scope: Scope,
  rows: AppointmentRow[],
): Promise<(row: AppointmentRow) => Care> {
  const { db, time, actor } = scope;
  const pairs = (await pairsOf(db, rows)).filter((pair) => maySee(scope, pair));
  const steps = await stepsOf(
    db,
    rows.map(({ chainId }) => chainId),
  );
  const chains = await chainsWith(db, [...steps.keys()]);
  const nexts = await nextVisitsOf(db, rows);
  const format = (instant: number | null): string | null =>
    instant !== null && Number.isFinite(instant) ? time.format(instant) : null;

  const chainOf = (row: AppointmentRow): Care['chain'] => {
    const all = steps.get(row.chainId ?? '') ?? [];
    const index = all.findIndex(({ id }) => id === row.id);
    const chain = chains.find(({ id }) => id === row.chainId);
    if (!chain || index < 0) return null;
    const { id, kind, color } = chain;
    // A plan's name can say as much as the reason for a visit, which a link does not show.
    const name = actor.link ? '' : chain.name;
    return {
      id,
      kind,
      name,
      color,
      step: index + 1,
      steps: all.length,
      waitMinutes: row.waitMinutes,
      afterId: all[index - 1]?.id ?? null,
    };
  };

  const followUpOf = (row: AppointmentRow): Care['followUp'] => {
    if (!row.followUp || !row.dueOn) return null;
    const next = nexts.get(row.id);
    const mayKnow = next && (actor.role === 'patient' || runsCalendar(actor, next.resourceId));
    const state = next ? 'booked' : row.waived ? 'waived' : 'open';
    return {
      period: row.followUp,
      dueDate: row.dueOn,
      state,
      nextStart: mayKnow ? format(next.start) : null,
      isNextWaiting: Boolean(mayKnow) && next?.status === 'waiting',
      invitedAt: format(row.invitedAt),
    };
  };

  return (row) => {
    const [checklist, followUp] = [checklistOf(row), followUpOf(row)];
    const { notBefore, notAfter } = boundsOf(row.id, pairs);
    // In a series each visit has its next one booked from the start. That alone must not mark a future visit as done.
    const isJustBooked =
      row.chainId && row.start > scope.now && checklist.length === 0 && !row.waived;
    return {
      checklist: can(actor, 'manage-appointments') ? checklist : undefined,
      followUp,
      done:
        !isJustBooked &&
        (checklist.length > 0 || followUp !== null) &&
        checklist.every(({ done }) => done) &&
        followUp?.state !== 'open',
      chain: chainOf(row),
      notBefore: format(notBefore),
      notAfter: format(notAfter),
    };
  };
}
