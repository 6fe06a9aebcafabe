import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  type OnInit,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { NewAppointment } from '../../../contract/schemas/appointments';
import { LIVE_STATUSES } from '../../../contract/status';
import {
  addMinutes,
  clockOf,
  daysFrom,
  isLocalDate,
  type LocalDate,
  minutesOfClock,
} from '../../../contract/wall-clock';
import { DataService } from '../../data/data.service';
import { ApiProblem } from '../../data/http/api-problem';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { Field } from '../../ui/field';
import { SpanDraft } from '../../ui/span-draft';
import { SpanFields } from '../../ui/span-fields';
import type { Submission } from '../../ui/submission';
import { dateParam } from '../../ui/view-params';
import { WhenPipe } from '../../ui/when.pipe';
import { AtSitePipe } from '../sites/site-name';
import { nameAndTitle } from '../slots/calendar-name';
import { shiftAt } from '../slots/working-time';
import { VisitTypeField } from './visit-type-field';

const USUAL_MINUTES = 10;

/** A time that need not be free, and who is booked then. */
@Component({
  selector: 'db-squeeze-fields',
  imports: [FormsModule, AtSitePipe, Field, SpanFields, VisitTypeField, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <div class="columns">
      <db-field label="With" i18n-label [error]="submission().errorFor('resourceId')">
        <select [ngModel]="chosenId()" (ngModelChange)="chosenId.set($event); fitLength()">
          <option value="" i18n>Choose…</option>
          @for (resource of resources(); track resource.id) {
            <option [value]="resource.id">{{ nameAndTitle(resource) }}</option>
          }
        </select>
      </db-field>
      @if (types().length > 0) {
        <db-visit-type-field
          [types]="types()"
          [chosen]="visitTypeId()"
          (chosenChange)="visitTypeId.set($event); fitLength()"
        />
      }
    </div>
    <db-span-fields [draft]="span" [submission]="submission()" />
    <div class="callout" role="status">
      @if (booked.value(); as visits) {
        @for (visit of visits; track visit.id) {
          <p i18n>
            It overlaps {{ visit.patientName }} at
            {{ visit.start | when: 'time' | atSite: visit.siteId }}.
          </p>
        } @empty {
          <p i18n>Nobody else is booked then, so it will be an ordinary visit.</p>
        }
        @if (!shift()) {
          <p i18n>That time is outside their usual hours.</p>
        }
      } @else {
        <p i18n>A squeeze-in may overlap other visits. Nobody is moved.</p>
      }
    </div>
  `,
})
export class SqueezeFields implements OnInit {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);
  private readonly session = inject(SessionService);

  readonly submission = input.required<Submission>();
  readonly resourceId = input<string>();
  readonly date = input<LocalDate>();

  protected readonly nameAndTitle = nameAndTitle;
  protected readonly resources = computed(() =>
    this.clinic.resources().filter(({ id }) => this.session.runsCalendar(id)),
  );
  private readonly suggestedId = computed(() => {
    const all = this.resources();
    return all.find(({ id }) => all.length === 1 || id === this.resourceId())?.id ?? '';
  });
  protected readonly chosenId = linkedSignal(this.suggestedId);
  protected readonly types = computed(() => this.clinic.typesOf([this.chosenId()]));
  protected readonly visitTypeId = linkedSignal({
    source: this.types,
    computation: (types, previous): string | undefined =>
      types.find(({ id }) => id === previous?.value)?.id,
  });
  protected readonly span = new SpanDraft({ start: '', end: '' });
  private readonly start = computed(() =>
    isLocalDate(this.span.date()) && this.span.start()
      ? `${this.span.date()}T${this.span.start()}:00`
      : undefined,
  );
  protected readonly shift = computed(() => {
    const start = this.start();
    return start ? shiftAt(this.clinic.resource(this.chosenId()), start)?.shift : undefined;
  });

  protected readonly booked = this.data.watchCalendar(
    () => {
      const [resourceId, start, date] = [this.chosenId(), this.start(), this.span.date()];
      const isComplete =
        resourceId && start && dateParam(date) && this.span.end() > this.span.start();
      return isComplete
        ? { resourceId, ...daysFrom(date, 1), start, end: `${date}T${this.span.end()}:00` }
        : undefined;
    },
    ({ resourceId, start, end }) =>
      this.data.appointments.list({ resourceId, from: start, to: end }, LIVE_STATUSES),
  );

  ngOnInit(): void {
    const soon = Math.ceil((minutesOfClock(clockOf(this.clinic.now())) + 1) / 5) * 5;
    const start = addMinutes(this.date() ?? this.clinic.today(), soon);
    this.span.reset({ start, end: start });
    this.fitLength();
  }

  read(): Omit<NewAppointment, 'patientId'> {
    const resourceId = this.chosenId();
    if (!resourceId)
      throw ApiProblem.inFields({ resourceId: $localize`Choose whom they will see.` });
    return { resourceId, ...this.span.read(), visitTypeId: this.visitTypeId(), squeezeIn: true };
  }

  protected fitLength(): void {
    const [resource, start] = [this.clinic.resource(this.chosenId()), this.start()];
    if (!start) return;
    const minutes =
      this.clinic.visitType(this.visitTypeId())?.minutes ??
      this.shift()?.slotMinutes ??
      resource?.slotMinutes ??
      USUAL_MINUTES;
    this.span.end.set(clockOf(addMinutes(start, minutes)));
  }
}
