import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { Appointment, Declining } from '../../../contract/schemas/appointments';
import type { FreeSlot } from '../../../contract/schemas/availability';
import { offers } from '../../../contract/visit-types';
import { dateOf, MINUTE } from '../../../contract/wall-clock';
import { DataService } from '../../data/data.service';
import { ApiProblem } from '../../data/http/api-problem';
import { sameJson } from '../../data/live/live-query';
import { ClinicService } from '../../session/clinic.service';
import { DateInput } from '../../ui/date-input';
import { Field } from '../../ui/field';
import { LoadState } from '../../ui/load-state';
import { dateParam } from '../../ui/view-params';
import { WhenPipe } from '../../ui/when.pipe';
import { AtSitePipe } from '../sites/site-name';
import { nameAndTitle } from '../slots/calendar-name';

const TIMES_SHOWN = 6;

/** The free times at which a request would fit as it is: of its type, and of its length. */
@Component({
  selector: 'db-proposal-picker',
  imports: [FormsModule, AtSitePipe, DateInput, Field, LoadState, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight' },
  template: `
    <div class="columns">
      @if (candidates().length > 1) {
        <db-field label="With" i18n-label>
          <select [(ngModel)]="resourceId">
            @for (resource of candidates(); track resource.id) {
              <option [value]="resource.id">{{ nameAndTitle(resource) }}</option>
            }
          </select>
        </db-field>
      }
      <db-field label="From" i18n-label><input dbDate [(ngModel)]="day" /></db-field>
    </div>
    <fieldset>
      <legend i18n>The time to propose</legend>
      <p class="muted small" i18n>It is not held. The patient can take it while it is free.</p>
      @if (error()) {
        <p class="small error">{{ error() }}</p>
      }
      <db-load-state [of]="times" />
      <div class="times">
        @for (slot of shown(); track slot.id) {
          <label class="check">
            <input
              type="radio"
              name="proposal"
              [checked]="slot.id === chosen()?.id"
              (change)="chosen.set(slot)"
            />
            <span>
              {{ slot.start | when: 'shortMoment' | atSite: slot.siteId }}
              @if (slot.label) {
                <span class="tag">{{ slot.label }}</span>
              }
            </span>
          </label>
        } @empty {
          @if (times.value()) {
            <p class="muted" i18n>Nothing is free. Try someone else, or an earlier day.</p>
          }
        }
      </div>
    </fieldset>
    <div class="row">
      @if (pageStarts().length > 0) {
        <button class="link" type="button" (click)="pageStarts.set(pageStarts().slice(0, -1))" i18n>
          Earlier times
        </button>
      }
      @if (nextStart(); as start) {
        <button
          class="link"
          type="button"
          (click)="pageStarts.set(pageStarts().concat(start))"
          i18n
        >
          Later times
        </button>
      }
    </div>
  `,
  styles: `
    .times {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(14rem, 1fr));
      gap: 0 12px;
    }

    .error {
      color: var(--danger);
      font-weight: 600;
    }
  `,
})
export class ProposalPicker {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);

  readonly request = input.required<Appointment>();
  readonly error = input<string>();

  protected readonly nameAndTitle = nameAndTitle;
  private readonly ownId = computed(() => this.request().resourceId);
  private readonly ownDay = computed(() => dateOf(this.request().start));
  private readonly type = computed(() => this.clinic.visitType(this.request().visitTypeId));
  protected readonly resourceId = linkedSignal(this.ownId);
  protected readonly day = linkedSignal(this.ownDay);
  protected readonly candidates = computed(() => {
    const type = this.type();
    return this.clinic
      .resources()
      .filter(
        ({ id, kind }) => id === this.ownId() || (type ? offers(type, id) : kind === 'doctor'),
      );
  });

  /** Where each page after the first begins. */
  protected readonly pageStarts = linkedSignal({
    source: () => `${this.resourceId()} ${this.day()}`,
    computation: (): string[] => [],
  });
  private readonly search = computed(
    () => {
      const { start, end } = this.request();
      const type = this.type();
      const from = this.pageStarts().at(-1) ?? dateParam(this.day());
      return from
        ? {
            resourceId: this.resourceId(),
            visitTypeId: type?.archived ? undefined : type?.id,
            minutes: Math.ceil((Date.parse(end) - Date.parse(start)) / MINUTE),
            forStaff: true,
            from,
          }
        : undefined;
    },
    { equal: sameJson },
  );
  protected readonly times = this.data.watchCalendar(this.search, (view) =>
    this.data.availability.next(view, TIMES_SHOWN + 1),
  );
  protected readonly shown = computed(() => this.times.value()?.slice(0, TIMES_SHOWN));
  protected readonly nextStart = computed(() => this.times.value()?.[TIMES_SHOWN]?.start);
  protected readonly chosen = linkedSignal({
    source: this.search,
    computation: (): FreeSlot | undefined => undefined,
  });

  read(): Declining['proposal'] {
    const slot = this.chosen();
    if (!slot) throw ApiProblem.inFields({ proposal: $localize`Choose a time to propose.` });
    return { resourceId: slot.resourceId, start: slot.start, end: slot.visitEnd };
  }
}
