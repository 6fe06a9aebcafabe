import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  linkedSignal,
  signal,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import type { Patient } from '../../../contract/schemas/patients';
import { DataService } from '../../data/data.service';
import { sameJson } from '../../data/live/live-query';
import { DialogFrame } from '../../ui/dialog-frame';
import { Editor } from '../../ui/editor';
import { ErrorSummary } from '../../ui/error-summary';
import { injectFinish } from '../../undo/finish-dialog';
import { addressOf, detailsOf } from '../patient-search/patient-line';
import { type PatientChoice, patientIn, PatientSearch } from '../patient-search/patient-search';

@Component({
  selector: 'db-merge-dialog',
  imports: [FormsModule, DialogFrame, ErrorSummary, PatientSearch],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let kept = form.record();
    <db-dialog-frame heading="Merge a duplicate" i18n-heading>
      <form class="stack" (ngSubmit)="merge()">
        <db-error-summary [problem]="form.problem()" />
        <db-patient-search
          label="The duplicate record"
          i18n-label
          [error]="form.errorFor('duplicateId')"
          [exceptId]="form.record().id"
          [(choice)]="choice"
        />
        @if (duplicate(); as other) {
          <dl class="card facts">
            <dt i18n>Stays</dt>
            <dd>
              <strong>{{ kept.name }}</strong><br />{{ detailsOf(kept) }}
            </dd>
            <dt i18n>Goes</dt>
            <dd>
              <strong>{{ other.name }}</strong><br />{{ detailsOf(other) }}
            </dd>
          </dl>
          <p i18n>The record that stays gets every appointment, and any details that it lacks.</p>
          @if (kept.number && other.number && kept.number !== other.number) {
            <p class="callout tone-waiting" i18n>
              Their numbers differ, so they may be two people. Only {{ kept.number }} will be kept.
            </p>
          }
          @if (kept.alert && other.alert) {
            <p i18n>Both alerts are kept.</p>
          }
          @if (account(); as account) {
            <div class="callout tone-waiting stack tight">
              <label class="check"
                ><input type="checkbox" name="linkAccount" [(ngModel)]="linkAccount" /><span i18n
                  >Let the online account <strong>{{ account.email }}</strong> see both records’
                  appointments</span
                ></label
              >
              <p class="small" i18n>
                Anyone can register under any name and date of birth. Tick this only if you know
                that the account is the patient’s.
              </p>
              <p class="small" role="status">
                @if (!linkAccount()) {
                  <ng-container i18n
                    >The merged record will have no online account, and none of the contact details
                    of that account’s record. Its appointments do come along: cancel any that are
                    not the patient’s.</ng-container
                  >
                } @else if (!account.toldAt) {
                  <ng-container i18n
                    >The other record has no address now, so tell the patient
                    yourself.</ng-container
                  >
                } @else if (account.toldAt !== account.email) {
                  <ng-container i18n>We will tell {{ account.toldAt }}.</ng-container>
                }
              </p>
            </div>
          }
        }
        <p>
          <button class="button primary" type="submit" [disabled]="!duplicate()" i18n>Merge</button>
        </p>
      </form>
    </db-dialog-frame>
  `,
  styles: `
    .callout {
      overflow-wrap: anywhere;
    }
  `,
})
export class MergeDialog {
  private readonly data = inject(DataService);
  private readonly given = inject<{ kept: Patient; duplicate?: Patient }>(MAT_DIALOG_DATA);

  protected readonly detailsOf = detailsOf;
  protected readonly form = new Editor(
    this.given.kept,
    () => ({}),
    ({ id }) => this.data.patients.get(id),
  );
  protected readonly choice = signal<PatientChoice>(this.given.duplicate ?? '');
  protected readonly duplicate = computed(() => patientIn(this.choice()));

  /**
   * Set if only one of the two records has an online account. `toldAt` is where the other patient
   * would get the message that the account now sees their record.
   */
  protected readonly account = computed(
    () => {
      const records = [this.form.record(), this.duplicate()];
      const email = records.find((record) => record?.accountEmail)?.accountEmail;
      const other = records.find((record) => record?.accountEmail === null);
      return email && other ? { email, toldAt: addressOf(other) } : undefined;
    },
    { equal: sameJson },
  );
  protected readonly linkAccount = linkedSignal({ source: this.account, computation: () => false });

  private readonly finish = injectFinish(this.form);

  protected async merge(): Promise<void> {
    const duplicate = this.duplicate();
    if (duplicate)
      await this.finish(
        () =>
          this.data.patients.merge(this.form.record(), {
            duplicateId: duplicate.id,
            linkAccount: this.linkAccount(),
          }),
        $localize`Records merged.`,
      );
  }
}
