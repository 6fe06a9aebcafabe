import { addDays, type DateRange, startOfWeek } from '../../../contract/wall-clock.js';
import { archivedSiteIds } from '../../directory/sites/queries.js';
import { commit } from '../../journal/commit.js';
import type { Write } from '../../journal/write.js';
import { readInstallation, writeInstallation } from '../../platform/database/installation.js';
import type { Context } from '../../platform/scope/context.js';
import { plannedSlots } from '../../scheduling/slots/plan.js';
import { splitByRoom } from '../../scheduling/slots/room.js';
import { newSlotRow } from '../../scheduling/slots/rows.js';
import { takenTime } from '../../scheduling/slots/rules.js';
import { demoActions } from './actions.js';
import { addSampleCare } from './care.js';
import { DEPARTMENTS, FACILITIES } from './cast.js';
import { addSampleBlocks, addSampleMessages, addSampleWaitlist, addSampleWaits } from './extras.js';
import { addPeople } from './people.js';
import { bookSampleVisits } from './visits.js';

const WEEKS_BEHIND = 4;
/** Few enough to leave the manager empty weeks to fill. */
const WEEKS_AHEAD = 4;

/** Makes the sample clinic, or extends it so that its weeks still surround today. */
export async function keepSampleFresh(context: Context): Promise<void> {
  await commit(context, { actor: null, action: demoActions['add-sample'] }, async (write) => {
    const filledUntil = await readInstallation(write.db, 'sample-until');
    if (!filledUntil) await addPeople(write);

    const monday = startOfWeek(write.time.dateAt(write.now), 1);
    const earliest = addDays(monday, -7 * WEEKS_BEHIND);
    const from = filledUntil && filledUntil > earliest ? filledUntil : earliest;
    const to = addDays(monday, 7 * WEEKS_AHEAD);
    if (from >= to) return;
    await addWeeks(write, { from, to });
    if (!filledUntil) {
      await addSampleBlocks(write, monday);
      await addSampleCare(write, monday);
      await addSampleWaitlist(write);
    }
    await writeInstallation(write.db, 'sample-until', to);
  });
}

async function addWeeks(write: Write<null>, range: DateRange): Promise<void> {
  const names = [...DEPARTMENTS.flatMap(({ doctors }) => doctors), ...FACILITIES].map(
    ({ name }) => name,
  );
  const doctors = await write.db
    .selectFrom('resources')
    .selectAll()
    .where('name', 'in', names)
    .where('archived', '=', 0)
    .execute();
  const planned = [...plannedSlots(write.time, doctors, range, await archivedSiteIds(write.db))];
  const slots = splitByRoom(planned, await takenTime(write.db, planned)).fitting.map(newSlotRow);
  await write.insertRows('slots', slots);
  await addSampleMessages(write, await bookSampleVisits(write, doctors, slots));
  await addSampleWaits(write, doctors, range);
}
