import type { Clinic } from '../../../contract/schemas/clinic.js';
import { isIndexedByRow } from '../../journal/entries.js';
import { type ClinicRow, findClinicRow, settingsOf } from '../../platform/scope/clinic-settings.js';
import type { OpenScope, Sender } from '../../platform/scope/context.js';
import { ClinicTime } from '../../platform/time/clinic-time.js';

export function toClinic(
  { clinic, clinicVersion, time, now }: OpenScope,
  { sendsMail, sendsSms }: Sender,
): Clinic {
  return { ...clinic, version: clinicVersion, sendsMail, sendsSms, now: time.format(now) };
}

/** Returns a function that gives the clinic's zone at the time of a journal entry. */
export async function zoneHistory({ db }: OpenScope): Promise<(seq: number) => ClinicTime> {
  const current = await findClinicRow(db);
  const edits = await db
    .selectFrom('journalChanges')
    .select(['entrySeq', 'before'])
    .where('rowId', '=', current.id)
    .where(isIndexedByRow)
    .orderBy('entrySeq')
    .execute();
  const zoneIn = (row: ClinicRow): ClinicTime => ClinicTime.in(settingsOf(row).timeZone);
  const earlier = edits.flatMap(({ entrySeq, before }) =>
    before ? { until: entrySeq, zone: zoneIn(JSON.parse(before) as ClinicRow) } : [],
  );
  const latest = zoneIn(current);
  return (seq) => earlier.find(({ until }) => until > seq)?.zone ?? latest;
}
