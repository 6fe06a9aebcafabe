import { type SelectQueryBuilder, sql } from 'kysely';
import { addPeriod } from '../../../contract/periods.js';
import { DAY } from '../../../contract/wall-clock.js';
import type { PatientRow } from '../../directory/patients/table.js';
import { commit } from '../../journal/commit.js';
import { isIndexedByRow } from '../../journal/entries.js';
import type { Tables } from '../../platform/database/tables.js';
import { type ClinicRow, settingsOf } from '../../platform/scope/clinic-settings.js';
import { type Context, type OpenScope, scopeOf } from '../../platform/scope/context.js';
import { isWaiting } from '../waitlist/conditions.js';
import { privacyActions } from './actions.js';
import { erasePatient } from './erase.js';

const BATCH_SIZE = 100;

/** Patients with no appointment, no waitlist entry and no change for the whole period. An export is not a change. */
function dormant({
  db,
  now,
  time,
  clinic,
}: OpenScope): SelectQueryBuilder<Tables, 'patients', PatientRow> {
  const since = time.instantOf(addPeriod(time.dateAt(now), '1m', -clinic.retentionMonths));
  return db
    .selectFrom('patients')
    .selectAll()
    .where('erased', '=', 0)
    .where('mergedInto', 'is', null)
    .where(
      sql<boolean>`not exists (select 1 from appointments where "patientId" = patients.id and "end" > ${since})
        and not exists (select 1 from waitlist where "patientId" = patients.id and ${isWaiting(now)})
        and not exists (select 1 from "journalChanges" join journal on seq = "entrySeq"
          where "journalChanges"."patientId" = patients.id and at > ${since}
          and coalesce(before, '') <> coalesce(after, ''))`,
    );
}

/** Erases a batch. Returns true if there may be more. */
export async function applyRetention(context: Context): Promise<boolean> {
  const scope = await scopeOf(context, null);
  if (scope.clinic.retentionMonths === 0 || (await isPeriodNew(scope))) return false;
  const due = await dormant(scope).limit(BATCH_SIZE).execute();
  for (const { id } of due) {
    await commit(context, { actor: null, action: privacyActions.erase }, async (write) => {
      const patient =
        write.clinic.retentionMonths > 0 &&
        (await dormant(write).where('id', '=', id).executeTakeFirst());
      if (patient) await erasePatient(write, patient);
    });
  }
  return due.length === BATCH_SIZE;
}

/** Erasure has no undo, so a changed retention period waits a day, in which a mistake can be noticed. */
async function isPeriodNew({ db, now }: OpenScope): Promise<boolean> {
  const changes = await db
    .selectFrom('journalChanges')
    .innerJoin('journal', 'seq', 'entrySeq')
    .select(['before', 'after'])
    .where('rowId', '=', 'clinic')
    .where(isIndexedByRow)
    .where('at', '>', now - DAY)
    .execute();
  const periodIn = (json: string | null): number =>
    settingsOf(JSON.parse(json ?? '') as ClinicRow).retentionMonths;
  return changes.some(({ before, after }) => periodIn(before) !== periodIn(after));
}
