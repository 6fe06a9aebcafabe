import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import type { Patient } from '../../../contract/schemas/patients';
import { DataService } from '../../data/data.service';
import { askFirst } from '../../ui/confirm-dialog';
import { saveFile } from '../../ui/save-file';
import { Toasts } from '../../ui/toasts';
import { WhenPipe } from '../../ui/when.pipe';

/** Lets a manager download a patient's data, or erase it. */
@Component({
  selector: 'db-personal-data',
  imports: [WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight' },
  template: `
    @if (patient().erasureAskedAt; as time) {
      <p class="callout tone-waiting" i18n>They asked to be erased on {{ time | when: 'date' }}.</p>
    }
    <div class="row">
      <button class="button" type="button" (click)="download()" i18n>Download their data</button>
      <button class="button danger" type="button" (click)="erase()" i18n>Erase…</button>
      @if (patient().erasureAskedAt) {
        <button class="button" type="button" (click)="dismiss()" i18n>Keep the record</button>
      }
    </div>
  `,
})
export class PersonalData {
  private readonly patients = inject(DataService).patients;
  private readonly dialog = inject(MatDialog);
  private readonly toasts = inject(Toasts);

  readonly patient = input.required<Patient>();

  protected download(): void {
    void this.toasts.warnIfRefused(
      this.patients
        .personalData(this.patient())
        .then((file) => saveFile('patient-data.json', file)),
    );
  }

  protected dismiss(): void {
    void this.toasts.warnIfRefused(this.patients.askErasure(this.patient(), { asked: false }));
  }

  protected erase(): void {
    const patient = this.patient();
    askFirst(this.dialog, {
      heading: $localize`Erase ${patient.name}:patient:?`,
      consequence: $localize`Their name, contact details, reasons, notes and messages go, from the history too. The times of their visits stay, so that reports keep their counts.`,
      verb: $localize`Erase for good`,
      act: () => this.patients.erase(patient),
    });
  }
}
