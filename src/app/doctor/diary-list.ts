import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  output,
  untracked,
} from '@angular/core';
import type { Appointment } from '../../contract/schemas/appointments';
import { dateOf, localTime } from '../../contract/wall-clock';
import type { ScrollTarget } from '../calendar/grid-place';
import { type DiaryItem, isAppointment, isBlock, isGroup, visitsIn } from '../data/diary';
import { groupBy } from '../../contract/group-by';
import { JoinLink } from '../features/appointments/join-link';
import { othersOf } from '../features/appointments/visit-notes';
import { VisitTags } from '../features/appointments/visit-tags';
import { headcount, purposeOf } from '../features/diary/boxes';
import { siteIdOf } from '../features/diary/calendar-items';
import { PatientFacts } from '../features/patient-search/patient-facts';
import { AtSitePipe, siteNameOf } from '../features/sites/site-name';
import { ClinicService } from '../session/clinic.service';
import { StatusBadge } from '../ui/status-badge';
import { statusOf } from '../ui/status-looks';
import { WhenPipe } from '../ui/when.pipe';

/** The calendar as a list, for a phone, a keyboard or a screen reader. */
@Component({
  selector: 'db-diary-list',
  imports: [AtSitePipe, JoinLink, PatientFacts, StatusBadge, VisitTags, WhenPipe],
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
                    <db-patient-facts [of]="item" />
                    <span class="muted small">{{ detailsOf(item) }}</span>
                    <db-visit-tags [visit]="item" />
                  } @else {
                    @if (titleOf(item); as title) {
                      <strong>{{ title }}</strong>
                    }
                    <span class="muted" [class.small]="titleOf(item)" i18n
                      >Until
                      {{ item.end | when: 'time' | atSite: siteIdOf(item) ?? undefined }}</span
                    >
                  }
                </span>
                <db-status-badge [status]="statusOf(item)" />
              </button>
              @if (isAppointment(item)) {
                <db-join-link [visit]="item" />
              }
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
      z-index: 1;
      padding: 8px 14px;
      background: var(--sunken);
      font-size: 0.9375rem;
    }

    li {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      border-bottom: 1px solid var(--faint-line);
    }

    db-join-link {
      margin: 4px 14px 4px auto;
    }

    button {
      display: grid;
      grid-template-columns: 4.5rem minmax(0, 1fr) auto;
      align-items: center;
      align-content: center;
      column-gap: 10px;
      flex: 1 1 20rem;
      min-width: 0;
      min-height: 52px;
      padding: 4px 14px;
      border: 0;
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

    db-status-badge {
      grid-area: 1 / 3;

      @media (max-width: 479px) {
        max-width: 7.5rem;
        line-height: 1.1;
      }
    }

    .time {
      white-space: nowrap;
    }

    // The details run on under the status, since a phone has no room for them beside it.
    .what {
      display: contents;

      > :not(:first-child) {
        grid-column: 2 / -1;
      }
    }
  `,
})
export class DiaryList {
  private readonly clinic = inject(ClinicService);

  readonly items = input.required<DiaryItem[]>();
  readonly scrollTarget = input<ScrollTarget>();
  readonly opened = output<DiaryItem>();

  protected readonly isAppointment = isAppointment;
  protected readonly statusOf = statusOf;
  protected readonly siteIdOf = siteIdOf;
  protected readonly days = computed(() => [
    ...groupBy(this.items(), (item) => dateOf(item.start)),
  ]);

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterRenderEffect(() => {
      const target = this.scrollTarget();
      if (!target) return;
      const index = untracked(this.items).findIndex(
        (item) => !isBlock(item) && localTime(item.end) > target.time,
      );
      host.querySelectorAll('li')[index]?.scrollIntoView({
        block: target.isChange ? 'nearest' : 'start',
      });
    });
  }

  protected detailsOf(visit: Appointment): string {
    const others = othersOf(visit, this.clinic);
    const type = this.clinic.visitType(visit.visitTypeId)?.name;
    const people = others.length > 0 ? [visit.resourceName, ...others].join(', ') : '';
    return [siteNameOf(visit.siteId, this.clinic), people, type, visit.reason]
      .filter(Boolean)
      .join(' · ');
  }

  protected titleOf(item: Exclude<DiaryItem, Appointment>): string {
    if (isBlock(item)) return item.block.title;
    const slot = isGroup(item) ? item.slot : item;
    const count = item.places > 1 && headcount(visitsIn(item).length, item.places);
    return [count, slot && purposeOf(slot)].filter(Boolean).join(' · ');
  }
}
