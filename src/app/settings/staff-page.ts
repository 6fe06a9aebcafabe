import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import type { StaffMember } from '../../contract/schemas/staff';
import { DataService } from '../data/data.service';
import { dialogWith } from '../ui/dialog-frame';
import { LoadState } from '../ui/load-state';
import { InviteDialog } from './invite-dialog';
import { roleName } from './role-names';
import { StaffDialog } from './staff-dialog';

@Component({
  selector: 'db-staff-page',
  imports: [LoadState],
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
            <span class="tag">{{ roleName(member.role) }}</span>
          </li>
        }
      </ul>
    }
  `,
})
export class StaffPage {
  private readonly data = inject(DataService);
  private readonly dialog = inject(MatDialog);

  protected readonly roleName = roleName;
  protected readonly staff = this.data.watch({
    params: () => 'staff',
    load: () => this.data.staff.list(),
    isAffectedBy: (changes) => changes.clinic,
  });

  protected invite(): void {
    this.dialog.open(InviteDialog, dialogWith(null, 'input'));
  }

  protected open(member: StaffMember): void {
    this.dialog.open(StaffDialog, dialogWith(member));
  }
}
