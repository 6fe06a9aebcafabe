import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  linkedSignal,
  signal,
  viewChild,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, type MatDialog, MatDialogRef } from '@angular/material/dialog';
import type { FreeSlot } from '../../contract/schemas/availability';
import type { Patient } from '../../contract/schemas/patients';
import { dateOf } from '../../contract/wall-clock';
import { ApiProblem } from '../data/api-problem';
import { DataService } from '../data/data.service';
import { ClinicService } from '../session/clinic.service';
import { DialogFrame, wideDialogWith } from '../ui/dialog-frame';
import { ErrorSummary } from '../ui/error-summary';
import { Field } from '../ui/field';
import { LoadState } from '../ui/load-state';
import { Submission } from '../ui/submission';
import { dateParam } from '../ui/view-params';
import { WhenPipe } from '../ui/when.pipe';
import { AppointmentActions } from './appointment-actions';
import { PatientPicker } from './patient-picker';
import { VisitTypeField } from './visit-type-field';

const TIMES_SHOWN = 6;

/** What is already known of a booking. */
export interface BookingStart {
  patient?: Patient;
  resourceId?: string;
  start?: string;
}

/** Books the next free time. With the patient chosen, Enter alone finishes it. */
@Component({
  selector: 'db-book-dialog',
  imports: [
    FormsModule,
    DialogFrame,
    ErrorSummary,
    Field,
    LoadState,
    PatientPicker,
    VisitTypeField,
    WhenPipe,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './book-dialog.html',
  styles: `
    .times {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(16rem, 1fr));
      align-content: start;
      gap: 2px 12px;
      min-height: 8.5rem;

      span {
        display: grid;
        line-height: 1.25;
      }
    }

    .check {
      min-height: 44px;
    }
  `,
})
export class BookDialog {
  private readonly data = inject(DataService);
  private readonly actions = inject(AppointmentActions);
  private readonly ref = inject(MatDialogRef);
  private readonly picker = viewChild.required(PatientPicker);
  protected readonly clinic = inject(ClinicService);
  protected readonly known = inject<BookingStart>(MAT_DIALOG_DATA);

  /** The id of a resource or a department, or nothing for any doctor. */
  protected readonly withWhom = signal(this.known.resourceId ?? '');
  protected readonly from = signal(this.known.start ?? this.clinic.today());
  protected readonly fromDate = computed(() => dateOf(this.from()));
  protected readonly reason = signal('');
  protected readonly submission = new Submission();

  private readonly candidates = computed(() =>
    this.clinic
      .resources()
      .filter(({ id, departmentId }) => ['', id, departmentId].includes(this.withWhom())),
  );
  protected readonly types = computed(() =>
    this.clinic.typesOf(this.candidates().map(({ id }) => id)),
  );
  protected readonly visitTypeId = linkedSignal({
    source: this.types,
    computation: (types, previous): string | undefined =>
      types.find(({ id }) => id === previous?.value)?.id,
  });

  protected readonly times = this.data.watchCalendar(
    () => {
      const id = this.withWhom() || undefined;
      const visitTypeId = this.visitTypeId();
      // "Anyone" does not mean the lab, unless the type of visit says so.
      const who = this.clinic.resource(id)
        ? { resourceId: id }
        : { departmentId: id, kind: visitTypeId ? undefined : ('doctor' as const) };
      return dateParam(this.fromDate())
        ? { ...who, visitTypeId, forStaff: true, from: this.from() }
        : undefined;
    },
    (view) => this.data.availability.next(view, TIMES_SHOWN),
  );

  /** The first time of each search. It stays chosen if it is taken meanwhile, so that the booking is refused. */
  protected readonly chosen = linkedSignal<FreeSlot[] | undefined, FreeSlot | undefined>({
    source: this.times.value,
    computation: (slots, previous) => slots && (previous?.value ?? slots[0]),
  });

  protected book(): Promise<void> {
    return this.submission.run(async () => {
      await this.times.settled();
      const slot = this.chosen();
      if (!slot) throw ApiProblem.inFields({ time: $localize`Choose a time.` });
      const patientId = await this.picker().patientId();
      const { resourceId, start, visitEnd: end } = slot;
      await this.actions.book({
        resourceId,
        start,
        end,
        patientId,
        visitTypeId: this.visitTypeId(),
        reason: this.reason(),
      });
      this.ref.close();
    });
  }
}

export function openBooking(dialog: MatDialog, known: BookingStart): void {
  dialog.open(BookDialog, wideDialogWith(known, known.patient ? 'select' : 'input'));
}
