import type { ReportCounts, ReportRates } from './schemas/reports.js';

function share(part: number, whole: number): number | null {
  return whole > 0 ? part / whole : null;
}

/** Rates over any rows come from their summed counts, so that a quiet week weighs less. */
export function ratesOf(rows: readonly ReportCounts[]): ReportRates {
  const total = (key: keyof ReportCounts): number => rows.reduce((sum, row) => sum + row[key], 0);
  return {
    utilisation: share(total('bookedMinutes'), total('offeredMinutes')),
    noShowRate: share(total('noShows'), total('noShows') + total('attended')),
    cancellationRate: share(total('cancelled'), total('appointments')),
  };
}

/** The cancellations for which nobody recorded who asked. */
export function unattributed(counts: ReportCounts): number {
  return counts.cancelled - counts.cancelledByPatient - counts.cancelledByClinic;
}
