import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, MatDialogRef } from '@angular/material/dialog';
import { Router } from '@angular/router';
import type { Patient } from '../../../contract/schemas/patients';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import { DateInput } from '../../ui/date-input';
import { DialogFrame } from '../../ui/dialog-frame';
import { Editor } from '../../ui/editor';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { LanguageField } from '../../ui/language-field';
import { UndoService } from '../../undo/undo.service';
import { LookalikeWarning } from '../patient-search/lookalike-warning';

@Component({
  selector: 'db-patient-dialog',
  imports: [
    FormsModule,
    DialogFrame,
    ErrorSummary,
    Field,
    LanguageField,
    LookalikeWarning,
    DateInput,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame [heading]="form.record()?.name ?? newHeading">
      <form class="stack" (ngSubmit)="save()">
        <db-error-summary [problem]="form.problem()" />
        <db-field label="Full name" i18n-label [error]="form.errorFor('name')">
          <input name="name" autocomplete="off" [(ngModel)]="form.fields.name" />
        </db-field>
        <db-field label="Date of birth" i18n-label [error]="form.errorFor('birthDate')">
          <input name="birthDate" dbDate="birth" [(ngModel)]="form.fields.birthDate" />
        </db-field>
        <div class="columns">
          <db-field label="Mobile" i18n-label [error]="form.errorFor('phone')">
            <input name="phone" type="tel" autocomplete="off" [(ngModel)]="form.fields.phone" />
          </db-field>
          <db-field label="Other phone" i18n-label [error]="form.errorFor('otherPhone')">
            <input
              name="otherPhone"
              type="tel"
              autocomplete="off"
              [(ngModel)]="form.fields.otherPhone"
            />
          </db-field>
        </div>
        <db-field
          label="Email"
          i18n-label
          hint="For news of appointments. It gives no access to this record."
          i18n-hint
          [error]="form.errorFor('email')"
        >
          <input name="email" type="email" autocomplete="off" [(ngModel)]="form.fields.email" />
        </db-field>
        @if (clinic.settings().sendsSms) {
          <label class="check"
            ><input type="checkbox" name="smsConsent" [(ngModel)]="form.fields.smsConsent" /><span
              i18n
              >They agree to texts on their mobile</span
            ></label
          >
        }
        <db-language-field
          nameOfNone="The clinic’s"
          i18n-nameOfNone
          hint="The choice of their online account goes first."
          i18n-hint
          [(language)]="form.fields.language"
        />
        @if (!form.record()) {
          <db-lookalike-warning
            action="Open their record"
            i18n-action
            [name]="form.fields.name()"
            [birthDate]="form.fields.birthDate()"
            (picked)="leaveFor($event)"
          />
        }
        <p><button class="button primary" type="submit" i18n>Save</button></p>
      </form>
    </db-dialog-frame>
  `,
})
export class PatientDialog {
  private readonly data = inject(DataService);
  private readonly undo = inject(UndoService);
  private readonly router = inject(Router);
  private readonly ref = inject(MatDialogRef);
  protected readonly clinic = inject(ClinicService);

  protected readonly newHeading = $localize`Add a patient`;
  protected readonly form = new Editor(
    inject<Patient | null>(MAT_DIALOG_DATA),
    (patient) => ({
      name: patient?.name ?? '',
      birthDate: patient?.birthDate ?? '',
      phone: patient?.phone ?? '',
      otherPhone: patient?.otherPhone ?? '',
      email: patient?.email ?? '',
      language: patient?.language ?? null,
      smsConsent: patient?.smsConsent ?? false,
    }),
    async (patient) => patient && this.data.patients.get(patient.id),
  );

  protected save(): Promise<void> {
    return this.form.run(async () => {
      const { name, birthDate, phone, otherPhone, email, language, smsConsent } =
        this.form.values();
      const given = (text: string): string | null => text.trim() || null;
      const details = {
        name,
        birthDate: given(birthDate),
        phone: given(phone),
        otherPhone: given(otherPhone),
        email: given(email),
        language,
        smsConsent,
      };
      const known = this.form.record();
      const written = await (known
        ? this.data.patients.edit(known, details)
        : this.data.patients.add(details));
      this.undo.announce(written, $localize`${written.value.name}:patient: saved.`);
      this.leaveFor(written.value);
    });
  }

  protected leaveFor({ id }: Patient): void {
    this.ref.close();
    void this.router.navigate(['/patients', id]);
  }
}
