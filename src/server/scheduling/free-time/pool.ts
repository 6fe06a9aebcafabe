/** The rooms and second people that visits need, with what occupies them during some span. */
import { groupBy } from '../../../contract/group-by.js';
import { oneOfEach } from '../../../contract/visit-types.js';
import { MINUTE, overlaps } from '../../../contract/wall-clock.js';
import { findResources, isRoomElsewhere, sitesOf } from '../../directory/resources/queries.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import type { Span } from '../../platform/database/tables.js';
import type { OpenScope } from '../../platform/scope/context.js';
import type { ClinicTime } from '../../platform/time/clinic-time.js';
import { type Claim, claimsNear, needsGap } from './claims.js';
import { type Eligibility, isEligible } from './eligibility.js';
import { isCovered, shiftFinder, type Sited, type TimedShift } from './hours.js';
import { type CalendarSlot, runTester, slotsUnder } from './runs.js';
import { areTooClose, type Placed, type Travelled } from './spans.js';

export interface VisitTime extends Placed, Sited {
  /** The group slot in which it would have a place. The group shares its room. */
  groupId?: string | undefined;
}

export interface Demand {
  /** One calendar of each list. */
  needs?: string[][] | undefined;
  /** Those that it keeps if it can. */
  preferred?: string[];
  eligibility?: Eligibility | undefined;
  travelMinutes?: number;
  /** The calendar's gap binds patients, and not staff. */
  keepsGap?: boolean;
  /** The appointment that would move here, and so is not in its own way. */
  movedId?: string | undefined;
}

type Taken = Travelled & Pick<VisitTime, 'groupId'>;

class Member {
  private readonly claims: Claim[];
  /** For each claim, the latest end among it and those before it. */
  private readonly reached: number[] = [];
  private readonly longestTravel: number;
  private readonly added: Taken[] = [];
  private readonly shiftsAround: (instant: number) => TimedShift[];
  private readonly runsOn: (slot: Span, next: Span) => boolean;
  private readonly sites: Set<string>;

  /** `slots` is null for a calendar that goes by its shifts. */
  constructor(
    time: ClinicTime,
    private readonly resource: ResourceRow,
    claims: Claim[],
    private readonly slots: CalendarSlot[] | null,
  ) {
    this.claims = claims.toSorted((a, b) => a.start - b.start);
    for (const { end } of this.claims) this.reached.push(Math.max(end, this.reached.at(-1) ?? 0));
    this.longestTravel = claims.reduce((most, claim) => Math.max(most, claim.travelMinutes), 0);
    this.shiftsAround = shiftFinder(time, resource);
    this.runsOn = runTester(time, resource);
    this.sites = sitesOf(resource);
  }

  take(span: Taken): void {
    this.added.push(span);
  }

  /** Null if something is in the way, and otherwise whether the visit's group is here already. */
  stateFor(
    visit: VisitTime,
    { travelMinutes = 0, keepsGap, movedId }: Demand,
  ): 'clear' | 'shared' | null {
    const gap = keepsGap ? this.resource.gapMinutes : 0;
    const margin = Math.max(gap, travelMinutes, this.longestTravel) * MINUTE;
    const wanted = { start: visit.start, end: visit.end, travelMinutes };
    let state: 'clear' | 'shared' = 'clear';
    for (const span of this.added) {
      if (visit.groupId && span.groupId === visit.groupId) state = 'shared';
      else if (areTooClose(span, wanted, gap)) return null;
    }
    for (let index = firstAbove(this.reached, (end) => end, visit.start - margin); ; index++) {
      const claim = this.claims[index];
      if (!claim || claim.start >= visit.end + margin) return state;
      if (claim.ownerId === movedId) continue;
      if (visit.groupId && claim.groupId === visit.groupId) state = 'shared';
      else if (areTooClose(claim, wanted, needsGap(claim) ? gap : 0)) return null;
    }
  }

  isWorking(visit: VisitTime, { eligibility }: Demand): boolean {
    const { slots } = this;
    if (!slots) {
      const isAlwaysOpen = this.resource.kind === 'facility' && this.sites.size === 0;
      return isAlwaysOpen || isCovered(visit, this.shiftsAround(visit.start));
    }
    const under = slots.slice(
      firstAbove(slots, ({ end }) => end, visit.start),
      firstAbove(slots, ({ start }) => start, visit.end - 1),
    );
    return (
      (under[0]?.start ?? Infinity) <= visit.start &&
      (under.at(-1)?.end ?? 0) >= visit.end &&
      under.every(
        (slot, index) =>
          slot.siteId === visit.siteId &&
          slot.places === 1 &&
          isEligible(slot, eligibility) &&
          this.runsOn(under[index - 1] ?? { start: 0, end: slot.start }, slot),
      )
    );
  }

