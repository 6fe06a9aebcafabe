import { FIRST_SITE } from '../../../contract/sites.js';
import { isLive } from '../../../contract/status.js';
import { findSiteRow } from '../../directory/sites/queries.js';
import type { SiteRow } from '../../directory/sites/table.js';
import { changesTo } from '../../journal/changes.js';
import { counted } from '../../journal/labels.js';
import type { Write } from '../../journal/write.js';
import type { Db } from '../../platform/database/tables.js';
import { assertNotArchived, fieldProblem } from '../../platform/problems/problem.js';
import { type Actor, whenIn } from '../../platform/scope/context.js';
import { isUpcoming } from '../appointments/conditions.js';
import { slotIsBooked } from '../free-time/slot-conditions.js';

const TIMES_NAMED = 3;

/** A step of every write: an archived site has no visit to come and no free slot, whichever action or undo leads there. */
export async function clearArchivedSites(write: Write<Actor | null>): Promise<void> {
  for (const { before, after } of changesTo('sites', write.changes)) {
    if (!before || !after || before.archived === after.archived) continue;
    await (after.archived ? close(write, after) : refill(write.db, after));
  }
  // An action checks its site for itself. Only an undo or a redo can bring one back.
  if (write.original) await assertNothingBroughtBack(write);
}

async function close(write: Write<Actor | null>, { id, name }: SiteRow): Promise<void> {
  const { db, now } = write;
  const visits = await db
    .selectFrom('appointments')
    .select('start')
    .where('siteId', '=', id)
    .where(isUpcoming(now))
    .orderBy('start')
    .execute();
  if (visits.length > 0) {
    const starts = [...new Set(visits.map(({ start }) => start))];
    const times = starts.slice(0, TIMES_NAMED).map((start) => whenIn(write, start));
    const more = starts.length > TIMES_NAMED ? '; and more' : '';
    throw fieldProblem(
      'archived',
      `${name} has ${counted(visits.length, 'visit')} to come: ${times.join('; ')}${more}. Each must be moved or cancelled first.`,
      'in-use',
    );
  }
  const slots = db
    .selectFrom('slots')
    .selectAll()
    .where('siteId', '=', id)
    .where('end', '>', now)
    .where((eb) => eb.not(slotIsBooked));
  await write.deleteRows('slots', await slots.execute());
}

/** Without their marks, the calendars that work there are filled from today again. */
async function refill(db: Db, { id }: SiteRow): Promise<void> {
  const working = db.selectFrom('resources').select('id').where('shifts', 'like', `%"${id}"%`);
  await db.deleteFrom('generationMarks').where('resourceId', 'in', working).execute();
}

async function assertNothingBroughtBack({ db, now, changes }: Write<Actor | null>): Promise<void> {
  const rows = [
    ...changesTo('slots', changes).flatMap(({ after }) => after ?? []),
    ...changesTo('appointments', changes).flatMap(({ after }) =>
      after && isLive(after.status) ? after : [],
    ),
  ];
  for (const siteId of new Set(rows.filter(({ end }) => end > now).map((row) => row.siteId)))
    if (siteId !== FIRST_SITE) assertNotArchived(await findSiteRow(db, siteId));
}
