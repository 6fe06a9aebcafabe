import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MatDialog } from '@angular/material/dialog';
import type { StaffMember } from '../../../contract/schemas/staff';
import { StaffApi } from '../../data/areas/staff-api';
import { DataService } from '../../data/data.service';
import { dialogWith } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { LoadState } from '../../ui/load-state';
import { injectClinicForm } from './clinic-form';
import { InviteDialog } from './invite-dialog';
import { roleName } from './role-names';
import { StaffDialog } from './staff-dialog';

@Component({
  selector: 'db-staff-page',
  imports: [FormsModule, ErrorSummary, Field, LoadState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack list-page' },
  template: `
    <div class="row">
      <h1 i18n>Staff</h1>
      <button class="button primary push" type="button" (click)="invite()" i18n>
        Invite someone
      </button>
    </div>
    <db-load-state [of]="staff" />
    @if (staff.value(); as members) {
      <ul class="records card">
        @for (member of members; track member.id) {
          <li>
            <span class="main">
              <button class="link" type="button" (click)="open(member)">{{ member.name }}</button>
              <span class="muted small">{{ member.email }}</span>
            </span>
            @if (!member.active) {
              <span class="tag tone-closed" i18n>Deactivated</span>
            } @else if (!member.hasPassword) {
              <span class="tag tone-waiting" i18n>No password yet</span>
            }
            @if (member.hasTotp) {
              <span class="tag tone-confirmed" i18n>Two-step</span>
            }
            <span class="tag">{{ roleName(member.role) }}</span>
          </li>
        }
      </ul>
    }
    <form class="card stack" (ngSubmit)="settings.save()">
      @let form = settings.form;
      <h2 i18n>Signing in</h2>
      <db-error-summary [problem]="form.problem()" />
      <label class="check"
        ><input type="checkbox" name="requireTotp" [(ngModel)]="form.fields.requireTotp" /><span
          i18n
          >Require two-step sign-in of all staff</span
        ></label
      >
      <db-field
        label="Sign staff out after this many idle minutes"
        i18n-label
        hint="0 for never."
        i18n-hint
        [error]="form.errorFor('staffIdleMinutes')"
      >
        <input type="number" name="staffIdleMinutes" [(ngModel)]="form.fields.staffIdleMinutes"
      /></db-field>
      <p><button class="button" type="submit" i18n>Save settings</button></p>
    </form>
  `,
})
export class StaffPage {
  private readonly data = inject(DataService);
  private readonly dialog = inject(MatDialog);

  protected readonly settings = injectClinicForm();
  protected readonly roleName = roleName;
  protected readonly staff = this.data.watch({
    params: () => 'staff',
    load: () => this.data.area(StaffApi).list(),
    isAffectedBy: (changes) => changes.clinic || changes.history,
  });

  protected invite(): void {
    this.dialog.open(InviteDialog, dialogWith(null, 'input'));
  }

  protected open(member: StaffMember): void {
    this.dialog.open(StaffDialog, dialogWith(member));
  }
}
