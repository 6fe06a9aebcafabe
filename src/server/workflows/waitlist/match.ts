/** Gives each waitlist entry, longest waiting first, the earliest of the freed times that suits it. */
import { groupBy } from '../../../contract/group-by.js';
import { offers } from '../../../contract/visit-types.js';
import { clockOf, MINUTE, overlaps } from '../../../contract/wall-clock.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { toVisitType } from '../../directory/visit-types/queries.js';
import { newRow, type Write } from '../../journal/write.js';
import { LONGEST_SPAN } from '../../platform/database/spans.js';
import { flagOf } from '../../platform/database/tables.js';
import type { Actor, OpenScope } from '../../platform/scope/context.js';
import type { ClinicTime } from '../../platform/time/clinic-time.js';
import { fits, visitAt } from '../../scheduling/free-time/fits.js';
import { type Opening, openingsOf, takeOut } from '../../scheduling/free-time/openings.js';
import { calendarsOf } from '../../scheduling/free-time/others.js';
import { Pool, type VisitTime } from '../../scheduling/free-time/pool.js';
import { spanAround } from '../../scheduling/free-time/spans.js';
import type { Freed, Turn } from './freed-time.js';
import { holdEnd } from './hold-end.js';
import type { OfferRow } from './offer-table.js';
import type { WaitlistRow } from './table.js';
import {
  addHold,
  type Diary,
  holdsOffer,
  isAtRightHour,
  isClearFor,
  wants,
  type Wish,
  wishesOf,
} from './wishes.js';

/** An offer that leaves less time than this to answer is not worth making. */
const SHORTEST_HOLD = 5 * MINUTE;
/** Waitlist entries are read in batches, since most writes free one time and one of the first in line takes it. */
const ENTRIES_AT_ONCE = 250;

/** A waitlist entry, and the turns that it gets in this write, oldest first. */
export interface Contender {
  entry: WaitlistRow;
  turns: Turn[];
}

interface Calendar {
  resource: ResourceRow;
  /** Earliest first. Each offer that is made takes some out. */
  openings: Opening[];
  freedIn: Map<Turn, Freed[]>;
}

type Match = VisitTime & Pick<OfferRow, 'slotId' | 'leftBy'>;

export async function makeOffers(
  write: Write<Actor | null>,
  contenders: Contender[],
): Promise<void> {
  const { db, now, clinic, time } = write;
  if (contenders.length === 0) return;
  const sendAt = now + clinic.noticeDelaySeconds * 1000;
  const resources = new Map(
    (await db.selectFrom('resources').selectAll().execute()).map((row) => [row.id, row]),
  );
  const calendars = await freedCalendars(
    write,
    [...resources.values()],
    contenders,
    sendAt + SHORTEST_HOLD + clinic.minNoticeMinutes * MINUTE,
  );
  const clockAt = clockReader(time);
  const diaries = new Map<string, Diary>();
  const made: OfferRow[] = [];

  for (let first = 0; first < contenders.length; first += ENTRIES_AT_ONCE) {
    if (calendars.every(({ openings }) => openings.length === 0)) break;
    const batch = contenders.slice(first, first + ENTRIES_AT_ONCE);
    const wishes = await wishesOf(
      write,
      batch.map(({ entry }) => entry),
      diaries,
    );
    const pool = await Pool.read(
      write,
      wishes,
      spanAround(calendars.flatMap(({ openings }) => openings)),
    );
    const hold = (offer: OfferRow): void =>
      pool.take(calendarsOf(offer), offer, { groupId: offer.inGroup ? offer.slotId : undefined });
    made.forEach(hold);
    for (const [index, wish] of wishes.entries()) {
      if (holdsOffer(wish, resources)) continue;
      const { id: entryId, patientId, visitTypeId, appointmentId: replaces } = wish.entry;
      for (const turn of batch[index]?.turns ?? []) {
        const match = earliestMatch(wish, turn, calendars, { pool, clockAt });
        if (!match) continue;
        const { groupId, ...place } = match;
        const offer = newRow<'offers'>({
          ...place,
          otherResourceIds: JSON.stringify(pool.pick(match, wish) ?? []),
          inGroup: flagOf(groupId !== undefined),
          ...{ entryId, patientId, sendAt },
          state: 'open',
          announced: 0,
          expiresAt: holdEnd(write, match, sendAt),
          seenSeq: turn.afterSeq,
          appointmentId: null,
        });
        made.push(offer);
        hold(offer);
        addHold(wish.diary, { ...offer, visitTypeId, replaces });
        for (const calendar of calendars) {
          const { id, gapMinutes } = calendar.resource;
          if (calendarsOf(offer).includes(id))
            calendar.openings = takeOut(calendar.openings, match, gapMinutes);
        }
        break;
      }
    }
  }
  await write.insertRows('offers', made);
}

