/** What one entry did to one visit or one patient, however many other rows it changed. */
import type { Difference } from '../../../contract/schemas/audit.js';
import { alters, type Change, changesTo, netChanges } from '../../journal/changes.js';
import { changeReader, isIndexedByRow } from '../../journal/entries.js';
import { type Scope, whenIn } from '../../platform/scope/context.js';
import { whenAndWhom } from '../../scheduling/appointments/proposal.js';
import { differencesOf } from './differences.js';

/** Whose trail is being read. */
export type Owner = { rowId: string } | { patientId: string };

/** One change for each row, since a write may change a row twice. */
export async function changesOwnedBy(
  { db, catalog }: Scope,
  entrySeq: number,
  owner: Owner,
): Promise<Change[]> {
  const changes = db.selectFrom('journalChanges').selectAll().where('entrySeq', '=', entrySeq);
  const own =
    'rowId' in owner
      ? changes.where('rowId', '=', owner.rowId).where(isIndexedByRow)
      : changes.where('patientId', '=', owner.patientId);
  const rows = await own.orderBy('position').execute();
  return netChanges(rows.map(changeReader(catalog))).filter(alters);
}

const PLACE = ['resourceId', 'start', 'end'];

/** For a row that the entry's label does not name. A visit's move reads as one line, from when and whom to when and whom. */
export async function differencesInFull(scope: Scope, change: Change): Promise<Difference[]> {
  const { before, after } = changesTo('appointments', [change])[0] ?? {};
  if (!before || !after || (before.start === after.start && before.resourceId === after.resourceId))
    return differencesOf(scope, change);
  const isResized = before.end - before.start !== after.end - after.start;
  const said = PLACE.filter((column) => column !== 'end' || !isResized);
  return [
    {
      field: 'Moved',
      before: await whenAndWhom(scope, before),
      after: await whenAndWhom(scope, after),
    },
    ...(await differencesOf(scope, change, said)),
  ];
}

/** For a patient's trail, in which each line must say which visit, offer or waitlist entry it is about. */
export async function namedDifferences(scope: Scope, change: Change): Promise<Difference[]> {
  const [visit] = changesTo('appointments', [change]);
  if (visit?.after && !visit.before)
    return [{ field: 'Booked', before: '', after: await whenAndWhom(scope, visit.after) }];
  const name = await nameOf(scope, change);
  return (await differencesInFull(scope, change)).map((difference) =>
    name && difference.field !== 'Moved'
      ? { ...difference, field: `${difference.field} (${name})` }
      : difference,
  );
}

async function nameOf(scope: Scope, change: Change): Promise<string> {
  const visit = changesTo('appointments', [change])[0]?.after;
  if (visit) return whenAndWhom(scope, visit);
  const offer = changesTo('offers', [change])[0]?.after;
  if (offer) return `offer of ${whenIn(scope, offer.start)}`;
  return change.table === 'waitlist' ? 'waitlist' : '';
}
