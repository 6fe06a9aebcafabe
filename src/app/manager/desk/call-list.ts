import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { MessageKind } from '../../../contract/messages';
import type { Call } from '../../../contract/schemas/messages';
import { MessagesApi } from '../../data/areas/messages-api';
import { DataService } from '../../data/data.service';
import { SIGN_NAMES } from '../../features/appointments/visit-notes';
import { PatientFacts } from '../../features/patient-search/patient-facts';
import { AtSitePipe } from '../../features/sites/site-name';
import { ignoreSecondClicks } from '../../ui/double-clicks';
import { LoadState } from '../../ui/load-state';
import { Toasts } from '../../ui/toasts';
import { WhenPipe } from '../../ui/when.pipe';
import { CallDetails } from './call-details';

const WHAT_TO_SAY: Record<MessageKind, string> = {
  waiting: $localize`Request received`,
  unconfirmed: $localize`Not confirmed after all`,
  confirmed: $localize`Confirmed`,
  moved: $localize`Moved to`,
  declined: $localize`Declined`,
  cancelled: $localize`Cancelled`,
  expired: $localize`Request expired`,
  reminder: $localize`Reminder`,
  recall: $localize`Next visit is due, after`,
  offer: $localize`Waitlist offer`,
};

/** Patients whom no message has reached. It takes no room while there are none. */
@Component({
  selector: 'db-call-list',
  imports: [RouterLink, AtSitePipe, CallDetails, LoadState, PatientFacts, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-load-state [of]="calls" />
    @if (calls.value()?.length) {
      <section class="stack tight" aria-labelledby="calls">
        <h2 id="calls" i18n>Needs a call</h2>
        <ul class="records card">
          @for (call of calls.value(); track call.id) {
            <li>
              <span class="main" [id]="'call-' + call.id">
                <a class="link" [routerLink]="['/patients', call.patientId]">{{
                  call.patientName
                }}</a>
                <db-patient-facts [of]="call" />
                <span class="small">
                  <strong>{{ whatToSay[call.kind] }}:</strong>
                  {{ call.start | when: 'shortMoment' }},
                  {{
                    call.resourceName
                      | atSite: (call.mode === 'in-person' && call.siteId) || undefined
                  }}
                </span>
                @if (call.mode !== 'in-person') {
                  <span class="tag">{{ signNames[call.mode] }}</span>
                }
                <db-call-details [call]="call" />
                @for (phone of call.phones; track $index) {
                  <a class="link small" [href]="'tel:' + phone">{{ phone }}</a>
                } @empty {
                  <span class="small" i18n>No phone number either</span>
                }
                @if (call.wasTried) {
                  <span class="muted small" i18n>Our message did not get through.</span>
                }
              </span>
              <button
                class="button"
                type="button"
                [attr.aria-describedby]="'call-' + call.id"
                (click)="tick(call)"
                i18n
              >
                Called
              </button>
            </li>
          }
        </ul>
      </section>
    }
  `,
  styles: `
    :host {
      display: contents;
    }

    .main {
      flex-basis: 10rem;
    }
  `,
})
export class CallList {
  private readonly data = inject(DataService);
  private readonly toasts = inject(Toasts);

  protected readonly signNames = SIGN_NAMES;
  protected readonly whatToSay = WHAT_TO_SAY;
  protected readonly calls = this.data.watch({
    params: () => 'calls',
    load: () => this.data.area(MessagesApi).calls(),
    isAffectedBy: () => true,
    pollMillis: 10_000,
  });
  readonly count = computed(() => this.calls.value()?.length ?? 0);

  constructor() {
    ignoreSecondClicks('button');
  }

  protected tick(call: Call): void {
    const messages = this.data.area(MessagesApi);
    const undo = {
      label: $localize`Undo`,
      run: () => this.toasts.warnIfRefused(messages.recordCall(call, { done: false })),
    };
    const write = messages.recordCall(call, { done: true });
    void this.toasts.warnIfRefused(
      write.then(() =>
        this.toasts.tell($localize`${call.patientName}:patient: has been called.`, undo),
      ),
    );
  }
}
