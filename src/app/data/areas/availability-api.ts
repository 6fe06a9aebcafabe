import { LIMITS } from '../../../contract/limits';
import type { DayAvailability, FreeSlot } from '../../../contract/schemas/availability';
import type { Page } from '../../../contract/schemas/common';
import { addDays, dateOf, type DateRange } from '../../../contract/wall-clock';
import type { ApiClient } from '../http/api-client';

/** With no resource or department, any doctor will do. */
export interface Wanted {
  resourceId?: string;
  /** With commas between them. */
  resourceIds?: string;
  departmentId?: string;
  siteId?: string;
  kind?: 'doctor';
  visitTypeId?: string;
  minutes?: number;
  /** The times to which this appointment can move. */
  appointmentId?: string;
  /** The same for staff, on any calendar. */
  movingId?: string;
  /** Leaves out the times at which they are elsewhere. */
  patientId?: string;
  weekday?: number;
  timeFrom?: string;
  timeTo?: string;
  /** Includes the times that the clinic's rules do not let patients book. */
  forStaff?: boolean;
}

export class AvailabilityApi {
  constructor(private readonly api: ApiClient) {}

  slots(view: Wanted & DateRange & { onePerTime?: boolean }): Promise<FreeSlot[]> {
    return this.api.all('availability', { ...view });
  }

  /** The first free slots from a date or time on, looking as far ahead as one query may. */
  async next(view: Wanted & { from: string }, limit: number): Promise<FreeSlot[]> {
    const to = addDays(dateOf(view.from), LIMITS.rangeDays);
    return (await this.api.get<Page<FreeSlot>>('availability', { ...view, to, limit })).items;
  }

  days(view: Wanted & DateRange): Promise<DayAvailability[]> {
    return this.api.all('availability/days', { ...view });
  }
}
