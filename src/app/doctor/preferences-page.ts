import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { PreferenceChanges } from '../../contract/schemas/preferences';
import { MessagesApi } from '../data/areas/messages-api';
import { DataService } from '../data/data.service';
import { FeedPanel } from '../features/calendar-feed/feed-panel';
import { SessionService } from '../session/session.service';
import { LoadState } from '../ui/load-state';
import { Toasts } from '../ui/toasts';

@Component({
  selector: 'db-preferences-page',
  imports: [FeedPanel, LoadState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'narrow-page stack' },
  template: `
    <h1 i18n>Preferences</h1>
    <db-load-state [of]="preferences" />
    @if (preferences.value(); as current) {
      <section class="card stack tight">
        <h2 i18n>Mail</h2>
        <label class="check">
          <input
            #mail
            type="checkbox"
            [checked]="current.mailOnRequest"
            (change)="save({ mailOnRequest: mail.checked })"
          />
          <span i18n>Mail me about each new request</span>
        </label>
        <p class="muted small" i18n>You always get a warning before a request expires.</p>
      </section>
      <db-feed-panel>
        <label class="check">
          <input
            #names
            type="checkbox"
            [checked]="current.namesInFeed"
            (change)="save({ namesInFeed: names.checked })"
          />
          <span i18n>Show patients’ full names, and not only their initials</span>
        </label>
      </db-feed-panel>
    }
  `,
})
export class PreferencesPage {
  private readonly data = inject(DataService);
  private readonly toasts = inject(Toasts);

  protected readonly preferences = this.data.watch({
    params: inject(SessionService).accountId,
    load: () => this.data.area(MessagesApi).preferences(),
    isAffectedBy: () => false,
  });

  protected save(changes: PreferenceChanges): void {
    const write = this.data
      .area(MessagesApi)
      .prefer(changes)
      .then(() => this.toasts.tell($localize`Saved.`));
    void this.preferences.showUntil(this.toasts.warnIfRefused(write), (current) => ({
      ...current,
      ...changes,
    }));
  }
}
