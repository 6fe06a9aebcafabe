import type { ZonePreview } from '../../../contract/schemas/clinic.js';
import type { Span } from '../../platform/database/tables.js';
import type { Scope } from '../../platform/scope/context.js';
import { ClinicTime } from '../../platform/time/clinic-time.js';
import { slotIsFree } from '../../scheduling/free-time/slot-conditions.js';
import { offerIsOpen } from '../waitlist/conditions.js';
import { findCollision } from './collisions.js';
import { appointmentMoves, blockMoves } from './plan.js';

/** What either choice would mean. It names no patient, so it is not recorded in the access log. */
export async function previewZone(scope: Scope, timeZone: string): Promise<ZonePreview> {
  const { db, now, time } = scope;
  const zone = ClinicTime.in(timeZone);
  const differs = ({ start }: Pick<Span, 'start'>): boolean => !zone.agreesWith(time, start);

  const moves = await appointmentMoves(scope, zone);
  const upcoming = moves
    .filter(({ from }) => from.end > now && ['waiting', 'confirmed'].includes(from.status))
    .sort((a, b) => a.from.start - b.from.start);
  const blocks = await blockMoves(scope, zone);
  const offers = await db.selectFrom('offers').select('start').where(offerIsOpen).execute();
  const slots = (
    await db
      .selectFrom('slots')
      .select('start')
      .where('start', '>', now)
      .where(slotIsFree)
      .orderBy('start')
      .execute()
  ).filter(differs);

  const exampleOf = (
    kind: NonNullable<ZonePreview['example']>['kind'],
    row: Pick<Span, 'start'> | undefined,
  ): ZonePreview['example'] => {
    if (!row) return null;
    const clockTimes = zone.format(zone.sameClockAs(time, row.start));
    // Free slots follow the shifts under either choice.
    const moments = kind === 'slot' ? clockTimes : zone.format(row.start);
    return { kind, now: time.format(row.start), clockTimes, moments };
  };
  return {
    freeSlots: slots.length,
    appointments: upcoming.length,
    patients: new Set(upcoming.map(({ from }) => from.patientId)).size,
    blocks: blocks.length,
    offers: offers.filter(differs).length,
    passed: upcoming.filter(({ from, to }) => from.start > now && to.start <= now).length,
    example:
      exampleOf('appointment', upcoming[0]?.from) ??
      exampleOf('block', blocks[0]?.from) ??
      exampleOf('slot', slots[0]),
    clockTimesRefusal: (await findCollision(scope, moves))?.message ?? null,
  };
}
