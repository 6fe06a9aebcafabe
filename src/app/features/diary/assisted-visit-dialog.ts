import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import type { Appointment } from '../../../contract/schemas/appointments';
import { DialogFrame } from '../../ui/dialog-frame';
import { StatusBadge } from '../../ui/status-badge';
import { PatientFacts } from '../patient-search/patient-facts';
import { VisitSummary } from './visit-summary';

/** A colleague's visit, as its second person sees it. */
@Component({
  selector: 'db-assisted-visit-dialog',
  imports: [DialogFrame, PatientFacts, StatusBadge, VisitSummary],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame [heading]="visit.patientName">
      <db-status-badge [status]="visit.status" [calledAt]="visit.calledAt" />
      <db-visit-summary [visit]="visit" />
      <db-patient-facts [of]="visit" />
      @if (visit.address || visit.reason || visit.staffNote) {
        <dl class="facts">
          @if (visit.address) {
            <dt i18n>Address</dt>
            <dd class="as-typed">{{ visit.address }}</dd>
          }
          @if (visit.reason) {
            <dt i18n>Reason</dt>
            <dd class="as-typed">{{ visit.reason }}</dd>
          }
          @if (visit.staffNote) {
            <dt i18n>Staff note</dt>
            <dd class="as-typed">{{ visit.staffNote }}</dd>
          }
        </dl>
      }
      <p class="callout" i18n>
        You take part in this visit. To change it, ask {{ visit.resourceName }} or reception.
      </p>
    </db-dialog-frame>
  `,
})
export class AssistedVisitDialog {
  protected readonly visit = inject<Appointment>(MAT_DIALOG_DATA);
}
