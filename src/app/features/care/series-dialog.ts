import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import type { SeriesPattern, SeriesVisit } from '../../../contract/schemas/care';
import type { Patient } from '../../../contract/schemas/patients';
import type { Place } from '../../../contract/schemas/rebooking';
import { CareApi } from '../../data/areas/care-api';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { DialogFrame } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { FocusOnShow } from '../../ui/focus-on-show';
import { Submission } from '../../ui/submission';
import { WhenPipe } from '../../ui/when.pipe';
import { injectFinish } from '../../undo/finish-dialog';
import { FreeTimePicker } from '../appointments/free-time-picker';
import { RuleCheck } from '../appointments/rule-check';
import { PatientAlert } from '../patient-search/patient-alert';
import { PatientFacts } from '../patient-search/patient-facts';
import { AtSitePipe } from '../sites/site-name';

const PERIODS = [
  { value: '1d', name: $localize`Every day` },
  { value: '2d', name: $localize`Every second day` },
  { value: '1w', name: $localize`Every week` },
  { value: '2w', name: $localize`Every second week` },
  { value: '4w', name: $localize`Every fourth week` },
  { value: '1m', name: $localize`Every month` },
];

export interface SeriesSubject {
  patient: Patient;
  /** The calendar of their latest visit. A doctor starts from their own. */
  usualId: string | undefined;
}

/** The pattern first, and then each of its visits, with a choice wherever one does not fit. */
@Component({
  selector: 'db-series-dialog',
  imports: [
    FormsModule,
    AtSitePipe,
    DialogFrame,
    ErrorSummary,
    Field,
    FocusOnShow,
    FreeTimePicker,
    PatientAlert,
    PatientFacts,
    WhenPipe,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './series-dialog.html',
  styles: `
    li select {
      flex: 1 1 16rem;
      width: 0;
    }

    .clash {
      color: var(--danger);
    }
  `,
})
export class SeriesDialog {
  private readonly data = inject(DataService);
  private readonly rules = inject(RuleCheck);
  private readonly picker = viewChild.required(FreeTimePicker);
  private readonly subject = inject<SeriesSubject>(MAT_DIALOG_DATA);
  protected readonly clinic = inject(ClinicService);

  protected readonly patient = this.subject.patient;
  protected readonly resourceId =
    inject(SessionService).account()?.resourceId ??
    this.clinic.resources().find(({ id }) => id === this.subject.usualId)?.id;

  protected readonly periods = PERIODS;
  protected readonly submission = new Submission();
  private readonly finish = injectFinish(this.submission);
  protected readonly every = signal('1w');
  protected readonly count = signal(6);
  protected readonly reason = signal('');

  protected readonly preview = signal<
    { pattern: SeriesPattern; visits: SeriesVisit[] } | undefined
  >(undefined);
  /** For each visit its time, or null to leave it out. */
  protected readonly choices = signal<(Place | null)[]>([]);
  protected readonly chosen = computed(() => this.choices().flatMap((place) => place ?? []));

  protected showVisits(): Promise<void> {
    return this.submission.run(async () => {
      const pattern = {
        ...(await this.picker().read()),
        patientId: this.patient.id,
        every: this.every(),
        count: this.count(),
        reason: this.reason(),
      };
      const visits = await this.data.area(CareApi).previewSeries(pattern);
      this.choices.set(
        visits.map((visit) => (visit.clash ? (visit.alternatives[0] ?? null) : visit)),
      );
      this.preview.set({ pattern, visits });
    });
  }

  protected choose(index: number, place: Place | null): void {
    this.choices.update((choices) => choices.with(index, place));
  }

  protected book({ patientId, visitTypeId, reason }: SeriesPattern): Promise<void> {
    const visits = this.chosen().map(({ resourceId, start, end }) => ({
      resourceId,
      start,
      end,
      visitTypeId,
      reason,
    }));
    const name = this.clinic.resource(visits[0]?.resourceId)?.name ?? '';
    return this.finish(
      async () =>
        (await this.rules.allows(visits, $localize`Book anyway`))
          ? this.data.area(CareApi).addSeries({ patientId, visits })
          : undefined,
      $localize`Series booked for ${this.patient.name}:patient: with ${name}:name:.`,
    );
  }
}
