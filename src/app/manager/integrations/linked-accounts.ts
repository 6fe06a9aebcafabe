import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { ApiKey, LinkedAccount } from '../../../contract/schemas/integration';
import { IntegrationsApi } from '../../data/areas/integrations-api';
import { DataService } from '../../data/data.service';
import { ignoreSecondClicks } from '../../ui/double-clicks';
import { LoadState } from '../../ui/load-state';
import { Toasts } from '../../ui/toasts';
import { WhenPipe } from '../../ui/when.pipe';
import { UndoService } from '../../undo/undo.service';

/**
 * The patients whom an API key has attached to online accounts. Revoking the key does not end that
 * access.
 */
@Component({
  selector: 'db-linked-accounts',
  imports: [LoadState, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight' },
  template: `
    <db-load-state [of]="links" />
    @if (links.value(); as links) {
      @if (links.length > 0) {
        <p i18n>
          {{ key().name }} linked these patients to online accounts, which go on seeing them. Unlink
          any that should not.
        </p>
        <ul class="records card">
          @for (link of links; track link.patientId) {
            <li>
              <span class="main" [id]="key().id + link.patientId">
                <strong>{{ link.patientName }}</strong>
                <span class="muted small"
                  >{{ link.accountEmail }} · {{ link.at | when: 'date' }}</span
                >
              </span>
              <button
                class="button"
                type="button"
                [attr.aria-describedby]="key().id + link.patientId"
                (click)="unlink(link)"
                i18n
              >
                Unlink
              </button>
            </li>
          }
        </ul>
      } @else {
        <p class="muted small" i18n>No online account holds a patient through {{ key().name }}.</p>
      }
    }
  `,
  styles: `
    .main {
      overflow-wrap: anywhere;
    }
  `,
})
export class LinkedAccounts {
  private readonly data = inject(DataService);
  private readonly toasts = inject(Toasts);
  private readonly undo = inject(UndoService);

  readonly key = input.required<ApiKey>();

  protected readonly links = this.data.watch({
    params: this.key,
    load: (key) => this.data.area(IntegrationsApi).linkedAccounts(key),
    isAffectedBy: (changes) => changes.patients,
  });

  constructor() {
    ignoreSecondClicks('li button');
  }

  protected unlink({ patientId }: LinkedAccount): void {
    const { patients } = this.data;
    const write = patients.get(patientId).then((patient) => patients.link(patient, null));
    void this.toasts.warnIfRefused(
      write.then((written) => this.undo.announce(written, $localize`Account unlinked.`)),
    );
  }
}
