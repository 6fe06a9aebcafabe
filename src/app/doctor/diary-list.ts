import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { dateOf } from '../../contract/wall-clock';
import { type DiaryItem, isAppointment, isBlock } from '../data/diary';
import { groupBy } from '../../contract/group-by';
import { StatusBadge } from '../ui/status-badge';
import { WhenPipe } from '../ui/when.pipe';

/** The calendar as a list, for a phone, a keyboard or a screen reader. */
@Component({
  selector: 'db-diary-list',
  imports: [StatusBadge, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (day of days(); track day[0]) {
      <section>
        <h3>{{ day[0] | when: 'day' }}</h3>
        <ul class="plain-list">
          @for (item of day[1]; track item.id) {
            <li>
              <button type="button" (click)="opened.emit(item)">
                <span class="time">{{ item.start | when: 'time' }}</span>
                <span class="what">
                  @if (isAppointment(item)) {
                    <strong>{{ item.patientName }}</strong>
                    <span class="muted small">{{ item.reason }}</span>
                  } @else if (isBlock(item)) {
                    <strong>{{ item.block.title }}</strong>
                    <span class="muted small" i18n>Until {{ item.end | when: 'time' }}</span>
                  } @else {
                    <span class="muted" i18n>Until {{ item.end | when: 'time' }}</span>
                  }
                </span>
                <db-status-badge [status]="item.status" />
              </button>
            </li>
          }
        </ul>
      </section>
    } @empty {
      <p class="empty" i18n>
        Nothing on these days. Choose Generate to fill them from your shifts.
      </p>
    }
  `,
  styles: `
    :host {
      display: block;
      height: 100%;
      overflow-y: auto;
      scroll-padding-top: 40px;
    }

    h3 {
      position: sticky;
      top: 0;
      padding: 8px 14px;
      background: var(--sunken);
      font-size: 0.9375rem;
    }

    button {
      display: flex;
      align-items: center;
      gap: 10px;
      width: 100%;
      min-height: 52px;
      padding: 4px 14px;
      border: 0;
      border-bottom: 1px solid var(--faint-line);
      background: none;
      color: inherit;
      font: inherit;
      font-size: 0.9375rem;
      text-align: start;
      outline-offset: -2px;
      cursor: pointer;

      &:hover {
        background: var(--page);
      }
    }

    .time {
      flex: 0 0 4.5rem;
      white-space: nowrap;
    }

    .what {
      display: grid;
      flex: 1;

      > * {
        overflow: hidden;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
    }
  `,
})
export class DiaryList {
  readonly items = input.required<DiaryItem[]>();
  readonly opened = output<DiaryItem>();

  protected readonly isAppointment = isAppointment;
  protected readonly isBlock = isBlock;
  protected readonly days = computed(() => [
    ...groupBy(this.items(), (item) => dateOf(item.start)),
  ]);
}