/** The calendars on which time has been freed that someone wants, with their openings around that time. */
async function freedCalendars(
  scope: OpenScope,
  resources: ResourceRow[],
  contenders: Contender[],
  earliest: number,
): Promise<Calendar[]> {
  const turns = [...new Set(contenders.flatMap(({ turns }) => turns))];
  const freedByResource = turns.map((turn) => ({
    turn,
    freed: groupBy(turn.freed, ({ resourceId }) => resourceId),
  }));
  const types = (
    await scope.db.selectFrom('visitTypes').selectAll().where('needs', '<>', '[]').execute()
  ).map(toVisitType);
  const calendars: Calendar[] = [];
  for (const resource of resources) {
    // A room that comes free makes a time for everyone whose visits need it.
    const needed = new Set(
      types.filter((type) => offers(type, resource.id)).flatMap(({ needs }) => needs.flat()),
    );
    const freedIn = new Map(
      freedByResource.map(({ turn, freed }) => [
        turn,
        [...new Set([resource.id, null, ...needed])].flatMap((id) => freed.get(id) ?? []),
      ]),
    );
    const all = [...freedIn.values()].flat();
    if (
      resource.archived ||
      all.length === 0 ||
      !contenders.some(({ entry }) => wants(entry, resource))
    )
      continue;
    // A long visit may need free slots on either side of the one that was freed.
    const { start, end } = spanAround(all);
    const openings = await openingsOf(scope, [resource], {
      start: start - LONGEST_SPAN,
      end: end + LONGEST_SPAN,
    });
    calendars.push({
      resource,
      freedIn,
      openings: openings.filter((opening) => opening.start >= earliest),
    });
  }
  return calendars;
}

/** Formatting a time is slow, and every waitlist entry asks about the same ones. */
function clockReader(time: ClinicTime): (instant: number) => string {
  const clocks = new Map<number, string>();
  return (instant) => {
    let clock = clocks.get(instant);
    if (!clock) clocks.set(instant, (clock = clockOf(time.format(instant))));
    return clock;
  };
}

/** The earliest time that the waitlist entry asks for and that takes in some of the turn's freed time. */
function earliestMatch(
  wish: Wish,
  turn: Turn,
  calendars: Calendar[],
  { pool, clockAt }: { pool: Pool; clockAt: (instant: number) => string },
): Match | undefined {
  const { entry, type, starts, diary } = wish;

  let best: Match | undefined;
  for (const { resource, openings, freedIn } of calendars) {
    if (!wants(entry, resource) || (type && !offers(type, resource.id))) continue;
    const matters = [null, resource.id, ...(wish.needs?.flat() ?? [])];
    const freed = freedIn.get(turn) ?? [];
    const gap = resource.gapMinutes * MINUTE;
    for (const opening of openings) {
      const { id: slotId, resourceId, start } = opening;
      if (start >= (best?.start ?? starts.end)) break;
      if (
        start < starts.start ||
        !fits(opening, wish, pool) ||
        !isAtRightHour(entry, clockAt(start))
      )
        continue;
      const place = { slotId, ...visitAt(opening, wish) };
      // A visit that has gone also frees the times that were too close to it.
      const withGap = { start: start - gap, end: place.end + gap };
      // Never offer a time to the household that gave it up. Accepting confirms at once, so cancelling a request
      // would become a way to confirm it without staff.
      const source = freed.find(
        (span) =>
          overlaps(span, withGap) &&
          matters.includes(span.resourceId) &&
          !diary.household.includes(span.leftBy ?? ''),
      );
      const isReleased = turn.released?.some(
        (span) => span.resourceId === resourceId && overlaps(span, place),
      );
      if (source && !isReleased && isClearFor(wish, place))
        best = { ...place, leftBy: source.leftBy };
    }
  }
  return best;
}
