import { ChangeDetectionStrategy, Component, inject, input, output } from '@angular/core';
import type { FreeSlot } from '../../../contract/schemas/availability';
import { ClinicService } from '../../session/clinic.service';
import { WhenPipe } from '../../ui/when.pipe';
import { siteNameOf } from '../sites/site-name';

/** One time, and a slot for each of those who are free then. */
export interface TimeRow {
  start: string;
  slots: FreeSlot[];
  /** The one that is taken unless staff choose another. */
  first: FreeSlot;
}

/** What a slot is kept for, and how full it is. */
export function notesOn(slot: FreeSlot, clinic: ClinicService): string[] {
  const { label, online, opensAt, places, placesLeft } = slot;
  return [
    label,
    online ? '' : $localize`Staff only`,
    online && opensAt && !clinic.hasPassed(opensAt) ? $localize`Not yet released` : '',
    places > 1 ? $localize`${placesLeft}:left: of ${places}:places: places left` : '',
  ].filter(Boolean);
}

@Component({
  selector: 'db-time-rows',
  imports: [WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'times' },
  template: `
    @for (row of rows(); track row.start) {
      @let slot = shownIn(row);
      <label class="check">
        <input
          type="radio"
          name="time"
          [checked]="slot.id === chosen()?.id"
          (change)="picked.emit(slot)"
        />
        <span class="lines">
          <strong>{{ row.start | when: 'shortMoment' }}</strong>
          <span class="muted small">{{ whoAndWhere(slot, row.slots.length - 1) }}</span>
          @for (note of notesOn(slot, clinic); track $index) {
            <span class="tag tone-waiting">{{ note }}</span>
          }
        </span>
      </label>
    }
    <ng-content />
  `,
  styles: `
    :host {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(14rem, 1fr));
      align-content: start;
      gap: 4px;
      min-height: 8.5rem;
    }

    .check {
      align-items: start;
      min-height: 44px;
      padding: 4px 8px;
      border-radius: 8px;

      &:hover {
        background: var(--sunken);
      }

      &:has(:checked) {
        background: var(--accent-tint);
      }
    }

    .lines {
      display: flex;
      flex-wrap: wrap;
      gap: 0 4px;
      min-width: 0;
      line-height: 1.25;

      > :not(.tag) {
        width: 100%;
      }
    }

    .tag {
      white-space: normal;
    }
  `,
})
export class TimeRows {
  protected readonly clinic = inject(ClinicService);

  readonly rows = input.required<TimeRow[]>();
  readonly chosen = input<FreeSlot>();
  readonly picked = output<FreeSlot>();

  protected readonly notesOn = notesOn;

  protected shownIn({ slots, first }: TimeRow): FreeSlot {
    return slots.find(({ id }) => id === this.chosen()?.id) ?? first;
  }

  protected whoAndWhere({ resourceId, siteId }: FreeSlot, others: number): string {
    const { name, title } = this.clinic.resource(resourceId) ?? {};
    const who = [name, title, siteNameOf(siteId, this.clinic)].filter(Boolean).join(', ');
    return others > 0 ? $localize`${who}:who:, or ${others}:count: more` : who;
  }
}
