import { computed, inject, type Signal } from '@angular/core';
import type { Appointment } from '../../../contract/schemas/appointments';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import type { Loadable } from '../../ui/load-state';

export interface UpcomingVisits {
  query: Loadable;
  /** Undefined until they have loaded. */
  visits: Signal<Appointment[] | undefined>;
}

/**
 * A patient's open visits from the start of today, since one who is late may phone to move theirs.
 * A doctor gets only those on their own calendar.
 */
export function injectUpcomingVisits(patientId: () => string | undefined): UpcomingVisits {
  const data = inject(DataService);
  const clinic = inject(ClinicService);
  const query = data.watchCalendar(
    () => (patientId() ? { patientId: patientId(), from: clinic.today() } : undefined),
    (view) => data.appointments.list(view, ['waiting', 'confirmed', 'arrived']),
  );
  return { query, visits: computed(() => (patientId() ? query.value() : [])) };
}
