import { ChangeDetectionStrategy, Component, inject, input, output } from '@angular/core';
import type { Appointment } from '../../../contract/schemas/appointments';
import type { Group } from '../../data/diary';
import { GroupDetails } from '../../features/diary/group-details';
import { WatchedGroup } from '../../features/diary/watched-group';
import { PanelFrame } from './panel-frame';
import { SidePanel } from './side-panel';

@Component({
  selector: 'db-group-panel',
  imports: [GroupDetails, PanelFrame],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-panel-frame [heading]="watched.heading()">
      <db-group-details
        [watched]="watched"
        (visitOpened)="visitOpened.emit($event)"
        (finished)="panel.close()"
      />
    </db-panel-frame>
  `,
})
export class GroupPanel {
  protected readonly panel = inject(SidePanel);

  readonly group = input.required<Group>();
  readonly visitOpened = output<Appointment>();

  protected readonly watched = new WatchedGroup(this.group);
}
