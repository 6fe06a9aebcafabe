import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MAT_DIALOG_DATA, MatDialogRef } from '@angular/material/dialog';
import type { Group } from '../../data/diary';
import { DialogFrame } from '../../ui/dialog-frame';
import { GroupDetails } from './group-details';
import { injectOpenVisit } from './open-visit';
import { WatchedGroup } from './watched-group';

@Component({
  selector: 'db-group-dialog',
  imports: [DialogFrame, GroupDetails],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame [heading]="watched.heading()">
      <db-group-details
        [watched]="watched"
        (visitOpened)="openVisit($event)"
        (finished)="ref.close()"
      />
    </db-dialog-frame>
  `,
})
export class GroupDialog {
  protected readonly ref = inject(MatDialogRef);
  private readonly group = inject<Group>(MAT_DIALOG_DATA);
  protected readonly watched = new WatchedGroup(() => this.group);
  protected readonly openVisit = injectOpenVisit();
}
