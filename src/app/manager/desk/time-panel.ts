import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import type { Slot } from '../../../contract/schemas/slots';
import { clockOf, dateOf } from '../../../contract/wall-clock';
import { openBlock } from '../../features/blocks/open-block';
import { type BookableTime, SlotBooking } from '../../features/diary/slot-booking';
import { SlotRuleTags } from '../../features/diary/slot-rule-tags';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { WhenPipe } from '../../ui/when.pipe';
import { PanelFrame } from './panel-frame';
import { SidePanel } from './side-panel';

/** Books a time that was chosen in the diary. Choosing another keeps what has been typed. */
@Component({
  selector: 'db-time-panel',
  imports: [PanelFrame, SlotBooking, SlotRuleTags, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-panel-frame heading="Book this time" i18n-heading startsIn="input" [about]="time()">
      <p i18n>
        {{ time().start | when: 'day' }}, <strong>{{ times() }}</strong>, with
        <strong>{{ clinic.resource(time().resourceId)?.name }}</strong>
      </p>
      @if (slot(); as slot) {
        <db-slot-rule-tags [slot]="slot" (changed)="panel.close()" />
      } @else {
        <p class="muted small" i18n>There is no slot at this time, so patients cannot book it.</p>
      }
      <db-slot-booking [slot]="time()" (booked)="panel.close()" />
      <p>
        <button class="link" type="button" (click)="block()" i18n>Block this time instead…</button>
      </p>
    </db-panel-frame>
  `,
})
export class TimePanel {
  protected readonly panel = inject(SidePanel);
  private readonly dialog = inject(MatDialog);
  protected readonly clinic = inject(ClinicService);

  readonly time = input.required<BookableTime>();
  readonly slot = input<Slot>();

  protected readonly times = computed(() => words().times(this.time()));

  protected block(): void {
    const { resourceId, start, end } = this.time();
    this.panel.leave(() => {
      this.panel.close();
      openBlock(this.dialog, {
        resourceId,
        date: dateOf(start),
        start: clockOf(start),
        end: clockOf(end),
      });
    });
  }
}