  /** A room never leaves its site, and a person is elsewhere only during a shift there. */
  couldBeThere(visit: VisitTime): boolean {
    if (this.resource.kind === 'facility') return !isRoomElsewhere(this.resource, visit.siteId);
    return !this.shiftsAround(visit.start).some(
      (shift) => shift.siteId !== visit.siteId && overlaps(shift, visit),
    );
  }
}

/** The index of the first item whose value is above the limit, in a list with rising values. */
function firstAbove<T>(items: T[], valueOf: (item: T) => number, limit: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (valueOf(items[middle] as T) > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}

export class Pool {
  static readonly EMPTY = new Pool(new Map());

  private constructor(private readonly members: Map<string, Member>) {}

  /** Reads what the demands could need during a span. `counts` can leave out claims that are no obstacle. */
  static async read(
    scope: OpenScope,
    demands: Demand[],
    span: Span,
    counts: (claim: Claim) => boolean = () => true,
  ): Promise<Pool> {
    const { db, time } = scope;
    const ids = [...new Set(demands.flatMap(({ needs = [] }) => needs.flat()))];
    if (ids.length === 0) return Pool.EMPTY;

    const resources = (await findResources(db, ids)).filter(({ archived }) => !archived);
    const margin = Math.max(
      ...demands.map(({ travelMinutes = 0 }) => travelMinutes),
      ...resources.map(({ gapMinutes }) => gapMinutes),
    );
    const claims = await claimsNear(
      db,
      resources.map(({ id }) => id),
      span,
      margin,
    );
    const claimsOf = groupBy(claims.filter(counts), ({ resourceId }) => resourceId);
    const members = new Map<string, Member>();
    for (const resource of resources) {
      const slots = await slotsOfPerson(scope, resource, span);
      members.set(resource.id, new Member(time, resource, claimsOf.get(resource.id) ?? [], slots));
    }
    return new Pool(members);
  }

  /** One free calendar for each of the visit's needs, if there are such. */
  pick(visit: VisitTime, demand: Demand): string[] | undefined {
    return this.choose(visit, demand, (member) => member.isWorking(visit, demand));
  }

  /** Like `pick`, for staff, who may book outside a calendar's hours. */
  pickAnyHour(visit: VisitTime, demand: Demand): string[] | undefined {
    return (
      this.pick(visit, demand) ?? this.choose(visit, demand, (member) => member.couldBeThere(visit))
    );
  }

  /** Marks time as taken by something that is not stored yet. */
  take(
    resourceIds: string[],
    { start, end }: Span,
    { groupId, travelMinutes = 0 }: Partial<Taken> = {},
  ): void {
    for (const id of resourceIds)
      this.members.get(id)?.take({ start, end, travelMinutes, groupId });
  }

  private choose(
    visit: VisitTime,
    demand: Demand,
    isThere: (member: Member) => boolean,
  ): string[] | undefined {
    const { needs = [], preferred = [] } = demand;
    // Without a reason to prefer any, as many free ones as there are lists are enough to choose from.
    const enough = visit.groupId || preferred.length > 0 ? Infinity : needs.length;
    const freeOf = (ids: string[]): string[] => {
      const ranked: [id: string, rank: number][] = [];
      for (const id of ids) {
        const member = id === visit.resourceId ? undefined : this.members.get(id);
        const state = member?.stateFor(visit, demand);
        if (!member || !state || !isThere(member)) continue;
        const rank = state === 'shared' ? 0 : preferred.includes(id) ? 1 : 2;
        if (ranked.push([id, rank]) >= enough) break;
      }
      return ranked.sort((a, b) => a[1] - b[1]).map(([id]) => id);
    };
    return oneOfEach(needs.map(freeOf));
  }
}

/** A room goes by its shifts, and so does a person who keeps no slots. */
async function slotsOfPerson(
  { db, now }: OpenScope,
  resource: ResourceRow,
  span: Span,
): Promise<CalendarSlot[] | null> {
  if (resource.kind === 'facility') return null;
  const slots = await slotsUnder(db, { resourceId: resource.id, start: span.start, end: span.end });
  if (slots.length > 0) return slots;
  const ahead = db
    .selectFrom('slots')
    .select('id')
    .where('resourceId', '=', resource.id)
    .where('start', '>', now)
    .limit(1);
  return (await ahead.executeTakeFirst()) ? [] : null;
}
