import { ChangeDetectionStrategy, Component, computed, inject, viewChild } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, type MatDialog, MatDialogRef } from '@angular/material/dialog';
import { firstValueFrom } from 'rxjs';
import type { Appointment } from '../../../contract/schemas/appointments';
import { DataService } from '../../data/data.service';
import { DialogFrame } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { Submission } from '../../ui/submission';
import { WhenPipe } from '../../ui/when.pipe';
import { AtSitePipe } from '../sites/site-name';
import { AppointmentActions } from './appointment-actions';
import { finderDialogWith } from './finder-dialog';
import { FreeTimePicker } from './free-time-picker';

/** Finds another free time for a visit, as the Book dialog does for a new one. */
@Component({
  selector: 'db-move-dialog',
  imports: [FormsModule, AtSitePipe, DialogFrame, ErrorSummary, FreeTimePicker, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let shown = visit();
    <db-dialog-frame heading="Find another time" i18n-heading>
      <form class="stack" (ngSubmit)="move()">
        <db-error-summary [problem]="submission.problem()" />
        <p i18n>
          <strong>{{ shown.patientName }}</strong> is booked for {{ shown.start | when }} with
          {{ shown.resourceName | atSite: shown.siteId }}.
        </p>
        @if (shown.notAfter; as limit) {
          <p class="muted small" i18n>
            To stay before the visit that follows it, it must end by {{ limit | when }}.
          </p>
        }
        <db-free-time-picker
          #times
          [resourceId]="opened.resourceId"
          [patientId]="shown.patientId"
          [moving]="opened"
        />
        <p class="dialog-actions">
          <button class="button primary" type="submit">
            @if (times.chosen(); as slot) {
              <ng-container i18n>Move to {{ slot.start | when: 'shortMoment' }}</ng-container>
            } @else {
              <ng-container i18n>Move</ng-container>
            }
          </button>
        </p>
      </form>
    </db-dialog-frame>
  `,
})
export class MoveDialog {
  private readonly data = inject(DataService);
  private readonly actions = inject(AppointmentActions);
  private readonly ref = inject<MatDialogRef<MoveDialog, Appointment>>(MatDialogRef);
  private readonly picker = viewChild.required(FreeTimePicker);
  protected readonly opened = inject<Appointment>(MAT_DIALOG_DATA);

  private readonly latest = this.data.watchCalendar(
    () => ({}),
    () => this.data.appointments.get(this.opened.id),
  );
  protected readonly visit = computed(() => this.latest.value() ?? this.opened);
  protected readonly submission = new Submission();

  protected move(): Promise<void> {
    return this.submission.run(async () => {
      const { resourceId, start, end } = await this.picker().read();
      const moved = await this.actions.move(this.visit(), { resourceId, start, end });
      if (moved) this.ref.close(moved);
    });
  }
}

/** Resolves to the moved appointment, or to nothing if it stays where it is. */
export function openMove(
  dialog: MatDialog,
  appointment: Appointment,
): Promise<Appointment | undefined> {
  const config = finderDialogWith(appointment, 'db-time-wish-fields :is(select, input)');
  return firstValueFrom(
    dialog.open<MoveDialog, Appointment, Appointment>(MoveDialog, config).afterClosed(),
  );
}
