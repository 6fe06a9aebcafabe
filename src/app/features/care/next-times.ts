import { ChangeDetectionStrategy, Component, inject, input, output } from '@angular/core';
import type { Appointment } from '../../../contract/schemas/appointments';
import { dateOf, daysBetween } from '../../../contract/wall-clock';
import { CareApi } from '../../data/areas/care-api';
import { DataService } from '../../data/data.service';
import { words } from '../../language/words';
import { ignoreSecondClicks } from '../../ui/double-clicks';
import { ErrorSummary } from '../../ui/error-summary';
import { LoadState } from '../../ui/load-state';
import { Submission } from '../../ui/submission';
import { WhenPipe } from '../../ui/when.pipe';
import { UndoService } from '../../undo/undo.service';
import { AtSitePipe } from '../sites/site-name';

/** The free times nearest to a follow-up's due date. One click books one. */
@Component({
  selector: 'db-next-times',
  imports: [AtSitePipe, ErrorSummary, LoadState, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight' },
  template: `
    <db-error-summary [problem]="submission.problem()" />
    <db-load-state [of]="times" />
    @if (times.value(); as found) {
      <div class="times">
        @for (slot of found.slots; track slot.id) {
          <button class="button toned tone-free" type="button" (click)="book(slot.id)">
            {{ slot.start | when: 'shortMoment' | atSite: slot.siteId }}
          </button>
        }
      </div>
      @if (found.slots.length === 0) {
        <p class="muted" i18n>No times are on offer near that date yet.</p>
      } @else if (isFarOff(found.slots[0]?.start, found.dueDate)) {
        <p class="muted small" i18n>
          These are the nearest on offer, but they are weeks from the due date.
        </p>
      }
    }
  `,
  styles: `
    .times {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(13rem, 1fr));
      gap: 6px;
    }
  `,
})
export class NextTimes {
  private readonly data = inject(DataService);
  private readonly undo = inject(UndoService);

  readonly visit = input.required<Appointment>();
  /** Whose times to show. By default, those of the visit's own doctor or facility. */
  readonly resourceId = input<string>();
  readonly booked = output();

  protected readonly submission = new Submission();
  protected readonly times = this.data.watchCalendar(
    () => ({ id: this.visit().id, resourceId: this.resourceId() ?? this.visit().resourceId }),
    async ({ id, resourceId }) => {
      const { dueDate, slots } = await this.data.area(CareApi).nextTimes(id, resourceId);
      return {
        dueDate,
        slots: slots.toSorted((a, b) => Date.parse(a.start) - Date.parse(b.start)),
      };
    },
  );

  constructor() {
    ignoreSecondClicks('button');
  }

  protected isFarOff(start: string | undefined, dueDate: string): boolean {
    return start !== undefined && Math.abs(daysBetween(dueDate, dateOf(start))) >= 14;
  }

  protected book(slotId: string): Promise<void> {
    return this.submission.run(async () => {
      const written = await this.data.area(CareApi).scheduleNext(this.visit(), slotId);
      this.undo.announce(
        written,
        written.value.status === 'waiting'
          ? $localize`Request sent.`
          : $localize`Next visit: ${words().moment(written.value.start)}:time:`,
      );
      this.booked.emit();
    });
  }
}
