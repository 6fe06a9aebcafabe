import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { MessagesApi } from '../../data/areas/messages-api';
import { DataService } from '../../data/data.service';
import { SessionService } from '../../session/session.service';
import { WhenPipe } from '../../ui/when.pipe';

/** Tells managers that mail or texts have been failing, which nobody would otherwise notice. */
@Component({
  selector: 'db-trouble-notice',
  imports: [RouterLink, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (trouble of troubles.value(); track trouble.channel) {
      <p class="callout error" role="status">
        @if (trouble.channel === 'mail') {
          <strong i18n
            >Mail has been failing since {{ trouble.since | when: 'shortMoment' }}.</strong
          >
        } @else {
          <strong i18n
            >Texts have been failing since {{ trouble.since | when: 'shortMoment' }}.</strong
          >
        }
        <a routerLink="/settings/deliveries" i18n>See the deliveries</a><br />
        <span class="small">{{ trouble.lastError }}</span>
      </p>
    }
  `,
  styles: `
    :host {
      display: contents;
    }

    strong {
      margin-inline-end: 0.5em;
    }

    .callout {
      padding-block: 8px;
      overflow-wrap: anywhere;
    }
  `,
})
export class TroubleNotice {
  private readonly data = inject(DataService);
  private readonly session = inject(SessionService);

  protected readonly troubles = this.data.watch({
    params: () => (this.session.can('manage-clinic') ? 'trouble' : undefined),
    load: () => this.data.area(MessagesApi).trouble(),
    isAffectedBy: () => false,
    pollMillis: 15_000,
  });
}
