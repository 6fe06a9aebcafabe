import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, MatDialog, MatDialogRef } from '@angular/material/dialog';
import type { Appointment, AppointmentEdit } from '../../contract/schemas/appointments';
import { canBecome, isOpen, STATUS_AFTER, type StatusVerb } from '../../contract/status';
import { dateOf } from '../../contract/wall-clock';
import { timesInWords } from '../../contract/wording';
import { DataService } from '../data/data.service';
import { ClinicService } from '../session/clinic.service';
import { SessionService } from '../session/session.service';
import { DialogFrame, dialogWith } from '../ui/dialog-frame';
import { ErrorSummary } from '../ui/error-summary';
import { Field } from '../ui/field';
import { SpanDraft } from '../ui/span-draft';
import { SpanFields } from '../ui/span-fields';
import { StatusBadge } from '../ui/status-badge';
import { Submission } from '../ui/submission';
import { WhenPipe } from '../ui/when.pipe';
import { AppointmentActions } from './appointment-actions';
import { DeclineDialog } from './decline-dialog';

const ON_THE_DAY: StatusVerb[] = ['arrive', 'complete', 'no-show'];

@Component({
  selector: 'db-appointment-dialog',
  imports: [FormsModule, DialogFrame, ErrorSummary, Field, SpanFields, StatusBadge, WhenPipe],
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
   * What the form shows, and so the version that it sends. A change by someone else does not reach
   * into an open form: saving is refused, and only then are their changes loaded around ours.
   */
  protected readonly appointment = signal(inject<Appointment>(MAT_DIALOG_DATA));

  protected readonly patient = this.data.watch({
    params: () => this.appointment().patientId,
    load: (id) => this.data.patients.get(id),
    isAffectedBy: () => false,
  });

  protected readonly span = new SpanDraft(this.appointment());
  protected readonly resourceId = signal(this.appointment().resourceId);
  protected readonly reason = signal(this.appointment().reason);
  protected readonly staffNote = signal(this.appointment().staffNote ?? '');
  protected readonly submission = new Submission();

  protected readonly times = computed(() => timesInWords(this.appointment()));
  protected readonly canMove = computed(() => isOpen(this.appointment().status));
  protected readonly isMoved = computed(
    () => this.span.isChanged() || this.resourceId() !== this.appointment().resourceId,
  );
  protected readonly isEdited = computed(() => Object.keys(this.editedTexts()).length > 0);

  protected readonly verbNames: Record<StatusVerb, string> = {
    confirm: $localize`Confirm`,
    decline: $localize`Decline…`,
    arrive: $localize`Arrived`,
    complete: $localize`Completed`,
    'no-show': $localize`No-show`,
    cancel: $localize`Cancel appointment`,
  };
  protected readonly verbs = computed(() => {
    const { status, start } = this.appointment();
    const isDue = dateOf(start) <= this.clinic.today();
    return (Object.keys(this.verbNames) as StatusVerb[]).filter(
      (verb) => canBecome(status, STATUS_AFTER[verb]) && (isDue || !ON_THE_DAY.includes(verb)),
    );
  });

  private readonly editedTexts = computed((): AppointmentEdit => {
    const { reason, staffNote } = this.appointment();
    return {
      ...(this.reason().trim() !== reason && { reason: this.reason() }),
      ...(this.staffNote().trim() !== staffNote && { staffNote: this.staffNote() }),
    };
  });

  protected changeStatus(verb: StatusVerb): void {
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

  protected move(): Promise<void> {
    return this.save(async () => {
      const moved = await this.actions.move(this.appointment(), {
        ...this.span.read(),
        resourceId: this.resourceId(),
      });
      this.span.reset(moved);
      return moved;
    });
  }

  protected saveTexts(): Promise<void> {
    return this.save(() => this.actions.edit(this.appointment(), this.editedTexts()));
  }

  private async save(action: () => Promise<Appointment>): Promise<void> {
    await this.submission.run(async () => this.finishWith(await action()));
    if (this.submission.problem()?.code !== 'stale-version') return;
    const current = await this.data.appointments.get(this.appointment().id).catch(() => null);
    if (current) this.show(current);
  }

  /** Stays open while another part of the form holds something unsaved. */
  private finishWith(saved: Appointment): void {
    this.show(saved);
    if (!this.isEdited() && !(this.canMove() && this.isMoved())) this.ref.close();
  }

  /** Refreshes the fields that have not been touched, and keeps what was typed. */
  private show(current: Appointment): void {
    const edited = this.editedTexts();
    if (edited.reason === undefined) this.reason.set(current.reason);
    if (edited.staffNote === undefined) this.staffNote.set(current.staffNote ?? '');
    if (!this.span.isChanged()) this.span.reset(current);
    if (this.resourceId() === this.appointment().resourceId)
      this.resourceId.set(current.resourceId);
    this.appointment.set(current);
  }
}
