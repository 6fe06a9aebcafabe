import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { MatDialog, MatDialogRef } from '@angular/material/dialog';
import { RouterLink } from '@angular/router';
import type { Appointment } from '../../../contract/schemas/appointments';
import { canBecome } from '../../../contract/status';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { DialogFrame } from '../../ui/dialog-frame';
import { LoadState } from '../../ui/load-state';
import { StatusBadge } from '../../ui/status-badge';
import { WhenPipe } from '../../ui/when.pipe';
import { openBooking } from '../appointments/book-dialog';
import { CancelForm } from '../appointments/cancel-form';
import { finderDialogWith } from '../appointments/finder-dialog';
import { openMove } from '../appointments/move-dialog';
import { injectUpcomingVisits } from '../appointments/upcoming-visits';
import { VisitTags } from '../appointments/visit-tags';
import { injectOpenVisit } from '../diary/open-visit';
import { PatientAlert } from '../patient-search/patient-alert';
import { detailsOf } from '../patient-search/patient-line';
import { type PatientChoice, patientIn, PatientSearch } from '../patient-search/patient-search';
import { siteNameOf } from '../sites/site-name';

/** Finds a caller and their next visits. A dialog that it leads to takes its place. */
@Component({
  selector: 'db-search-dialog',
  imports: [
    RouterLink,
    CancelForm,
    DialogFrame,
    LoadState,
    PatientAlert,
    PatientSearch,
    StatusBadge,
    VisitTags,
    WhenPipe,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(keydown.alt.code.keyn)': 'book(); $event.preventDefault()' },
  templateUrl: './search-dialog.html',
  styles: `
    .card {
      padding: 0;
    }

    db-cancel-form {
      flex-basis: 100%;
    }
  `,
})
export class SearchDialog {
  private readonly dialog = inject(MatDialog);
  private readonly clinic = inject(ClinicService);
  private readonly openVisit = injectOpenVisit();
  protected readonly ref = inject(MatDialogRef);
  protected readonly session = inject(SessionService);

  protected readonly choice = signal<PatientChoice>('');
  protected readonly patient = computed(() => patientIn(this.choice()));
  protected readonly upcoming = injectUpcomingVisits(() => this.patient()?.id);
  protected readonly cancellingId = signal<string | undefined>(undefined);
  private readonly visitsHeading = viewChild<ElementRef<HTMLElement>>('visitsHeading');
  protected readonly detailsOf = detailsOf;
  protected readonly canBecome = canBecome;

  protected describe({ resourceName, visitTypeId, siteId, reason }: Appointment): string {
    const type = this.clinic.visitType(visitTypeId)?.name;
    return [resourceName, type, siteNameOf(siteId, this.clinic), reason]
      .filter(Boolean)
      .join(' · ');
  }

  protected book(): void {
    const resourceId = this.session.account()?.resourceId ?? undefined;
    this.leaveFor(() => openBooking(this.dialog, { patient: this.patient(), resourceId }));
  }

  protected open(visit: Appointment): void {
    this.leaveFor(() => this.openVisit(visit));
  }

  protected move(visit: Appointment): void {
    this.leaveFor(() => void openMove(this.dialog, visit));
  }

  /** The form that had the focus is going, and the list of visits shows what became of it. */
  protected stopCancelling(): void {
    this.cancellingId.set(undefined);
    this.visitsHeading()?.nativeElement.focus();
  }

  /** The next dialog waits for this one to close, so that it gives the focus back to the page. */
  private leaveFor(next: () => void): void {
    this.ref.afterClosed().subscribe(next);
    this.ref.close();
  }
}

export function openSearch(dialog: MatDialog): void {
  const config = finderDialogWith(undefined, 'input');
  dialog.open(SearchDialog, Object.assign(config, { exitAnimationDuration: 0 }));
}
