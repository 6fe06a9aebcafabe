import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { injectOpenVisit } from '../features/diary/open-visit';
import { Arrivals } from '../features/waiting-room/arrivals';
import { QueueList } from '../features/waiting-room/queue-list';
import { ignoreSecondClicks } from '../ui/double-clicks';

/** Who has arrived for this doctor. It takes no room while nobody has. */
@Component({
  selector: 'db-own-arrivals',
  imports: [QueueList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'stack tight',
    role: 'region',
    'aria-labelledby': 'own-arrivals',
    '[hidden]': 'queue().waiting.length + queue().called.length === 0',
  },
  template: `
    <h2 id="own-arrivals" i18n>Here for you</h2>
    @if (next(); as visit) {
      <button class="button primary" type="button" (click)="arrivals.take(visit, 'call-in')" i18n>
        Call in next: {{ visit.patientName }}
      </button>
    }
    @if (queue().called.length > 0) {
      <db-queue-list
        label="With you"
        i18n-label
        step="complete"
        [rows]="queue().called"
        (opened)="open($event)"
        (taken)="arrivals.take($event, 'complete')"
      />
    }
    @if (next()) {
      <db-queue-list
        label="Waiting room"
        i18n-label
        step="call-in"
        [rows]="queue().waiting"
        (opened)="open($event)"
        (taken)="arrivals.take($event, 'call-in')"
      />
    }
  `,
})
export class OwnArrivals {
  readonly resourceId = input.required<string>();

  protected readonly open = injectOpenVisit();
  protected readonly arrivals = new Arrivals(() =>
    this.resourceId() ? { resourceId: this.resourceId() } : undefined,
  );
  protected readonly queue = this.arrivals.queue;
  protected readonly next = computed(() => this.queue().waiting[0]?.visit);

  constructor() {
    ignoreSecondClicks('button');
  }
}
