import {
  ChangeDetectionStrategy,
  Component,
  effect,
  inject,
  input,
  output,
  untracked,
} from '@angular/core';
import type { Appointment } from '../../../contract/schemas/appointments';
import { DataService } from '../../data/data.service';
import { AppointmentDetails } from '../../features/diary/appointment-details';
import type { VisitDraft } from '../../features/diary/visit-draft';
import { StatusBadge } from '../../ui/status-badge';
import { PanelFrame } from './panel-frame';
import { SidePanel } from './side-panel';

/** A visit beside the diary. It follows what others do to the visit, and what a drag does. */
@Component({
  selector: 'db-visit-panel',
  imports: [AppointmentDetails, PanelFrame, StatusBadge],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let shown = draft().appointment();
    <db-panel-frame [heading]="shown.patientName">
      <db-status-badge [status]="shown.status" [calledAt]="shown.calledAt" />
      <db-appointment-details [draft]="draft()" (finished)="panel.close()">
        @if (draft().canMove()) {
          <button class="button" type="button" (click)="lifted.emit(shown)" i18n>
            Move in the diary
          </button>
        }
      </db-appointment-details>
    </db-panel-frame>
  `,
})
export class VisitPanel {
  protected readonly panel = inject(SidePanel);
  private readonly data = inject(DataService);

  readonly draft = input.required<VisitDraft>();
  readonly lifted = output<Appointment>();

  private readonly current = this.data.watchCalendar(
    () => {
      const { id, resourceId } = this.draft().appointment();
      return { id, resourceId };
    },
    ({ id }) => this.data.appointments.get(id),
  );

  constructor() {
    effect(() => {
      const current = this.current.value();
      untracked(() => {
        // An answer that was on its way during a save is older than what the save gave back.
        if (current && current.version >= this.draft().appointment().version)
          this.draft().follow(current);
      });
    });
  }
}
