import type { ListedVisit } from '../../../contract/schemas/appointments';
import { LIVE_STATUSES } from '../../../contract/status';
import type { ApiClient } from '../http/api-client';
import type { CalendarView } from '../live/changes';

export class DayListApi {
  constructor(private readonly api: ApiClient) {}

  visits(view: CalendarView): Promise<ListedVisit[]> {
    return this.api.all('day-list', { ...view, status: LIVE_STATUSES.join() });
  }
}
