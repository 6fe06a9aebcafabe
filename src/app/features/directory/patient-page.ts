import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { RouterLink } from '@angular/router';
import type { Appointment } from '../../../contract/schemas/appointments';
import type { Patient } from '../../../contract/schemas/patients';
import { isLive } from '../../../contract/status';
import { CareApi } from '../../data/areas/care-api';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { dialogWith, wideDialogWith } from '../../ui/dialog-frame';
import { LoadState } from '../../ui/load-state';
import { StatusBadge } from '../../ui/status-badge';
import { TakeFocus } from '../../ui/take-focus';
import { Toasts } from '../../ui/toasts';
import { WhenPipe } from '../../ui/when.pipe';
import { UndoService } from '../../undo/undo.service';
import { openBooking } from '../appointments/book-dialog';
import { VisitTags } from '../appointments/visit-tags';
import { BookPlanDialog } from '../care/book-plan-dialog';
import { PlanDialog } from '../care/plan-dialog';
import { SeriesDialog, type SeriesSubject } from '../care/series-dialog';
import { injectOpenItem } from '../diary/diary-items';
import { AccessList } from '../logs/access-list';
import { LookalikeWarning } from '../patient-search/lookalike-warning';
import { PatientAlert } from '../patient-search/patient-alert';
import { PersonalData } from '../privacy/personal-data';
import { visitDetails } from '../sheets/visit-details';
import { siteNameOf } from '../sites/site-name';
import { LinkDialog } from './link-dialog';
import { MergeDialog } from './merge-dialog';
import { PatientDialog } from './patient-dialog';

@Component({
  selector: 'db-patient-page',
  imports: [
    RouterLink,
    AccessList,
    LoadState,
    LookalikeWarning,
    PatientAlert,
    PersonalData,
    StatusBadge,
    TakeFocus,
    VisitTags,
    WhenPipe,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page stack' },
  templateUrl: './patient-page.html',
  styles: `
    :host {
      max-width: 52rem;
    }
  `,
})
export class PatientPage {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);
  private readonly dialog = inject(MatDialog);
  private readonly undo = inject(UndoService);
  private readonly toasts = inject(Toasts);
  protected readonly session = inject(SessionService);
  protected readonly open = injectOpenItem();

  readonly id = input.required<string>();

  protected readonly canManage = computed(() => this.session.can('manage-directory'));
  protected readonly record = this.data.watch({
    params: this.id,
    load: (id) => this.data.patients.get(id),
    isAffectedBy: (changes) => changes.patients,
  });
  protected readonly visits = this.data.watchCalendar(
    () => this.record.value() && { patientId: this.id(), resourceId: undefined },
    async (view) =>
      (await this.data.appointments.list(view)).filter(({ withdrawn }) => !withdrawn).reverse(),
  );

  protected readonly plans = this.data.watchCalendar(
    () => this.record.value() && { patientId: this.id(), resourceId: undefined },
    ({ patientId }) => this.data.area(CareApi).plans(patientId),
  );

  protected detailsOf(visit: Appointment): string {
    const { resourceName, visitTypeId, reason } = visit;
    return [
      resourceName,
      this.clinic.visitType(visitTypeId)?.name,
      siteNameOf(visit.siteId, this.clinic),
      ...visitDetails(visit, this.clinic),
      reason,
    ]
      .filter(Boolean)
      .join(' · ');
  }

  protected openPlan(id: string): void {
    this.dialog.open(PlanDialog, dialogWith(id));
  }

  protected bookPlan(patient: Patient): void {
    this.dialog.open(BookPlanDialog, dialogWith(patient));
  }

  protected bookSeries(patient: Patient): void {
    const usualId = this.visits.value()?.find(({ status }) => isLive(status))?.resourceId;
    this.dialog.open(SeriesDialog, wideDialogWith<SeriesSubject>({ patient, usualId }));
  }

  protected book(patient: Patient): void {
    openBooking(this.dialog, { patient });
  }

  protected edit(patient: Patient): void {
    this.dialog.open(PatientDialog, dialogWith(patient));
  }

  protected link(patient: Patient): void {
    this.dialog.open(LinkDialog, dialogWith(patient));
  }

  protected merge(kept: Patient, duplicate?: Patient): void {
    this.dialog.open(MergeDialog, dialogWith({ kept, duplicate }));
  }

  protected toggleArchived(patient: Patient): void {
    const message = patient.archived ? $localize`Record restored.` : $localize`Record archived.`;
    const write = this.data.patients.edit(patient, { archived: !patient.archived });
    void this.toasts.warnIfRefused(write.then((written) => this.undo.announce(written, message)));
  }
}
