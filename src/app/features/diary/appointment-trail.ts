import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { ReportsApi } from '../../data/areas/reports-api';
import { DataService } from '../../data/data.service';
import { LoadState } from '../../ui/load-state';
import { AuditList } from '../logs/audit-list';

@Component({
  selector: 'db-appointment-trail',
  imports: [AuditList, LoadState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-load-state [of]="trail" />
    @if (trail.value(); as entries) {
      <db-audit-list [entries]="entries" />
    }
  `,
  styles: `
    :host {
      --inset: 0;
    }
  `,
})
export class AppointmentTrail {
  private readonly data = inject(DataService);

  readonly id = input.required<string>();

  protected readonly trail = this.data.watchCalendar(
    () => ({ id: this.id(), resourceId: undefined }),
    ({ id }) => this.data.area(ReportsApi).auditOfAppointment(id),
  );
}
