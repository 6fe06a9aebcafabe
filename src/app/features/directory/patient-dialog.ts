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
          <db-field
            label="Patient number"
            i18n-label
            hint="Of the record, or the insurance."
            i18n-hint
            [error]="form.errorFor('number')"
          >
            <input name="number" autocomplete="off" [(ngModel)]="form.fields.number" />
          </db-field>
          <db-field
            label="Surname"
            i18n-label
            hint="To file them under in the A–Z."
            i18n-hint
            [error]="form.errorFor('surname')"
          >
            <input name="surname" autocomplete="off" [(ngModel)]="form.fields.surname" />
          </db-field>
        </div>
        @if (!form.record() || form.fields.number() !== (form.record()?.number ?? '')) {
          <db-lookalike-warning
            action="Open their record"
            i18n-action
            [name]="form.fields.name()"
            [birthDate]="form.fields.birthDate()"
            [number]="form.fields.number()"
            [ownId]="form.record()?.id"
            (picked)="leaveFor($event)"
          />
        }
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
        <db-field label="Address" i18n-label [error]="form.errorFor('address')">
          <textarea
            name="address"
            rows="2"
            autocomplete="off"
            [(ngModel)]="form.fields.address"
          ></textarea>
        </db-field>
        <db-field
          label="Alert"
          i18n-label
          hint="Staff see it when they book or check in. The patient does not."
          i18n-hint
          [error]="form.errorFor('alert')"
        >
          <textarea
            name="alert"
            rows="2"
            autocomplete="off"
            [(ngModel)]="form.fields.alert"
          ></textarea>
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
        <p class="dialog-actions">
          <button class="button primary" type="submit" i18n>Save</button>
        </p>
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
      address: patient?.address ?? '',
      number: patient?.number ?? '',
      surname: patient?.surname ?? '',
      alert: patient?.alert ?? '',
      language: patient?.language ?? null,
      smsConsent: patient?.smsConsent ?? false,
    }),
    async (patient) => patient && this.data.patients.get(patient.id),
  );

  protected save(): Promise<void> {
    return this.form.run(async () => {
      const { birthDate, phone, otherPhone, email, ...rest } = this.form.values();
      const given = (text: string): string | null => text.trim() || null;
      const details = {
        ...rest,
        birthDate: given(birthDate),
        phone: given(phone),
        otherPhone: given(otherPhone),
        email: given(email),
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
