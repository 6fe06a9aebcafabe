import { LIMITS } from '../../../contract/limits.js';
import type { Appointment } from '../../../contract/schemas/appointments.js';
import { describePatient, isConsentOf } from '../../directory/patients/queries.js';
import { personalRowIds } from '../../journal/blank.js';
import { allTables } from '../../journal/catalog.js';
import { columnsIn, type Value } from '../../journal/columns.js';
import { batchesOf } from '../../platform/database/batches.js';
import { allItems } from '../../platform/database/paging.js';
import type { Scope } from '../../platform/scope/context.js';
import { listAppointments } from '../../scheduling/appointments/queries.js';
import { listPlans } from '../../workflows/plans/queries.js';
import { listWaitlist } from '../../workflows/waitlist/queries.js';
import { namesIn } from './names.js';

interface PersonalRow {
  values: Record<string, Value>;
  /** False for a row that may only once have been about the patient, such as a plan made for them by mistake. */
  isTheirsNow: boolean;
}

/** Everything about one patient that the caller may see. A manager's copy has the staff's notes too. */
export async function personalData(scope: Scope, patientId: string): Promise<object> {
  const { db, time, now, clinic } = scope;
  const query = { patientId, limit: LIMITS.pageSize };
  const consents = await db
    .selectFrom('consents')
    .select(['at', 'text'])
    .where(isConsentOf(patientId))
    .orderBy('at')
    .execute();
  const messages = await db
    .selectFrom('outbox')
    .innerJoin('news', 'news.id', 'newsId')
    .leftJoin('appointments', 'appointments.id', 'news.appointmentId')
    .leftJoin('offers', 'offers.id', 'news.offerId')
    .select(['outbox.createdAt as at', 'channel', 'recipient', 'subject', 'outbox.state'])
    .where((eb) =>
      eb('appointments.patientId', '=', patientId).or('offers.patientId', '=', patientId),
    )
    .orderBy('outbox.createdAt')
    .execute();
  const undescribed = await personalColumnsOf(scope, patientId);
  /** Adds the personal columns that the API's description of a record leaves out. */
  const whole = (record: { id: string }): object => {
    const columns = undescribed.get(record.id)?.values;
    undescribed.delete(record.id);
    return { ...columns, ...record };
  };
  const [sites, resources] = [await namesIn(scope, 'sites'), await namesIn(scope, 'resources')];
  const withNames = (visit: Appointment): object => ({
    ...whole(visit),
    siteName: sites.get(visit.siteId),
    otherResourceNames: visit.otherResourceIds.map((id) => resources.get(id)),
  });
  const dated = (row: { at: number }): object => ({ ...row, at: time.format(row.at) });
  return {
    clinic: clinic.name,
    exportedAt: time.format(now),
    patient: whole(await describePatient(scope, patientId)),
    appointments: (await allItems((cursor) => listAppointments(scope, { ...query, cursor }))).map(
      withNames,
    ),
    plans: (await allItems((cursor) => listPlans(scope, { ...query, cursor }))).map(whole),
    waitlist: (await allItems((cursor) => listWaitlist(scope, { ...query, cursor }))).map(whole),
    otherRecords: [...undescribed.values()].flatMap(({ values, isTheirsNow }) =>
      (isTheirsNow || scope.actor.role !== 'patient') && Object.values(values).some(Boolean)
        ? [values]
        : [],
    ),
    consents: consents.map(dated),
    messages: messages.map(dated),
  };
}

/** What the tables declare as personal and this reader may see, by the id of each row about the patient. */
async function personalColumnsOf(
  { db, catalog, actor }: Scope,
  patientId: string,
): Promise<Map<string, PersonalRow>> {
  const found = new Map<string, PersonalRow>();
  for (const table of allTables(catalog)) {
    const names = columnsIn(table)
      .filter(
        ([, { personal, shownTo }]) =>
          personal && (!shownTo || (shownTo === 'staff' && actor.role !== 'patient')),
      )
      .map(([name]) => name);
    for (const ids of batchesOf(await personalRowIds(db, table, [patientId]))) {
      for (const row of await db
        .selectFrom(table.name)
        .selectAll()
        .where('id', 'in', ids)
        .execute())
        found.set(row.id, {
          values: Object.fromEntries(
            Object.entries<Value>({ ...row }).filter(([name]) => names.includes(name)),
          ),
          isTheirsNow: table.patientColumn !== undefined,
        });
    }
  }
  return found;
}
