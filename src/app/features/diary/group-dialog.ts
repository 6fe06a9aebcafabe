import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, MatDialogRef } from '@angular/material/dialog';
import type { Appointment } from '../../../contract/schemas/appointments';
import { LIVE_STATUSES } from '../../../contract/status';
import { dateOf, daysFrom, localTime } from '../../../contract/wall-clock';
import { SlotsApi } from '../../data/areas/slots-api';
import { DataService } from '../../data/data.service';
import type { Group } from '../../data/diary';
import { groupOf } from '../../data/groups';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { DialogFrame } from '../../ui/dialog-frame';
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
import { nameAndTitle } from '../slots/calendar-name';
import { OfferList } from '../waitlist/offer-list';
import { headcount } from './boxes';
import { canCancelGroup, canMoveGroup, GroupActions } from './group-actions';
import { injectOpenVisit } from './open-visit';
import { SlotBooking } from './slot-booking';
import { SlotRuleTags } from './slot-rule-tags';

/** The patients of a group slot, to check in one by one, or to move or cancel together. */
@Component({
  selector: 'db-group-dialog',
  imports: [
    FormsModule,
    DialogFrame,
    ErrorSummary,
    Field,
    FocusOnShow,
    Icon,
    JoinLink,
    LoadState,
    OfferList,
    SlotBooking,
    SlotRuleTags,
    SpanFields,
    StatusBadge,
    VisitTags,
    WhenPipe,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './group-dialog.html',
  styleUrl: './sections.scss',
})
export class GroupDialog {
  private readonly data = inject(DataService);
  private readonly appointments = inject(AppointmentActions);
  private readonly groups = inject(GroupActions);
  private readonly toasts = inject(Toasts);
  private readonly ref = inject(MatDialogRef);
  protected readonly session = inject(SessionService);
  protected readonly clinic = inject(ClinicService);
  protected readonly openVisit = injectOpenVisit();
  protected readonly opened = inject<Group>(MAT_DIALOG_DATA);

  protected readonly verbNames = VERB_NAMES;
  protected readonly nameAndTitle = nameAndTitle;
  protected readonly canMoveGroup = canMoveGroup;
  protected readonly canCancelGroup = canCancelGroup;
  protected readonly times = words().times(this.opened);
  /** False for a second person, who only reads. */
  protected readonly runsIt = this.session.runsCalendar(this.opened.resourceId);

  protected readonly current = this.data.watchCalendar(
    () => daysFrom(dateOf(this.opened.start), 1),
    async () => {
      // By its time, since a group that has just been moved may have another slot by now.
      const { resourceId, start: from, end: to } = this.opened;
      const [slots, visits] = await Promise.all([
        this.data.area(SlotsApi).list({ resourceId, from, to }),
        this.data.appointments.list({ from, to }, LIVE_STATUSES),
      ]);
      const slot = slots.find(({ start }) => localTime(start) === localTime(from));
      return { slot, visits: visits.filter(({ group }) => slot && group?.slotId === slot.id) };
    },
  );
  protected readonly slot = computed(() => (this.current.value() ?? this.opened).slot);
  protected readonly visits = computed(() =>
    (this.current.value() ?? this.opened).visits.toSorted((a, b) =>
      a.patientName.localeCompare(b.patientName),
    ),
  );
  protected readonly group = computed(() => {
    const [first, ...rest] = this.visits();
    return first && groupOf([first, ...rest], this.slot());
  });
  protected readonly heading = computed(() => {
    const slot = this.slot();
    const count = headcount(this.visits().length, slot?.places ?? this.opened.places);
    return `${slot?.label ? slot.label : $localize`Group`}: ${count}`;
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
      return isUnexplained && this.runsIt ? { resourceId: slot.resourceId } : undefined;
    },
    async () =>
      (await this.data.waitlist.offers()).filter(({ slotId }) => slotId === this.slot()?.id),
  );

  protected readonly isBooking = signal(false);
  protected readonly span = new SpanDraft(this.opened);
  protected readonly resourceId = signal(this.opened.resourceId);
  protected readonly isMoved = computed(
    () => this.span.isChanged() || this.resourceId() !== this.opened.resourceId,
  );
  protected readonly reason = signal('');
  protected readonly submission = new Submission();

  constructor() {
    ignoreSecondClicks('li button');
  }

  protected verbsFor(visit: Appointment): Step[] {
    if (!this.runsIt) return [];
    return nextSteps(visit, this.clinic).filter((verb) => verb !== 'cancel' && verb !== 'decline');
  }

  protected changeStatus(visit: Appointment, verb: Step): void {
    void this.toasts.warnIfRefused(this.appointments.changeStatus(visit, verb));
  }

  protected move(group: Group): Promise<void> {
    return this.finish(() =>
      this.groups.move(group, { ...this.span.read(), resourceId: this.resourceId() }),
    );
  }

  protected cancel(group: Group): Promise<void> {
    return this.finish(() => this.groups.cancel(group, this.reason()));
  }

  private finish(action: () => Promise<boolean>): Promise<void> {
    return this.submission.run(async () => {
      if (await action()) this.ref.close();
    });
  }
}
