import { ChangeDetectionStrategy, Component, input, model } from '@angular/core';
import type { ImportPreview } from '../../../contract/schemas/imports';
import { addMinutes, clockOf } from '../../../contract/wall-clock';
import { words } from '../../language/words';
import { WhenPipe } from '../../ui/when.pipe';

type CalendarEvent = ImportPreview['events'][number];

@Component({
  selector: 'db-event-list',
  imports: [WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight' },
  template: `
    <div class="row">
      <h2 i18n>Events to block</h2>
      <button class="link push" type="button" (click)="skipped.set([])" i18n>Tick all</button>
      <button class="link" type="button" (click)="skipAll()" i18n>Tick none</button>
    </div>
    <ul class="records card">
      @for (event of events(); track event.row) {
        @let isTicked = !skipped().includes(event.row);
        <li>
          <div class="main">
            <label class="check"
              ><input type="checkbox" [checked]="isTicked" (change)="toggle(event)" /><strong>{{
                event.title
              }}</strong></label
            >
            @if (isTicked && event.affected.length > 0) {
              <div class="callout tone-waiting small">
                <p i18n>These stay booked, and go on the list to rebook:</p>
                @for (visit of event.affected; track visit.id) {
                  <p>{{ visit.patientName }}, {{ visit.start | when: 'shortMoment' }}</p>
                }
              </div>
            }
          </div>
          <span class="small">{{ whenOf(event) }}</span>
          @if (event.occurrences > 1) {
            <span class="tag" i18n>{{ event.occurrences }} times</span>
          }
        </li>
      } @empty {
        <li class="empty" i18n>No event in this file blocks any time.</li>
      }
    </ul>
  `,
})
export class EventList {
  readonly events = input.required<CalendarEvent[]>();
  readonly skipped = model.required<number[]>();

  protected whenOf({ start, end }: CalendarEvent): string {
    const days = [...new Set([start, addMinutes(end, -1)].map(words().date))].join(' – ');
    return clockOf(start) + clockOf(end) === '00:0000:00'
      ? days
      : `${days}, ${words().times({ start, end })}`;
  }

  protected toggle({ row }: CalendarEvent): void {
    this.skipped.update((rows) =>
      rows.includes(row) ? rows.filter((other) => other !== row) : [...rows, row],
    );
  }

  protected skipAll(): void {
    this.skipped.set(this.events().map(({ row }) => row));
  }
}
