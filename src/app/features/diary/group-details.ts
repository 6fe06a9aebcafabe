import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  output,
  signal,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { Appointment } from '../../../contract/schemas/appointments';
import { DataService } from '../../data/data.service';
import type { Group } from '../../data/diary';
import { groupOf } from '../../data/groups';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { ignoreSecondClicks } from '../../ui/double-clicks';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { FocusOnShow } from '../../ui/focus-on-show';
import { Icon } from '../../ui/icon';
import { LoadState } from '../../ui/load-state';
import { SpanDraft } from '../../ui/span-draft';
import { SpanFields } from '../../ui/span-fields';
import { StatusBadge } from '../../ui/status-badge';
import { Submission } from '../../ui/submission';
import { Toasts } from '../../ui/toasts';
import { WhenPipe } from '../../ui/when.pipe';
import { AppointmentActions } from '../appointments/appointment-actions';
import { JoinLink } from '../appointments/join-link';
import { nextSteps, type Step, VERB_NAMES } from '../appointments/next-steps';
import { VisitTags } from '../appointments/visit-tags';
import { PatientAlert } from '../patient-search/patient-alert';
import { identityOf } from '../patient-search/patient-line';
import { nameAndTitle } from '../slots/calendar-name';
import { OfferList } from '../waitlist/offer-list';
import { canCancelGroup, canMoveGroup, GroupActions } from './group-actions';
import { SlotBooking } from './slot-booking';
import { SlotRuleTags } from './slot-rule-tags';
import type { WatchedGroup } from './watched-group';

/** The patients of a group slot, to check in one by one, or to move or cancel together. */
@Component({
  selector: 'db-group-details',
  imports: [
    FormsModule,
    ErrorSummary,
    Field,
    FocusOnShow,
    Icon,
    JoinLink,
    LoadState,
    OfferList,
    PatientAlert,
    SlotBooking,
    SlotRuleTags,
    SpanFields,
    StatusBadge,
    VisitTags,
    WhenPipe,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './group-details.html',
  styleUrl: './sections.scss',
})
export class GroupDetails {
  private readonly data = inject(DataService);
  private readonly appointments = inject(AppointmentActions);
  private readonly groups = inject(GroupActions);
  private readonly toasts = inject(Toasts);
  protected readonly session = inject(SessionService);
  protected readonly clinic = inject(ClinicService);

  readonly watched = input.required<WatchedGroup>();
  readonly visitOpened = output<Appointment>();
  readonly finished = output();

  protected readonly identityOf = identityOf;
  protected readonly verbNames = VERB_NAMES;
  protected readonly nameAndTitle = nameAndTitle;
  protected readonly canMoveGroup = canMoveGroup;
  protected readonly canCancelGroup = canCancelGroup;
  protected readonly opened = computed(() => this.watched().opened());
  protected readonly times = computed(() => words().times(this.opened()));
  /** False for a second person, who only reads. */
  protected readonly runsIt = computed(() => this.session.runsCalendar(this.opened().resourceId));

  protected readonly slot = computed(() => this.watched().slot());
  protected readonly visits = computed(() => this.watched().visits());
  protected readonly group = computed(() => {
    const [first, ...rest] = this.visits();
    return first && groupOf([first, ...rest], this.slot());
  });
  protected readonly bookable = computed(() => {
    const slot = this.slot();
    return slot?.status === 'free' && !this.clinic.hasPassed(slot.end) ? slot : undefined;
  });
  /** A place that is neither booked nor left may be on offer. */
  protected readonly offers = this.data.watchCalendar(
    () => {
      const slot = this.slot();
      const isUnexplained = slot && this.visits().length + slot.placesLeft < slot.places;
      return isUnexplained && this.runsIt() ? { resourceId: slot.resourceId } : undefined;
    },
    async () =>
      (await this.data.waitlist.offers()).filter(({ slotId }) => slotId === this.slot()?.id),
  );

  protected readonly isBooking = signal(false);
  protected readonly span = computed(() => new SpanDraft(this.opened()));
  protected readonly resourceId = linkedSignal(() => this.opened().resourceId);
  protected readonly isMoved = computed(
    () => this.span().isChanged() || this.resourceId() !== this.opened().resourceId,
  );
  protected readonly reason = signal('');
  protected readonly submission = new Submission();

  constructor() {
    ignoreSecondClicks('li button');
  }

  protected verbsFor(visit: Appointment): Step[] {
    if (!this.runsIt()) return [];
    return nextSteps(visit, this.clinic).filter((verb) => verb !== 'cancel' && verb !== 'decline');
  }

  protected changeStatus(visit: Appointment, verb: Step): void {
    void this.toasts.warnIfRefused(this.appointments.changeStatus(visit, verb));
  }

  protected move(group: Group): Promise<void> {
    return this.finish(() =>
      this.groups.move(group, { ...this.span().read(), resourceId: this.resourceId() }),
    );
  }

  protected cancel(group: Group): Promise<void> {
    return this.finish(() => this.groups.cancel(group, this.reason()));
  }

  private finish(action: () => Promise<boolean>): Promise<void> {
    return this.submission.run(async () => {
      if (await action()) this.finished.emit();
    });
  }
}
