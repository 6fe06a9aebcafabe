import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { MessagesApi } from '../../data/areas/messages-api';
import { DataService } from '../../data/data.service';
import { SessionService } from '../../session/session.service';
import { ErrorSummary } from '../../ui/error-summary';
import { LoadState } from '../../ui/load-state';
import { OneTimeSecret } from '../../ui/one-time-secret';
import { Submission } from '../../ui/submission';

/** Makes, replaces and revokes the account's calendar feed. */
@Component({
  selector: 'db-feed-panel',
  imports: [ErrorSummary, LoadState, OneTimeSecret],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <h2 i18n>Calendar feed</h2>
    <p i18n>Subscribe in your calendar app, and your appointments there stay up to date.</p>
    <ng-content />
    <db-load-state [of]="preferences" />
    <db-error-summary [problem]="submission.problem()" />
    <div role="status" [hidden]="!preferences.value()?.hasFeed">
      @if (link(); as link) {
        <db-one-time-secret
          class="callout"
          label="Your private link"
          i18n-label
          hint="It is shown only now. Anyone who has it can see these appointments."
          i18n-hint
          [link]="link"
        >
          <a class="button" [href]="subscription()" i18n>Open in my calendar</a>
        </db-one-time-secret>
      } @else {
        <p class="callout" i18n>Your feed is on. A new link stops the old one.</p>
      }
    </div>
    @if (preferences.value(); as current) {
      <div class="row">
        <button class="button" type="button" (click)="renew()">
          @if (current.hasFeed) {
            <ng-container i18n>Make a new link</ng-container>
          } @else {
            <ng-container i18n>Make a link</ng-container>
          }
        </button>
        @if (current.hasFeed) {
          <button class="button danger" type="button" (click)="revoke()" i18n>
            Turn the feed off
          </button>
        }
      </div>
    }
  `,
})
export class FeedPanel {
  private readonly data = inject(DataService);

  protected readonly submission = new Submission();
  protected readonly link = signal('');
  protected readonly subscription = computed(() => this.link().replace(/^https?/, 'webcal'));
  protected readonly preferences = this.data.watch({
    params: inject(SessionService).accountId,
    load: () => this.data.area(MessagesApi).preferences(),
    isAffectedBy: (changes) => changes.history,
  });

  protected renew(): Promise<void> {
    return this.submission.run(async () =>
      this.link.set((await this.data.area(MessagesApi).newFeed()).value.link),
    );
  }

  protected revoke(): Promise<void> {
    return this.submission.run(async () => {
      await this.data.area(MessagesApi).revokeFeed();
      this.link.set('');
    });
  }
}
