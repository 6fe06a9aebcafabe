import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, MatDialogClose } from '@angular/material/dialog';
import type { ApiKey, Webhook } from '../../../contract/schemas/integration';
import type { Resource } from '../../../contract/schemas/resources';
import type { StaffChanges, StaffMember } from '../../../contract/schemas/staff';
import { StaffApi } from '../../data/areas/staff-api';
import { DataService } from '../../data/data.service';
import { DialogFrame } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { Submission } from '../../ui/submission';
import { injectFinish } from '../../undo/finish-dialog';
import { LinkedAccounts } from '../integrations/linked-accounts';

/**
 * A change that ends a staff member's access, with their keys, webhooks and calendar, which would
 * outlast it.
 */
export interface Leaving {
  member: StaffMember;
  changes: StaffChanges;
  /** For the toast. */
  message: string;
  keys: ApiKey[];
  webhooks: Webhook[];
  /** Their own calendar, if patients can book it online. */
  calendar: Resource | undefined;
  /** Called once the change is made. */
  done(): void;
}

@Component({
  selector: 'db-leaving-dialog',
  imports: [FormsModule, MatDialogClose, DialogFrame, ErrorSummary, LinkedAccounts],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './leaving-dialog.html',
  styles: `
    ul {
      margin: 0;
      overflow-wrap: anywhere;
    }
  `,
})
export class LeavingDialog {
  private readonly data = inject(DataService);

  protected readonly leaving = inject<Leaving>(MAT_DIALOG_DATA);
  protected readonly isDeactivation = this.leaving.changes.active === false;
  protected readonly heading = this.isDeactivation
    ? $localize`Deactivate ${this.leaving.member.name}:name:?`
    : $localize`Change the role of ${this.leaving.member.name}:name:?`;
  protected readonly keepKeys = signal(false);
  protected readonly stopWebhooks = signal(this.leaving.webhooks.length > 0);
  protected readonly stopBooking = signal(this.leaving.calendar !== undefined);
  protected readonly submission = new Submission();
  private readonly finish = injectFinish(this.submission);

  protected async confirm(): Promise<void> {
    const { member, changes, message } = this.leaving;
    const choices = {
      keepKeys: this.keepKeys(),
      stopWebhooks: this.stopWebhooks(),
      stopBooking: this.stopBooking(),
    };
    await this.finish(
      () => this.data.area(StaffApi).edit(member, { ...changes, ...choices }),
      message,
    );
    if (!this.submission.problem() && !this.submission.busy()) this.leaving.done();
  }
}
