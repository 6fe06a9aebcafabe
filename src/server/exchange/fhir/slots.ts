/**
 * A FHIR client books for patients, and names no visit type. A slot that is kept for staff, for later or for
 * some types is therefore unavailable to it, although its key could book that slot through the rest of the API.
 */
import { type RawBuilder, sql } from 'kysely';
import type { Page, PageQuery } from '../../../contract/schemas/common.js';
import type { Slot } from '../../../contract/schemas/slots.js';
import type { SlotStatus } from '../../../contract/status.js';
import { mapPage } from '../../platform/database/paging.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { findSlot, pageOfSlots, slotStatus, toSlot } from '../../scheduling/slots/queries.js';
import { sitesShown } from './locations.js';
import type { Condition } from './parameters.js';
import { type FhirResource, toFhirSlot } from './resources.js';

/** Why a slot is not on offer here, if it is not. */
function reservationOf({ now }: Scope, { online, visitTypeIds, opensAt }: Slot): string | null {
  if (!online) return 'Kept for staff to book';
  if (visitTypeIds) return 'Kept for some types of visit';
  return opensAt && Date.parse(opensAt) > now ? `Opens at ${opensAt}` : null;
}

/** The same judgement as `reservationOf`, for a search by status. */
export function statusOfSlot({ now }: Scope): RawBuilder<SlotStatus> {
  const isReserved = sql`(slots.online = 0 or slots."visitTypeIds" is not null or slots."opensAt" > ${now})`;
  return sql`case when ${isReserved} then replace(${slotStatus}, 'free', 'blocked') else ${slotStatus} end`;
}

export async function pageOfFhirSlots(
  scope: Scope,
  where: Condition,
  query: PageQuery,
): Promise<Page<FhirResource>> {
  const sites = await sitesShown(scope);
  return mapPage(await pageOfSlots(scope, where, query), (slot) => {
    const reservation = slot.status === 'free' && reservationOf(scope, slot);
    const remarks = [
      sites.find(({ id }) => id === slot.siteId)?.name,
      slot.label,
      slot.places > 1 && `${slot.placesLeft} of ${slot.places} places left`,
      reservation,
    ].flatMap((remark) => (remark ? [remark] : []));
    return toFhirSlot(reservation ? { ...slot, status: 'blocked' } : slot, remarks);
  });
}

export async function assertNotReserved(scope: Scope, slotId: string): Promise<void> {
  const reservation = reservationOf(
    scope,
    toSlot(scope, await findSlot(scope.db, slotId), 'free', 1),
  );
  if (reservation) throw new Problem('slot-taken', `That Slot is not free. ${reservation}.`);
}
