import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, MatDialog, MatDialogRef } from '@angular/material/dialog';
import type { Resource } from '../../../contract/schemas/resources';
import type { StaffChanges, StaffLink, StaffMember } from '../../../contract/schemas/staff';
import { IntegrationsApi } from '../../data/areas/integrations-api';
import { StaffApi } from '../../data/areas/staff-api';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import { askFirst } from '../../ui/confirm-dialog';
import { DialogFrame, dialogWith } from '../../ui/dialog-frame';
import { Editor } from '../../ui/editor';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { injectFinish } from '../../undo/finish-dialog';
import { UndoService } from '../../undo/undo.service';
import { type Leaving, LeavingDialog } from './leaving-dialog';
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
          <p class="muted small" i18n>Their calendar has its own name and hours, under Rota.</p>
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
  private readonly data = inject(DataService);
  private readonly staff = this.data.area(StaffApi);
  private readonly clinic = inject(ClinicService);
  private readonly undo = inject(UndoService);
  private readonly dialog = inject(MatDialog);
  private readonly ref = inject(MatDialogRef);

  protected readonly sendMail = this.clinic.settings().sendsMail;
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
    const message = $localize`${values.name}:name: saved.`;
    const losesRights = values.role !== this.form.record().role && values.role !== 'manager';
    return losesRights ? this.endAccess(values, message) : this.edit(values, message);
  }

  protected toggleActive(): Promise<void> {
    const { active, name } = this.form.record();
    if (active)
      return this.endAccess(
        { active: false },
        $localize`${name}:name: is deactivated and signed out.`,
      );
    const message =
      this.calendar()?.online === false
        ? $localize`${name}:name: can sign in again. Online booking stays off until you turn it on under Rota.`
        : $localize`${name}:name: can sign in again.`;
    return this.edit({ active: true }, message);
  }

  private calendar(): Resource | undefined {
    return this.clinic.resources().find(({ id }) => id === this.form.record().resourceId);
  }

  private edit(changes: StaffChanges, message: string): Promise<void> {
    return this.finish(() => this.staff.edit(this.form.record(), changes), message);
  }

  /** Asks first only if they leave behind keys, webhooks or a calendar that patients can book. */
  private endAccess(changes: StaffChanges, message: string): Promise<void> {
    return this.form.run(async () => {
      const member = this.form.record();
      const integrations = this.data.area(IntegrationsApi);
      const [allKeys, allWebhooks] = await Promise.all([
        integrations.keys(),
        integrations.webhooks(),
      ]);
      const keys = allKeys.filter(({ madeBy }) => madeBy?.id === member.id);
      const webhooks = allWebhooks.filter(
        ({ madeBy, active }) => active && madeBy?.id === member.id,
      );
      const seesPatients = changes.role === 'doctor';
      const calendar = !seesPatients && this.calendar()?.online ? this.calendar() : undefined;
      const done = (): void => this.ref.close();
      if (calendar || keys.length > 0 || webhooks.length > 0) {
        this.dialog.open(
          LeavingDialog,
          dialogWith<Leaving>({ member, changes, message, keys, webhooks, calendar, done }),
        );
      } else {
        this.undo.announce(await this.staff.edit(member, changes), message);
        done();
      }
    });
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
