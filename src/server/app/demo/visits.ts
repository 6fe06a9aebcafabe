import { createHash } from 'node:crypto';
import type { AppointmentStatus } from '../../../contract/status.js';
import { offers } from '../../../contract/visit-types.js';
import { DAY, MINUTE, overlaps } from '../../../contract/wall-clock.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { toVisitType } from '../../directory/visit-types/queries.js';
import type { Write } from '../../journal/write.js';
import type { AppointmentRow } from '../../scheduling/appointments/table.js';
import { newAppointmentRow } from '../../scheduling/booking/book.js';
import type { SlotRow } from '../../scheduling/slots/table.js';
import { DEPARTMENTS, FACILITIES, HOSTS, PATIENT_NAMES } from './cast.js';

/** A number from 0 to 1 that looks random, and is the same for the same parts. */
export function roll(...parts: (string | number)[]): number {
  return createHash('sha256').update(parts.join()).digest().readUInt32BE() / 2 ** 32;
}

function pick<T>(items: readonly T[], chance: number): T | undefined {
  return items[Math.floor(chance * items.length)];
}

const PAST: [number, AppointmentStatus][] = [
  [0.05, 'no-show'],
  [0.13, 'cancelled'],
  [0.85, 'completed'],
];

/** The past is mostly full, and the diary thins out ahead by each day's demand. Null leaves the slot free. */
function statusFor(daysAhead: number, chance: number, demand: number): AppointmentStatus | null {
  if (daysAhead < 0) return PAST.find(([below]) => chance < below)?.[1] ?? null;
  if (chance >= 0.3 + demand - daysAhead * 0.035) return null;
  return chance < 0.035 ? 'waiting' : 'confirmed';
}

export async function bookSampleVisits(
  write: Write<null>,
  doctors: ResourceRow[],
  slots: SlotRow[],
): Promise<AppointmentRow[]> {
  const { db, now } = write;
  const patients = db.selectFrom('patients').select('id').where('archived', '=', 0).orderBy('name');
  const others = await patients.where('name', 'in', PATIENT_NAMES).execute();
  const host = await patients.where('name', '=', HOSTS.patient.name).executeTakeFirst();
  const earliest = Math.min(now, ...slots.map((slot) => slot.start));
  const held = await db
    .selectFrom('appointments')
    .selectAll()
    .where('end', '>', earliest)
    .execute();
  const types = (await db.selectFrom('visitTypes').selectAll().execute()).map(toVisitType);
  const visits: AppointmentRow[] = [];

  const book = (slot: SlotRow, patientId: string, status: AppointmentStatus, reason = ''): void => {
    const { resourceId, siteId, start, end } = slot;
    const clashes = (other: AppointmentRow): boolean =>
      (other.patientId === patientId || (other.resourceId === resourceId && slot.places === 1)) &&
      overlaps(other, slot);
    if (slot.opensAt > now || held.some(clashes) || visits.some(clashes)) return;
    const type = types.find(
      (one) =>
        !one.homeVisit &&
        one.needs.length === 0 &&
        offers(one, resourceId) &&
        one.minutes * MINUTE === end - start &&
        (slot.visitTypeIds?.includes(one.id) ?? one.mode === 'in-person'),
    );
    const claim = {
      resourceId,
      siteId,
      start,
      end,
      patientId,
      status,
      reason,
      visitTypeId: type?.id ?? null,
      mode: type?.mode ?? 'in-person',
    };
    const row = newAppointmentRow(claim, Math.min(now, start) - DAY);
    if (status === 'cancelled') row.cancelledBy = roll(start, 'by') < 0.8 ? 'patient' : 'clinic';
    // Whoever is due about now is in the waiting room.
    const isHere =
      ['confirmed', 'completed'].includes(status) && Math.abs(start - now) < 20 * MINUTE;
    const arrivedAt = Math.min(now, start) - 6 * MINUTE;
    const calledAt = start < now - 5 * MINUTE ? start : null;
    visits.push(isHere ? { ...row, status: 'arrived', arrivedAt, calledAt } : row);
  };

  for (const { doctors: members, reasons } of [
    ...DEPARTMENTS,
    { doctors: FACILITIES.filter(({ name }) => name !== 'Nursing team'), reasons: [] },
  ]) {
    for (const { id, name } of doctors.filter((row) =>
      members.some((one) => one.name === row.name),
    )) {
      const own = slots.filter((slot) => slot.resourceId === id);
      if (host && name === HOSTS.doctor.name) {
        // The sample patient always has something to see, and the sample doctor a request to answer.
        for (const [daysAhead, status] of [
          [-9, 'completed'],
          [2, 'confirmed'],
          [9, 'waiting'],
        ] as const) {
          const slot = own.find(({ start }) => start > now + daysAhead * DAY);
          if (slot && slot.start < now + (daysAhead + 5) * DAY)
            book(slot, host.id, status, reasons[1]);
        }
      }
      for (const slot of own) {
        const demand = roll(name, write.time.dateAt(slot.start)) ** 2;
        for (let place = 0; place < slot.places; place++) {
          const seed = slot.start + place;
          const status = statusFor((slot.start - now) / DAY, roll(name, seed), demand);
          const patient = pick(others, roll(name, seed, 'patient'));
          const reason = slot.places === 1 ? pick(reasons, roll(name, seed, 'reason')) : '';
          if (status && patient) book(slot, patient.id, status, reason);
        }
      }
    }
  }
  await write.insertRows('appointments', visits);
  return visits;
}
