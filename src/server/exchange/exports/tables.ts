import type { Readable } from 'node:stream';
import { LIMITS } from '../../../contract/limits.js';
import { unattributed } from '../../../contract/rates.js';
import type { AppointmentQuery } from '../../../contract/schemas/appointments.js';
import type { ReportQuery } from '../../../contract/schemas/reports.js';
import { clockOf, dateOf } from '../../../contract/wall-clock.js';
import { listPatients } from '../../directory/patients/search.js';
import { everyPage } from '../../platform/database/paging.js';
import { type CsvRow, csvStream } from '../../platform/files/write-csv.js';
import type { Scope } from '../../platform/scope/context.js';
import { listAppointments } from '../../scheduling/appointments/queries.js';
import { reportByWeek } from '../reports/weeks.js';
import { namesIn } from './names.js';

type Columns<T> = Record<string, (item: T) => CsvRow[number]>;

function table<T>(
  columns: Columns<T>,
  pages: AsyncIterable<T[]> | T[][],
  delimiter: string,
): Readable {
  async function* rows(): AsyncGenerator<CsvRow[]> {
    for await (const items of pages)
      yield items.map((item) => Object.values(columns).map((cellOf) => cellOf(item)));
  }
  return csvStream(Object.keys(columns), rows(), delimiter);
}

/** The importer knows these headers, so the file goes back in as it came out. */
export async function patientsCsv(scope: Scope, delimiter: string): Promise<Readable> {
  const pages = await everyPage((cursor) =>
    listPatients(scope, { limit: LIMITS.pageSize, cursor }),
  );
  return table(
    {
      Name: (patient) => patient.name,
      'Date of birth': (patient) => patient.birthDate,
      Email: (patient) => patient.email,
      Mobile: (patient) => patient.phone,
      'Other phone': (patient) => patient.otherPhone,
      Language: (patient) => patient.language,
      'SMS consent': (patient) => (patient.smsConsent ? 'yes' : 'no'),
      Id: (patient) => patient.id,
      'Patient number': (patient) => patient.number,
      Address: (patient) => patient.address,
      'File under': (patient) => patient.surname,
      Alert: (patient) => patient.alert,
    },
    pages,
    delimiter,
  );
}

export async function appointmentsCsv(
  scope: Scope,
  query: Omit<AppointmentQuery, 'limit'>,
  delimiter: string,
): Promise<Readable> {
  const types = await namesIn(scope, 'visitTypes');
  const sites = await namesIn(scope, 'sites');
  const resources = await namesIn(scope, 'resources');
  const pages = await everyPage(async (cursor) => {
    const page = await listAppointments(scope, { ...query, limit: LIMITS.pageSize, cursor });
    return { ...page, items: page.items.filter(({ withdrawn }) => !withdrawn) };
  });
  return table(
    {
      Date: (visit) => dateOf(visit.start),
      Start: (visit) => clockOf(visit.start),
      End: (visit) => clockOf(visit.end),
      Patient: (visit) => visit.patientName,
      With: (visit) => visit.resourceName,
      Type: (visit) => types.get(visit.visitTypeId),
      Status: (visit) => visit.status,
      Reason: (visit) => visit.reason,
      'Staff note': (visit) => visit.staffNote,
      'Home address': (visit) => visit.address,
      'Exact start': (visit) => visit.start,
      Id: (visit) => visit.id,
      'Patient id': (visit) => visit.patientId,
      Site: (visit) => sites.get(visit.siteId),
      Mode: (visit) => visit.mode,
      'Room or second person': (visit) =>
        visit.otherResourceIds.map((id) => resources.get(id)).join(', '),
      'Squeezed in': (visit) => (visit.squeezeIn ? 'yes' : 'no'),
      'Cancelled by': ({ status, cancelledBy }) =>
        status === 'cancelled' ? (cancelledBy ?? 'not recorded') : null,
      'Reason given': (visit) => visit.statusReason,
    },
    pages,
    delimiter,
  );
}

export async function reportCsv(
  scope: Scope,
  query: ReportQuery,
  delimiter: string,
): Promise<Readable> {
  const resources = await namesIn(scope, 'resources');
  const rounded = (value: number | null, scale = 1): number | null =>
    value === null ? null : Math.round(value * scale * 10) / 10;
  return table(
    {
      Calendar: (row) => resources.get(row.resourceId),
      'Week of': (row) => row.week,
      'Hours offered': (row) => rounded(row.offeredMinutes / 60),
      'Hours booked': (row) => rounded(row.bookedMinutes / 60),
      Appointments: (row) => row.appointments,
      'Utilisation %': (row) => rounded(row.utilisation, 100),
      'No-shows %': (row) => rounded(row.noShowRate, 100),
      'Cancellations %': (row) => rounded(row.cancellationRate, 100),
      'Days to third next free slot': (row) => rounded(row.thirdNextDays),
      'Slots refilled': (row) => row.refilled,
      'Squeeze-ins': (row) => row.squeezeIns,
      'Cancelled by the patient': (row) => row.cancelledByPatient,
      'Cancelled by the clinic': (row) => row.cancelledByClinic,
      'Cancelled, not recorded by whom': unattributed,
    },
    [await reportByWeek(scope, query)],
    delimiter,
  );
}
