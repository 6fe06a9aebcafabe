import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MAT_DIALOG_DATA, MatDialogClose, MatDialogRef } from '@angular/material/dialog';
import type { ApiKey } from '../../../contract/schemas/integration';
import { DataService } from '../../data/data.service';
import { DialogFrame } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { Submission } from '../../ui/submission';
import { LinkedAccounts } from './linked-accounts';

@Component({
  selector: 'db-revoke-dialog',
  imports: [MatDialogClose, DialogFrame, ErrorSummary, LinkedAccounts],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame heading="Revoke {{ key.name }}?" i18n-heading>
      <db-error-summary [problem]="submission.problem()" />
      <p i18n>
        The system that uses this key loses its access at once.
        <strong>This cannot be undone.</strong>
      </p>
      @if (!key.readOnly) {
        <db-linked-accounts [key]="key" />
      }
      <p class="row">
        <button class="button danger" type="button" (click)="revoke()" i18n>Revoke the key</button>
        <button class="button" mat-dialog-close i18n>Go back</button>
      </p>
    </db-dialog-frame>
  `,
})
export class RevokeDialog {
  private readonly data = inject(DataService);
  private readonly ref = inject(MatDialogRef);

  protected readonly key = inject<ApiKey>(MAT_DIALOG_DATA);
  protected readonly submission = new Submission();

  protected revoke(): Promise<void> {
    return this.submission.run(async () => {
      await this.data.integrations.revokeKey(this.key);
      this.ref.close(true);
    });
  }
}
