import {
  ChangeDetectionStrategy,
  Component,
  inject,
  linkedSignal,
  signal,
  viewChild,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import { DialogFrame } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { Submission } from '../../ui/submission';
import { WhenPipe } from '../../ui/when.pipe';
import { injectFinish } from '../../undo/finish-dialog';
import { PatientPicker } from '../patient-search/patient-picker';
import { type PatientChoice, patientIn } from '../patient-search/patient-search';
import { WishDraft } from './wish';
import { WishFields } from './wish-fields';

@Component({
  selector: 'db-join-dialog',
  imports: [FormsModule, DialogFrame, ErrorSummary, Field, PatientPicker, WhenPipe, WishFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame heading="Add to the waitlist" i18n-heading>
      <form class="stack" (ngSubmit)="join()">
        <db-error-summary [problem]="submission.problem()" />
        <db-patient-picker [problem]="submission.problem()" [(choice)]="choice" />
        @if (upcoming.value()?.length) {
          <db-field label="Waiting for" i18n-label>
            <select name="later" [(ngModel)]="appointmentId">
              <option [ngValue]="undefined" i18n>A new appointment</option>
              @for (visit of upcoming.value(); track visit.id) {
                <option [ngValue]="visit.id" i18n>
                  Anything earlier than {{ visit.start | when: 'shortMoment' }},
                  {{ visit.resourceName }}
                </option>
              }
            </select>
          </db-field>
        }
        <db-wish-fields
          [draft]="wish"
          [submission]="submission"
          [isForEarlier]="!!appointmentId()"
        />
        <p class="dialog-actions">
          <button class="button primary" type="submit" i18n>Add to the waitlist</button>
        </p>
      </form>
    </db-dialog-frame>
  `,
})
export class JoinDialog {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);
  private readonly picker = viewChild.required(PatientPicker);

  protected readonly submission = new Submission();
  private readonly finish = injectFinish(this.submission);
  protected readonly choice = signal<PatientChoice>('');
  protected readonly wish = new WishDraft(this.clinic);
  protected readonly appointmentId = linkedSignal<PatientChoice, string | undefined>({
    source: this.choice,
    computation: () => undefined,
  });
  protected readonly upcoming = this.data.watchCalendar(
    () => {
      const patientId = patientIn(this.choice())?.id;
      return patientId ? { patientId, from: this.clinic.today() } : undefined;
    },
    async (view) =>
      (await this.data.appointments.list(view, ['waiting', 'confirmed'])).filter(
        ({ start }) => !this.clinic.hasPassed(start),
      ),
  );

  protected join(): Promise<void> {
    return this.finish(
      async () => {
        const appointmentId = this.appointmentId();
        const wish = appointmentId ? { appointmentId, ...this.wish.times() } : this.wish.read();
        return this.data.waitlist.join({ ...wish, patientId: await this.picker().patientId() });
      },
      $localize`Added to the waitlist.`,
    );
  }
}
