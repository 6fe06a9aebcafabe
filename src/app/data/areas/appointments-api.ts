import type {
  Appointment,
  AppointmentEdit,
  Cancelling,
  Declining,
  NeedChoices,
  NewAppointment,
  SlotRequest,
  WalkIn,
} from '../../../contract/schemas/appointments';
import type { Page } from '../../../contract/schemas/common';
import type { Slot } from '../../../contract/schemas/slots';
import type { AppointmentStatus, StatusVerb } from '../../../contract/status';
import type { LocalTime, Range } from '../../../contract/wall-clock';
import type { ApiClient, Written } from '../http/api-client';
import type { CalendarView } from '../live/changes';

/** The ways in which a refused move can be made after all. */
export interface Overrides {
  pushLater?: boolean;
  squeezeIn?: boolean;
}

export type Place = Range<LocalTime> & { resourceId?: string } & Overrides;

/** Each edit takes the record as it was shown, and sends its version. */
export class AppointmentsApi {
  constructor(private readonly api: ApiClient) {}

  list(
    view: CalendarView & { patientId?: string; siteId?: string },
    statuses?: readonly AppointmentStatus[],
  ): Promise<Appointment[]> {
    return this.api.all('appointments', { ...view, status: statuses?.join() });
  }

  get(id: string): Promise<Appointment> {
    return this.api.get(`appointments/${encodeURIComponent(id)}`);
  }

  needs({ id }: Pick<Appointment, 'id'>): Promise<NeedChoices> {
    return this.api.get(`appointments/${id}/needs`);
  }

  request({ id, version }: Slot, input: SlotRequest): Promise<Written<Appointment>> {
    return this.api.write('POST', `slots/${id}/request`, { ...input, version });
  }

  book(input: NewAppointment): Promise<Written<Appointment>> {
    return this.api.write('POST', 'appointments', input);
  }

  takeWalkIn(input: WalkIn): Promise<Written<Appointment>> {
    return this.api.write('POST', 'walk-ins', input);
  }

  changeStatus(
    { id, version }: Appointment,
    verb: StatusVerb | 'call-in',
    change: Cancelling & Declining = {},
  ): Promise<Written<Appointment>> {
    return this.api.write('POST', `appointments/${id}/${verb}`, { ...change, version });
  }

  confirmAll(requests: Appointment[]): Promise<Written<Page<Appointment>>> {
    return this.api.write('POST', 'appointments/confirm', {
      items: requests.map(({ id, version }) => ({ id, version })),
    });
  }

  move({ id, version }: Appointment, place: Place): Promise<Written<Appointment>> {
    return this.api.write('POST', `appointments/${id}/move`, { ...place, version });
  }

  reschedule({ id, version }: Appointment, slot: Slot): Promise<Written<Appointment>> {
    return this.api.write('POST', `appointments/${id}/reschedule`, {
      slotId: slot.id,
      slotVersion: slot.version,
      version,
    });
  }

  attend({ id, version }: Appointment): Promise<Written<Appointment>> {
    return this.api.write('POST', `appointments/${id}/attend`, { version });
  }

  calendarFile({ id }: Appointment): Promise<Blob> {
    return this.api.file(`appointments/${id}/calendar.ics`);
  }

  edit({ id, version }: Appointment, texts: AppointmentEdit): Promise<Written<Appointment>> {
    return this.api.write('PATCH', `appointments/${id}`, { ...texts, version });
  }
}
