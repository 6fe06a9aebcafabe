/** Which reserved slots someone may have. The same rule stands here twice: for a row in hand, and for a query. */
import { type RawBuilder, sql, type SqlBool } from 'kysely';
import type { Flag } from '../../platform/database/tables.js';
import type { OpenScope } from '../../platform/scope/context.js';
import type { CalendarSlot } from './runs.js';

export interface Eligibility {
  /** Empty for a visit without a type. */
  visitTypeId: string;
  /** Slots that open later than this are left out. */
  openBy: number;
  /** 1 leaves out the slots that only staff book. */
  onlineOnly: Flag;
  /** Leaves out the groups that are not kept for this very type. */
  avoidsGroups?: boolean;
}

export function forPatients(
  { now }: OpenScope,
  visitTypeId: string | null | undefined,
): Eligibility {
  return { visitTypeId: visitTypeId ?? '', openBy: now, onlineOnly: 1 };
}

/** What staff see when they search. They may book any other slot too. */
export function forStaff(visitTypeId: string | null | undefined): Eligibility {
  return { visitTypeId: visitTypeId ?? '', openBy: Number.MAX_SAFE_INTEGER, onlineOnly: 0 };
}

/** What the server picks for staff by itself. It leaves alone the time that is being kept for later, or for a group. */
export function forProposals(
  { now }: OpenScope,
  visitTypeId: string | null | undefined,
): Eligibility {
  return { visitTypeId: visitTypeId ?? '', openBy: now, onlineOnly: 0, avoidsGroups: true };
}

export function isReserved({ visitTypeIds, online, opensAt, places }: CalendarSlot): boolean {
  return visitTypeIds !== null || !online || opensAt > 0 || places > 1;
}

export function isEligible(slot: CalendarSlot, eligibility: Eligibility | undefined): boolean {
  if (!eligibility) return true;
  const { visitTypeId, openBy, onlineOnly, avoidsGroups } = eligibility;
  const suitsType =
    slot.visitTypeIds?.includes(`"${visitTypeId}"`) ?? !(avoidsGroups && slot.places > 1);
  return suitsType && slot.online >= onlineOnly && slot.opensAt <= openBy;
}

export function slotIsEligible({
  visitTypeId,
  openBy,
  onlineOnly,
}: Eligibility): RawBuilder<SqlBool> {
  // `replace` is a search for text that both databases have, and it finds nothing for an empty id.
  return sql`(slots.online >= ${onlineOnly} and slots."opensAt" <= cast(${openBy} as bigint)
    and (slots."visitTypeIds" is null or replace(slots."visitTypeIds", ${visitTypeId}, '') <> slots."visitTypeIds"))`;
}
