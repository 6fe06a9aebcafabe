import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { StaffLink, StaffMember } from '../../../contract/schemas/staff';
import { StaffApi } from '../../data/areas/staff-api';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import { DialogFrame } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { Submission } from '../../ui/submission';
import { PasswordLink } from './password-link';
import { roleName } from './role-names';

@Component({
  selector: 'db-invite-dialog',
  imports: [FormsModule, DialogFrame, ErrorSummary, Field, PasswordLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame heading="Invite someone" i18n-heading>
      @if (invited(); as member) {
        <db-password-link [member]="member" [wasMailed]="sendMail()" />
      } @else {
        <form class="stack" (ngSubmit)="invite()">
          <db-error-summary [problem]="submission.problem()" />
          <db-field label="Name" i18n-label [error]="submission.errorFor('name')">
            <input name="name" autocomplete="off" [(ngModel)]="name" />
          </db-field>
          <db-field label="Email" i18n-label [error]="submission.errorFor('email')">
            <input name="email" type="email" autocomplete="off" [(ngModel)]="email" />
          </db-field>
          <db-field label="Role" i18n-label>
            <select name="role" [(ngModel)]="role">
              @for (option of roles; track option) {
                <option [value]="option">{{ roleName(option) }}</option>
              }
            </select>
          </db-field>
          @if (role() === 'doctor') {
            <db-field label="Their calendar" i18n-label [error]="submission.errorFor('resourceId')">
              <select name="resourceId" [(ngModel)]="resourceId">
                <option [ngValue]="undefined" i18n>A new one</option>
                @for (resource of withoutAccount(); track resource.id) {
                  <option [ngValue]="resource.id">{{ resource.name }}</option>
                }
              </select>
            </db-field>
          }
          @if (clinic.settings().sendsMail) {
            <label class="check">
              <input name="sendMail" type="checkbox" [(ngModel)]="sendMail" />
              <span i18n>Send the invitation by mail</span>
            </label>
          }
          <p><button class="button primary" type="submit" i18n>Invite</button></p>
        </form>
      }
    </db-dialog-frame>
  `,
})
export class InviteDialog {
  private readonly data = inject(DataService);
  protected readonly clinic = inject(ClinicService);

  protected readonly roles: StaffMember['role'][] = ['reception', 'doctor', 'manager'];
  protected readonly roleName = roleName;
  protected readonly withoutAccount = computed(() =>
    this.clinic.resources().filter(({ kind, email }) => kind === 'doctor' && !email),
  );

  protected readonly name = signal('');
  protected readonly email = signal('');
  protected readonly role = signal<StaffMember['role']>('reception');
  protected readonly resourceId = signal<string | undefined>(undefined);
  protected readonly sendMail = signal(this.clinic.settings().sendsMail);
  protected readonly invited = signal<StaffLink | undefined>(undefined);
  protected readonly submission = new Submission();

  protected invite(): Promise<void> {
    return this.submission.run(async () => {
      const person = {
        name: this.name(),
        email: this.email(),
        role: this.role(),
        resourceId: this.resourceId(),
      };
      this.invited.set(
        (await this.data.area(StaffApi).invite({ ...person, sendMail: this.sendMail() })).value,
      );
    });
  }
}
