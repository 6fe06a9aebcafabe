import { computed, signal } from '@angular/core';
import type { SlotRange } from '../../../contract/schemas/slots';
import { addDays, type DateRange, isLocalDate } from '../../../contract/wall-clock';
import type { ResourceGroup } from '../../session/clinic.service';

/** What a dialog for many slots starts with. */
export interface RangeChoices extends DateRange {
  /** The calendars to choose among. All of them start ticked. */
  groups: ResourceGroup[];
}

/** Calendars and days, as they are being chosen. */
export class RangeDraft {
  readonly allIds: string[];
  readonly resourceIds = signal<string[]>([]);
  readonly firstDay = signal('');
  readonly lastDay = signal('');

  /** Undefined until the form is complete. */
  readonly range = computed((): SlotRange | undefined => {
    const [resourceIds, from, last] = [this.resourceIds(), this.firstDay(), this.lastDay()];
    const isComplete = resourceIds.length > 0 && isLocalDate(from) && isLocalDate(last);
    return isComplete ? { resourceIds, from, to: addDays(last, 1) } : undefined;
  });

  constructor(readonly choices: RangeChoices) {
    this.allIds = choices.groups.flatMap((group) => group.resources.map(({ id }) => id));
    this.resourceIds.set(this.allIds);
    this.firstDay.set(choices.from);
    this.lastDay.set(addDays(choices.to, -1));
  }

  toggle(id: string): void {
    this.resourceIds.update((ids) =>
      ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id],
    );
  }

  lastDayAfter(weeks: number): string {
    return isLocalDate(this.firstDay()) ? addDays(this.firstDay(), weeks * 7 - 1) : '';
  }
}
