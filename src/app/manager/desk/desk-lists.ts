import { ChangeDetectionStrategy, Component, inject, output } from '@angular/core';
import type { Appointment } from '../../../contract/schemas/appointments';
import { SiteChoice } from '../../features/sites/site-filter';
import { Arrivals } from '../../features/waiting-room/arrivals';
import { QueueList } from '../../features/waiting-room/queue-list';
import { LoadState } from '../../ui/load-state';
import { CallList } from './call-list';
import { RequestQueue } from './request-queue';

/** What waits for reception now, whichever day the diary shows: the waiting room, the requests and the calls. */
@Component({
  selector: 'db-desk-lists',
  imports: [CallList, LoadState, QueueList, RequestQueue],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './desk-lists.html',
  styleUrl: './desk-lists.scss',
})
export class DeskLists {
  private readonly site = inject(SiteChoice);

  readonly opened = output<Appointment>();

  protected readonly arrivals = new Arrivals(() => ({ siteId: this.site.siteId() ?? undefined }));

  protected goTo(part: HTMLElement): void {
    part.scrollIntoView({ block: 'start' });
    part.focus({ preventScroll: true });
  }
}
