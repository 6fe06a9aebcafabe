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
import { MatDialog } from '@angular/material/dialog';
import type { Appointment } from '../../../contract/schemas/appointments';
import { isLive } from '../../../contract/status';
import { offers } from '../../../contract/visit-types';
import { CareApi } from '../../data/areas/care-api';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import { dialogWith } from '../../ui/dialog-frame';
import { Field } from '../../ui/field';
import { Toasts } from '../../ui/toasts';
import { WhenPipe } from '../../ui/when.pipe';
import { UndoService } from '../../undo/undo.service';
import { NextTimes } from './next-times';
import { PlanDialog } from './plan-dialog';

/** An appointment's checklist, follow-up and plan. Each change is saved at once. */
@Component({
  selector: 'db-care-panel',
  imports: [FormsModule, Field, NextTimes, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack', '[hidden]': '!isLive()' },
  templateUrl: './care-panel.html',
  styles: `
    :host {
      gap: 12px;
    }

    .row > p {
      flex: 1 1 12rem;
    }
  `,
})
export class CarePanel {
  private readonly data = inject(DataService);
  protected readonly clinic = inject(ClinicService);
  private readonly undo = inject(UndoService);
  private readonly toasts = inject(Toasts);
  private readonly dialog = inject(MatDialog);

  readonly appointment = input.required<Appointment>();
  /** The appointment should be loaded again. */
  readonly changed = output();

  protected readonly isLive = computed(() => isLive(this.appointment().status));
  protected readonly isScheduling = signal(false);
  private readonly ownId = computed(() => this.appointment().resourceId);
  protected readonly withWhom = linkedSignal(this.ownId);
  protected readonly candidates = computed(() => {
    const type = this.clinic.visitType(this.appointment().visitTypeId);
    return this.clinic
      .allResources()
      .filter(({ id, archived }) => id === this.ownId() || (!archived && type && offers(type, id)));
  });

  protected tick(index: number, box: HTMLInputElement): void {
    const write = this.data.area(CareApi).tick(this.appointment(), { index, done: box.checked });
    write.catch(() => (box.checked = !box.checked));
    this.settle(write);
  }

  protected waive(waived: boolean): void {
    const message = waived
      ? $localize`No follow-up is needed.`
      : $localize`A follow-up is needed again.`;
    this.settle(
      this.data
        .area(CareApi)
        .waive(this.appointment(), waived)
        .then((written) => this.undo.announce(written, message)),
    );
  }

  protected startPlan(): void {
    const { id: appointmentId, patientId } = this.appointment();
    const write = this.data.area(CareApi).addPlan({
      patientId,
      name: $localize`Care plan`,
      steps: [{ appointmentId }],
    });
    this.settle(write.then(({ value }) => this.openPlan(value.id)));
  }

  protected openPlan(id: string): void {
    this.dialog
      .open(PlanDialog, dialogWith(id))
      .afterClosed()
      .subscribe(() => this.changed.emit());
  }

  private settle(write: Promise<unknown>): void {
    void this.toasts.warnIfRefused(write).then(() => this.changed.emit());
  }
}
