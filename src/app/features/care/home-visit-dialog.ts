import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  linkedSignal,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, type MatDialog, MatDialogRef } from '@angular/material/dialog';
import { LIMITS } from '../../../contract/limits';
import type { Appointment } from '../../../contract/schemas/appointments';
import { addMinutes, type LocalTime } from '../../../contract/wall-clock';
import { CareApi } from '../../data/areas/care-api';
import { DataService } from '../../data/data.service';
import { ApiProblem } from '../../data/http/api-problem';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { DialogFrame, dialogWith } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { SpanDraft } from '../../ui/span-draft';
import { SpanFields } from '../../ui/span-fields';
import { Submission } from '../../ui/submission';
import { UndoService } from '../../undo/undo.service';
import { AppointmentActions } from '../appointments/appointment-actions';
import { RuleCheck } from '../appointments/rule-check';
import { PatientAlert } from '../patient-search/patient-alert';
import { PatientPicker } from '../patient-search/patient-picker';
import { type PatientChoice, patientIn } from '../patient-search/patient-search';

interface Stop {
  resourceId: string;
  start: LocalTime;
  /** The plan of which it is to be the next step. */
  plan?: { id: string; patientId: string };
}

@Component({
  selector: 'db-home-visit-dialog',
  imports: [FormsModule, DialogFrame, ErrorSummary, Field, PatientAlert, PatientPicker, SpanFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './home-visit-dialog.html',
})
export class HomeVisitDialog {
  private readonly data = inject(DataService);
  private readonly actions = inject(AppointmentActions);
  private readonly rules = inject(RuleCheck);
  private readonly undo = inject(UndoService);
  private readonly ref = inject(MatDialogRef);
  protected readonly stop = inject<Stop>(MAT_DIALOG_DATA);
  private readonly picker = viewChild(PatientPicker);
  protected readonly clinic = inject(ClinicService);
  protected readonly session = inject(SessionService);

  protected readonly submission = new Submission();
  protected readonly choice = signal<PatientChoice>('');
  protected readonly resourceId = signal(this.stop.resourceId);
  protected readonly types = computed(() => this.clinic.homeTypesOf(this.resourceId()));
  protected readonly visitTypeId = linkedSignal(() => this.types()[0]?.id);
  protected readonly span = new SpanDraft({
    start: this.stop.start,
    end: addMinutes(this.stop.start, this.types()[0]?.minutes ?? LIMITS.homeVisitMinutes),
  });
  protected readonly address = signal('');
  protected readonly travelMinutes = signal<number>(LIMITS.usualTravelMinutes);
  protected readonly reason = signal('');

  protected readonly planPatient = this.data.watch({
    params: () => this.stop.plan?.patientId,
    load: (id) => this.data.patients.get(id),
    isAffectedBy: (changes) => changes.patients,
  });
  private readonly patient = computed(() => this.planPatient.value() ?? patientIn(this.choice()));

  /** For a record without an address. */
  private readonly lastAddress = this.data.watch({
    params: () => (this.patient()?.address ? undefined : this.patient()?.id),
    load: async (patientId) =>
      (await this.data.appointments.list({ patientId })).findLast(({ address }) => address)
        ?.address,
    isAffectedBy: () => false,
  });

  constructor() {
    // What was filled in for one patient must not stay for the next one chosen.
    let filled = '';
    effect(() => {
      const known = this.patient()?.address ?? this.lastAddress.value() ?? '';
      if (untracked(this.address) === filled) this.address.set((filled = known));
    });
  }

  protected book(): Promise<void> {
    return this.submission.run(async () => {
      if (!this.address().trim())
        throw ApiProblem.inFields({ address: $localize`Enter the address of the home visit.` });
      const visit = {
        ...this.span.read(),
        resourceId: this.resourceId(),
        visitTypeId: this.visitTypeId(),
        address: this.address(),
        travelMinutes: this.travelMinutes(),
        reason: this.reason(),
      };
      const picker = this.picker();
      if (picker) {
        if (!(await this.actions.book({ ...visit, patientId: await picker.patientId() }))) return;
      } else if (this.stop.plan) {
        if (!(await this.rules.allows([visit], $localize`Book anyway`))) return;
        this.undo.announce(
          await this.data.area(CareApi).addStep(this.stop.plan.id, visit),
          $localize`Step added.`,
        );
      }
      this.ref.close();
    });
  }
}

export function openHomeVisit(dialog: MatDialog, stop: Stop): void {
  dialog.open(HomeVisitDialog, dialogWith(stop, 'input'));
}

/** Opens the dialog at the wanted time, or later if the travel from the last stop needs it. */
export function openNextStop(dialog: MatDialog, last: Appointment, wanted: LocalTime = ''): void {
  const soonest = addMinutes(last.end, Math.max(last.travelMinutes, LIMITS.usualTravelMinutes));
  openHomeVisit(dialog, {
    resourceId: last.resourceId,
    start: wanted > soonest ? wanted : soonest,
  });
}
