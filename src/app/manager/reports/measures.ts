import { ratesOf, unattributed } from '../../../contract/rates';
import type { ReportCounts, ReportRow } from '../../../contract/schemas/reports';

export interface Measure {
  name: string;
  meaning: string;
  /** Over any number of rows. Null if there is nothing to measure. */
  of(rows: ReportRow[]): number | null;
  inWords(value: number | null): string;
  /** A chart's scale reaches at least this, so that a small value does not look large. */
  fullScale: number;
}

function percent(value: number | null): string {
  return value === null ? '–' : `${Math.round(value * 100)}%`;
}

function counted(name: string, meaning: string, countOf: (row: ReportCounts) => number): Measure {
  return {
    name,
    meaning,
    of: (rows) => rows.reduce((sum, row) => sum + countOf(row), 0),
    inWords: (value) => String(value ?? 0),
    fullScale: 5,
  };
}

/** Each is shown only where there are some. */
export const OCCASIONAL: Measure[] = [
  counted(
    $localize`Cancelled by the patient`,
    $localize`Visits that the patient cancelled, or asked staff to cancel.`,
    (row) => row.cancelledByPatient,
  ),
  counted(
    $localize`Cancelled by the clinic`,
    $localize`Visits that the clinic called off, as for a block or a whole group.`,
    (row) => row.cancelledByClinic,
  ),
  counted(
    $localize`Cancelled, not recorded by whom`,
    $localize`Older cancellations, and those by a program that did not say who asked.`,
    unattributed,
  ),
  counted(
    $localize`Squeeze-ins`,
    $localize`Visits that staff let overlap others. Cancelled ones do not count.`,
    (row) => row.squeezeIns,
  ),
];

export const MEASURES: Measure[] = [
  {
    name: $localize`Utilisation`,
    meaning: $localize`The share of slot time that is booked, leaving out blocked time.`,
    of: (rows) => ratesOf(rows).utilisation,
    inWords: percent,
    fullScale: 1,
  },
  {
    name: $localize`No-shows`,
    meaning: $localize`The share of visits marked arrived, completed or missed that were missed.`,
    of: (rows) => ratesOf(rows).noShowRate,
    inWords: percent,
    fullScale: 0.25,
  },
  {
    name: $localize`Cancellations`,
    meaning: $localize`The share of appointments that were cancelled. Undone bookings do not count.`,
    of: (rows) => ratesOf(rows).cancellationRate,
    inWords: percent,
    fullScale: 0.25,
  },
  {
    name: $localize`Days to third next free slot`,
    meaning: $localize`How long a patient has to wait, measured each day and averaged.`,
    of: (rows) => {
      const days = rows.flatMap(({ thirdNextDays }) => thirdNextDays ?? []);
      return days.length > 0 ? days.reduce((sum, one) => sum + one) / days.length : null;
    },
    inWords: (value) => value?.toFixed(1) ?? '–',
    fullScale: 7,
  },
  counted(
    $localize`Slots refilled`,
    $localize`Visits that were booked from a waitlist offer.`,
    (row) => row.refilled,
  ),
];
