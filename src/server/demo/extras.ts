/** What the sample needs besides slots and visits for every screen to have something to show. */
import { addDays, type DateRange, datesIn, type LocalDate } from '../../contract/wall-clock.js';
import type { ResourceRow } from '../database/tables.js';
import { newRow, type Write } from '../journal/write.js';
import { HOSTS } from './cast.js';
import { roll } from './visits.js';

/** The leave lies over visits, which makes a list of appointments to rebook. */
export async function addSampleBlocks(write: Write<null>, monday: LocalDate): Promise<void> {
  const blocks = [
    { doctor: 'Dr Willow Demo', title: 'Training course', day: 8, from: '09:00', to: '12:00' },
    {
      doctor: HOSTS.doctor.name,
      title: 'School visit',
      day: 9,
      from: '12:30',
      to: '13:30',
      isPrivate: true,
    },
    { doctor: HOSTS.doctor.name, title: 'Team meeting', day: 3, from: '13:00', to: '14:00' },
    { title: 'Closed for repainting', day: 26, from: '08:00', to: '14:00' },
  ];
  const resources = await write.db.selectFrom('resources').selectAll().execute();
  const rows = blocks.map(({ doctor, title, day, from, to, isPrivate }) => {
    const resource = resources.find(({ name }) => name === doctor);
    const at = (clock: string): number =>
      write.time.instantOf(`${addDays(monday, day)}T${clock}:00`);
    const privateTo = isPrivate ? (resource?.accountId ?? null) : null;
    return newRow<'blocks'>({
      resourceId: resource?.id ?? null,
      title,
      note: '',
      privateTo,
      start: at(from),
      end: at(to),
    });
  });
  await write.insertRows('blocks', rows);
}

/** The daily measures that a server would have taken, had it been running. */
export async function addSampleWaits(
  { db, time, now }: Write<null>,
  resources: ResourceRow[],
  range: DateRange,
): Promise<void> {
  const samples = datesIn(range)
    .filter((date) => date < time.dateAt(now))
    .flatMap((date) =>
      resources.map(({ id, name }) => ({
        resourceId: id,
        date,
        days: Math.floor(roll(name, date) * 3 + roll(name) * 3),
      })),
    );
  if (samples.length === 0) return;
  await db
    .insertInto('waitSamples')
    .values(samples)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
