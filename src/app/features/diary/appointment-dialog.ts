import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, MatDialog, MatDialogClose, MatDialogRef } from '@angular/material/dialog';
import { RouterLink } from '@angular/router';
import type { Appointment, AppointmentEdit } from '../../../contract/schemas/appointments';
import { isOpen, type StatusVerb } from '../../../contract/status';
import type { Overrides } from '../../data/areas/appointments-api';
import { DataService } from '../../data/data.service';
import { problemOf } from '../../data/http/api-problem';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { DialogFrame, dialogWith } from '../../ui/dialog-frame';
import { Editor } from '../../ui/editor';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { FocusOnShow } from '../../ui/focus-on-show';
import { SpanDraft } from '../../ui/span-draft';
import { SpanFields } from '../../ui/span-fields';
import { StatusBadge } from '../../ui/status-badge';
import { WhenPipe } from '../../ui/when.pipe';
import { AppointmentActions, canSqueezeIn } from '../appointments/appointment-actions';
import { DeclineDialog } from '../appointments/decline-dialog';
import { nextSteps, VERB_NAMES } from '../appointments/next-steps';
import { CarePanel } from '../care/care-panel';
import { WaitField } from '../care/wait-field';
import { nameAndTitle } from '../slots/calendar-name';
import { AppointmentTrail } from './appointment-trail';
import { NeedsPanel, type Swap } from './needs-panel';
import { VisitSummary } from './visit-summary';

const DETAILS = [
  'reason',
  'staffNote',
  'address',
  'travelMinutes',
  'waitMinutes',
  'siteId',
] as const;

@Component({
  selector: 'db-appointment-dialog',
  imports: [
    FormsModule,
    RouterLink,
    MatDialogClose,
    AppointmentTrail,
    CarePanel,
    DialogFrame,
    ErrorSummary,
    Field,
    NeedsPanel,
    SpanFields,
    StatusBadge,
    FocusOnShow,
    VisitSummary,
    WaitField,
    WhenPipe,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './appointment-dialog.html',
  styleUrl: './sections.scss',
})
export class AppointmentDialog {
  private readonly data = inject(DataService);
  private readonly actions = inject(AppointmentActions);
  private readonly dialog = inject(MatDialog);
  private readonly ref = inject(MatDialogRef);
  protected readonly session = inject(SessionService);
  protected readonly clinic = inject(ClinicService);

  /**
   * Holds the appointment as it was opened, and saves with that version. If someone else has
   * changed it since, the save is refused and their changes are merged into the form.
   */
  protected readonly form = new Editor(
    inject<Appointment>(MAT_DIALOG_DATA),
    ({ reason, staffNote = '', resourceId, address, travelMinutes, siteId, chain }) => ({
      ...{ reason, staffNote, resourceId, address, travelMinutes, siteId },
      waitMinutes: chain?.waitMinutes ?? 0,
    }),
    async ({ id }) => this.follow(await this.data.appointments.get(id)),
  );
  protected readonly appointment = this.form.record;

  protected readonly patient = this.data.watch({
    params: () => this.appointment().patientId,
    load: (id) => this.data.patients.get(id),
    isAffectedBy: () => false,
  });

  protected readonly span = new SpanDraft(this.appointment());
  protected readonly nameAndTitle = nameAndTitle;
  protected readonly showsTrail = signal(false);
  protected readonly canMove = computed(() => isOpen(this.appointment().status));
  protected readonly isMoved = computed(
    () => this.span.isChanged() || this.form.isEdited('resourceId'),
  );
  protected readonly isEdited = computed(() => DETAILS.some((key) => this.form.isEdited(key)));
  /** What the last move was sent with. Undefined if the last thing sent was not a move. */
  private readonly overrides = signal<Overrides | undefined>(undefined);
  protected readonly offersSqueeze = computed(() => {
    const sent = this.overrides();
    return sent && !sent.squeezeIn && canSqueezeIn(this.form.problem(), this.appointment().address);
  });
  protected readonly hasLeftovers = signal(false);
  protected readonly asksAboutLater = signal(false);

  protected readonly verbNames = VERB_NAMES;
  protected readonly verbs = computed(() => nextSteps(this.appointment(), this.clinic));

  protected changeStatus(verb: StatusVerb): void {
    const { chain } = this.appointment();
    if (verb === 'cancel' && chain && chain.step < chain.steps)
      return this.asksAboutLater.set(true);
    if (verb !== 'decline') {
      void this.save(() => this.actions.changeStatus(this.appointment(), verb));
      return;
    }
    this.dialog
      .open<DeclineDialog, Appointment, Appointment>(
        DeclineDialog,
        dialogWith(this.appointment(), 'textarea'),
      )
      .afterClosed()
      .subscribe((declined) => declined && this.finishWith(declined));
  }

  protected cancel(change: { later: boolean }): Promise<void> {
    return this.save(() => this.actions.changeStatus(this.appointment(), 'cancel', change));
  }

  /** After a change that was made here, and saved at once. */
  protected async refresh(): Promise<void> {
    await this.data.appointments
      .get(this.appointment().id)
      .then((current) => this.form.rebase(this.follow(current)), problemOf);
  }

  protected move(overrides: Overrides = {}): Promise<void> {
    return this.save(async () => {
      this.overrides.set(overrides);
      const moved = await this.actions.move(this.appointment(), {
        ...this.span.read(),
        resourceId: this.form.fields.resourceId(),
        ...overrides,
      });
      if (moved) this.span.reset(moved);
      return moved;
    });
  }

  /** A move may be refused for two reasons in turn, so the first answer is kept. */
  protected moveAnyway(overrides: Overrides): Promise<void> {
    return this.move({ ...this.overrides(), ...overrides });
  }

  protected swap({ oldId, newId }: Swap): Promise<void> {
    return this.save(() => this.actions.swap(this.appointment(), oldId, newId));
  }

  protected saveTexts(): Promise<void> {
    const edits = DETAILS.filter((key) => this.form.isEdited(key)).map((key) => [
      key,
      this.form.fields[key](),
    ]);
    return this.save(() =>
      this.actions.edit(this.appointment(), Object.fromEntries(edits) as AppointmentEdit),
    );
  }

  private save(action: () => Promise<Appointment | undefined>): Promise<void> {
    return this.form.run(async () => {
      this.overrides.set(undefined);
      const saved = await action();
      if (saved) this.finishWith(saved);
    });
  }

  /** Stays open while another part of the form holds something unsaved. */
  private finishWith(saved: Appointment): void {
    this.form.rebase(this.follow(saved));
    if (!this.isEdited() && !(this.canMove() && this.isMoved())) this.ref.close();
    else this.hasLeftovers.set(true);
  }

  /** The time fields follow the appointment, unless they have been touched. */
  private follow(current: Appointment): Appointment {
    if (!this.span.isChanged()) this.span.reset(current);
    return current;
  }
}
