import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { DataService } from '../../data/data.service';
import { SessionService } from '../../session/session.service';

/** Tells managers, who alone can erase a patient, that someone has asked to be erased. */
@Component({
  selector: 'db-erasure-notice',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'callout tone-waiting',
    role: 'status',
    '[hidden]': '!first.value()?.items?.length',
  },
  template: `<ng-container i18n
    >A patient has asked to be erased.
    <a routerLink="/settings/privacy">See the requests</a></ng-container
  >`,
})
export class ErasureNotice {
  private readonly data = inject(DataService);
  private readonly session = inject(SessionService);

  protected readonly first = this.data.watch({
    params: () =>
      this.session.can('manage-clinic') ? { erasureAsked: true, limit: 1 } : undefined,
    load: (query) => this.data.patients.search(query),
    isAffectedBy: (changes) => changes.patients,
  });
}
