/** Writes a plan, for the action, its undo and its redo alike. The write's scope is in the zone being left. */
import { MINUTE } from '../../../contract/wall-clock.js';
import type { Write } from '../../journal/write.js';
import { scheduleZoneNotices } from '../../messaging/messages/notices.js';
import type { Span } from '../../platform/database/tables.js';
import type { ClinicTime } from '../../platform/time/clinic-time.js';
import { atSameClock } from '../../platform/time/same-clock.js';
import { isUpcoming } from '../../scheduling/appointments/conditions.js';
import { spanAround } from '../../scheduling/free-time/spans.js';
import { offerIsOpen } from '../waitlist/conditions.js';
import { shiftFreedTimes } from '../waitlist/freed-time.js';
import type { OfferRow } from '../waitlist/offer-table.js';
import type { Move, ZonePlan } from './plan.js';

export async function applyPlan(write: Write, zone: ClinicTime, plan: ZonePlan): Promise<void> {
  await tellThoseWhoStay(write, zone, plan);

  const versions = new Map(plan.slots.removed.map(({ id, version }) => [id, version]));
  await write.deleteRows('slots', plan.slots.removed);
  await write.insertRows(
    'slots',
    plan.slots.added.map((slot) => {
      const version = versions.get(slot.id);
      return version === undefined ? slot : { ...slot, version: version + 1 };
    }),
  );
  // These skip the rules for a move, so that a visit may stay under its block and keeps its `attending` flag.
  for (const { from, to } of inSafeOrder(plan.appointments))
    await write.replace('appointments', from, to);
  for (const { from, to } of plan.blocks) await write.replace('blocks', from, to);
  for (const { from, to } of plan.waitlist) await write.replace('waitlist', from, to);
  await settleOffers(write, zone, plan);
  await moveAcceptedOffers(write, plan);
  await shiftFreedTimes(write, (span) => atSameClock(span, write.time, zone));
}

/** The report counts a visit as refilled while it is at the time of the offer that booked it. */
async function moveAcceptedOffers(write: Write, { appointments }: ZonePlan): Promise<void> {
  if (appointments.length === 0) return;
  const moves = new Map(appointments.map((move) => [move.from.id, move]));
  const accepted = await write.db
    .selectFrom('offers')
    .selectAll()
    .where('state', '=', 'accepted')
    .where('start', '>=', spanAround(appointments.map(({ from }) => from)).start)
    .execute();
  for (const offer of accepted) {
    const move = moves.get(offer.appointmentId ?? '');
    if (move?.from.start === offer.start)
      await write.update('offers', offer, { start: move.to.start, end: move.to.end });
  }
}

/** The database refuses an overlap at every statement, so each row must find its new place vacated. */
function inSafeOrder<T extends Span>(moves: Move<T>[]): Move<T>[] {
  const sorted = moves.toSorted((a, b) => a.from.start - b.from.start);
  const goesLater = ({ from, to }: Move<T>): boolean => to.start > from.start;
  return [...sorted.filter(goesLater).reverse(), ...sorted.filter((move) => !goesLater(move))];
}

/** Makes notices for appointments that keep their instant but not their clock time. Moved ones get theirs anyway. */
async function tellThoseWhoStay(write: Write, zone: ClinicTime, plan: ZonePlan): Promise<void> {
  const moving = new Set(plan.appointments.map(({ from }) => from.id));
  const upcoming = await write.db
    .selectFrom('appointments')
    .selectAll()
    .where(isUpcoming(write.now))
    .execute();
  await scheduleZoneNotices(
    write,
    upcoming.filter(({ id, start }) => !moving.has(id) && !zone.agreesWith(write.time, start)),
  );
}

/** An offer names a clock time, so it moves with its slot if the slot keeps that time, or else is withdrawn. */
async function settleOffers(write: Write, zone: ClinicTime, { slots }: ZonePlan): Promise<void> {
  const { db, now, time, clinic } = write;
  const starts = new Map(slots.added.map(({ id, start }) => [id, start]));
  const moves: Move<OfferRow>[] = [];
  for (const offer of await db.selectFrom('offers').selectAll().where(offerIsOpen).execute()) {
    if (zone.agreesWith(time, offer.start)) continue;
    const start = starts.get(offer.slotId);
    const expiresAt = Math.min(offer.expiresAt, (start ?? 0) - clinic.minNoticeMinutes * MINUTE);
    if (start === undefined || expiresAt <= now)
      await write.update('offers', offer, { state: 'withdrawn' });
    else
      moves.push({
        from: offer,
        to: { ...offer, start, end: start + offer.end - offer.start, expiresAt },
      });
  }
  for (const { from, to } of inSafeOrder(moves)) await write.replace('offers', from, to);
}
