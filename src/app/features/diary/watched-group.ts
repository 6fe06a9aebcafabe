import { computed, inject } from '@angular/core';
import { LIVE_STATUSES } from '../../../contract/status';
import { dateOf, daysFrom, localTime } from '../../../contract/wall-clock';
import { SlotsApi } from '../../data/areas/slots-api';
import { DataService } from '../../data/data.service';
import type { Group } from '../../data/diary';
import { headcount } from './boxes';

/** A group that has been opened, kept up to date. Make it in an injection context. */
export class WatchedGroup {
  private readonly data = inject(DataService);

  readonly query = this.data.watchCalendar(
    () => daysFrom(dateOf(this.opened().start), 1),
    async () => {
      // By its time, since a group that has just been moved may have another slot by now.
      const { resourceId, start: from, end: to } = this.opened();
      const [slots, visits] = await Promise.all([
        this.data.area(SlotsApi).list({ resourceId, from, to }),
        this.data.appointments.list({ from, to }, LIVE_STATUSES),
      ]);
      const slot = slots.find(({ start }) => localTime(start) === localTime(from));
      return { slot, visits: visits.filter(({ group }) => slot && group?.slotId === slot.id) };
    },
  );
  readonly slot = computed(() => (this.query.value() ?? this.opened()).slot);
  readonly visits = computed(() =>
    (this.query.value() ?? this.opened()).visits.toSorted((a, b) =>
      a.patientName.localeCompare(b.patientName),
    ),
  );
  readonly heading = computed(() => {
    const slot = this.slot();
    const count = headcount(this.visits().length, slot?.places ?? this.opened().places);
    return `${slot?.label ? slot.label : $localize`Group`}: ${count}`;
  });

  constructor(readonly opened: () => Group) {}
}
