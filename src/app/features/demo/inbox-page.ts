import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { DemoMail } from '../../../contract/schemas/demo';
import { DataService } from '../../data/data.service';
import { LoadState } from '../../ui/load-state';
import { WhenPipe } from '../../ui/when.pipe';

const NEWEST = 50;
const POLL_MILLIS = 1_500;

@Component({
  selector: 'db-inbox-page',
  imports: [LoadState, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'narrow-page stack' },
  template: `
    <h1 i18n>Demo inbox</h1>
    <p class="muted" i18n>
      All the mail and texts that the clinic sends land here. News of an appointment waits a few
      seconds, in case it is undone.
    </p>
    <db-load-state [of]="inbox" />
    @if (inbox.value(); as page) {
      @for (mail of page.items; track mail.id) {
        <article class="card stack tight">
          <h2>{{ mail.subject }}</h2>
          <p class="muted small" i18n>To {{ mail.to }} · {{ mail.at | when: 'shortMoment' }}</p>
          <p>
            @for (part of partsOf(mail); track $index) {
              @if (part.isLink) {
                <a [href]="part.text">{{ part.text }}</a>
              } @else {
                <span class="as-typed">{{ part.text }}</span>
              }
            }
          </p>
        </article>
      } @empty {
        <p class="card empty" i18n>
          No mail yet. Request or confirm an appointment, and look again.
        </p>
      }
      @if (page.next) {
        <p class="muted" i18n>Older mail is in the mail folder of the demo’s data.</p>
      }
    }
  `,
})
export class InboxPage {
  private readonly data = inject(DataService);

  protected readonly inbox = this.data.watch({
    params: () => NEWEST,
    load: (limit) => this.data.accounts.demoMail(limit),
    isAffectedBy: () => false,
    pollMillis: POLL_MILLIS,
  });

  /** The portal's own addresses become links, as they would in a mail program. */
  protected partsOf({ text }: DemoMail): { text: string; isLink: boolean }[] {
    return text
      .trim()
      .split(/(https?:\/\/\S+)/)
      .map((part) => ({ text: part, isLink: part.startsWith(document.baseURI) }));
  }
}
