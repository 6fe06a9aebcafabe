import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import type { Patient } from '../../../contract/schemas/patients';
import { DataService } from '../../data/data.service';
import { DialogFrame } from '../../ui/dialog-frame';
import { Editor } from '../../ui/editor';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { injectFinish } from '../../undo/finish-dialog';
import { addressOf } from '../patient-search/patient-line';

@Component({
  selector: 'db-link-dialog',
  imports: [FormsModule, DialogFrame, ErrorSummary, Field],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame heading="Online account" i18n-heading>
      <p i18n>
        Whoever reads this mailbox will see all the appointments of
        <strong>{{ form.record().name }}</strong>, and can book and cancel for them. Check who you
        are talking to first.
      </p>
      <form class="stack" (ngSubmit)="link(form.fields.email())">
        <db-error-summary [problem]="form.problem()" />
        <db-field label="Email address of the account" i18n-label [error]="form.errorFor('email')">
          <input name="email" type="email" autocomplete="off" [(ngModel)]="form.fields.email" />
        </db-field>
        @if (toldAt(); as address) {
          <p class="muted small" i18n>When you link another address, we tell {{ address }}.</p>
        }
        @if (form.record().accountEmail) {
          <p class="muted small" i18n>
            An account that loses the record gets no more mail about it. Check that the mobile
            number is still the right one.
          </p>
        }
        <div class="row">
          <button class="button primary" type="submit" i18n>Link to this account</button>
          @if (form.record().accountEmail) {
            <button class="button danger push" type="button" (click)="link(null)" i18n>
              Unlink
            </button>
          }
        </div>
      </form>
    </db-dialog-frame>
  `,
})
export class LinkDialog {
  private readonly data = inject(DataService);

  protected readonly form = new Editor(
    inject<Patient>(MAT_DIALOG_DATA),
    ({ accountEmail, email }) => ({ email: accountEmail ?? email ?? '' }),
    ({ id }) => this.data.patients.get(id),
  );

  protected readonly toldAt = computed(() => addressOf(this.form.record()));

  private readonly finish = injectFinish(this.form);

  protected link(email: string | null): Promise<void> {
    const message = email === null ? $localize`Account unlinked.` : $localize`Account linked.`;
    return this.finish(() => this.data.patients.link(this.form.record(), email), message);
  }
}
