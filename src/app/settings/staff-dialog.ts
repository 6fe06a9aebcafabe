import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, MatDialog } from '@angular/material/dialog';
import type { StaffLink, StaffMember } from '../../contract/schemas/staff';
import { DataService } from '../data/data.service';
import { ClinicService } from '../session/clinic.service';
import { askFirst } from '../ui/confirm-dialog';
import { DialogFrame } from '../ui/dialog-frame';
import { Editor } from '../ui/editor';
import { ErrorSummary } from '../ui/error-summary';
import { Field } from '../ui/field';
import { injectFinish } from '../undo/finish-dialog';
import { PasswordLink } from './password-link';
import { roleName } from './role-names';

@Component({
  selector: 'db-staff-dialog',
  imports: [FormsModule, DialogFrame, ErrorSummary, Field, PasswordLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let member = form.record();
    <db-dialog-frame [heading]="member.name">
      <p class="muted">{{ member.email }}</p>
      <form class="stack" (ngSubmit)="save()">
        <db-error-summary [problem]="form.problem()" />
        <div class="columns">
          <db-field label="Name" i18n-label [error]="form.errorFor('name')">
            <input name="name" autocomplete="off" [(ngModel)]="form.fields.name" />
          </db-field>
          <db-field label="Role" i18n-label [error]="form.errorFor('role')">
            <select name="role" [(ngModel)]="form.fields.role">
              @for (option of roles; track option) {
                <option [value]="option">{{ roleName(option) }}</option>
              }
            </select>
          </db-field>
        </div>
        @if (member.resourceId) {
          <p class="muted small" i18n>
            This changes only their account. Their calendar keeps its name and stays bookable until
            you change or archive it in the rota.
          </p>
        }
        <div class="row">
          <button class="button primary" type="submit" i18n>Save</button>
          @if (member.active) {
            <button class="button" type="button" (click)="resetPassword()" i18n>
              Reset password
            </button>
            @if (member.hasTotp) {
              <button class="button" type="button" (click)="resetTotp()" i18n>
                Reset two-step sign-in…
              </button>
            }
            <button class="button danger push" type="button" (click)="toggleActive()" i18n>
              Deactivate
            </button>
          } @else {
            <button class="button push" type="button" (click)="toggleActive()" i18n>
              Reactivate
            </button>
          }
        </div>
      </form>
      @if (link(); as link) {
        <db-password-link [member]="link" [wasMailed]="sendMail" />
      }
    </db-dialog-frame>
  `,
})
export class StaffDialog {
  private readonly staff = inject(DataService).staff;

  private readonly dialog = inject(MatDialog);
  protected readonly sendMail = inject(ClinicService).settings().sendsMail;
  protected readonly form = new Editor(
    inject<StaffMember>(MAT_DIALOG_DATA),
    ({ name, role }) => ({ name, role }),
    async ({ id }) => (await this.staff.list()).find((member) => member.id === id),
  );
  private readonly finish = injectFinish(this.form);
  protected readonly roleName = roleName;
  protected readonly roles: StaffMember['role'][] = this.form.record().resourceId
    ? ['doctor', 'reception', 'manager']
    : ['reception', 'manager'];
  protected readonly link = signal<StaffLink | undefined>(undefined);

  protected save(): Promise<void> {
    const values = this.form.values();
    return this.finish(
      () => this.staff.edit(this.form.record(), values),
      $localize`${values.name}:name: saved.`,
    );
  }

  protected toggleActive(): Promise<void> {
    const member = this.form.record();
    const message = member.active
      ? $localize`${member.name}:name: is deactivated and signed out.`
      : $localize`${member.name}:name: can sign in again.`;
    return this.finish(() => this.staff.edit(member, { active: !member.active }), message);
  }

  protected resetTotp(): void {
    const member = this.form.record();
    askFirst(this.dialog, {
      heading: $localize`Reset two-step sign-in for ${member.name}:name:?`,
      consequence: $localize`They are signed out, and their password alone gets them in until they set it up again. Be sure that it is they who ask.`,
      verb: $localize`Reset it`,
      act: async () => this.form.rebase((await this.staff.resetTotp(member)).value),
    });
  }

  protected resetPassword(): Promise<void> {
    return this.form.run(async () =>
      this.link.set(
        await this.staff.resetPassword(this.form.record().id, { sendMail: this.sendMail }),
      ),
    );
  }
}
