import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { WaitlistEntry } from '../../../contract/schemas/waitlist';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { ignoreSecondClicks } from '../../ui/double-clicks';
import { Toasts } from '../../ui/toasts';
import { WhenPipe } from '../../ui/when.pipe';
import { UndoService } from '../../undo/undo.service';
import { PatientFacts } from '../patient-search/patient-facts';
import { describeWish } from './wish';

@Component({
  selector: 'db-waitlist-entries',
  imports: [RouterLink, PatientFacts, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ol class="records card">
      @for (entry of entries(); track entry.id) {
        <li>
          <span class="main" [id]="'entry-' + entry.id">
            @if (session.isPatient()) {
              <strong>{{ entry.patientName }}</strong>
            } @else {
              <a class="link" [routerLink]="['/patients', entry.patientId]">{{
                entry.patientName
              }}</a>
              <db-patient-facts [of]="entry" />
            }
            <span class="small">{{ describeWish(entry, clinic) }}</span>
            <span class="muted small" i18n
              >Waiting since {{ entry.createdAt | when: 'shortMoment' }}</span
            >
          </span>
          <button
            class="button"
            type="button"
            [attr.aria-describedby]="'entry-' + entry.id"
            (click)="leave(entry)"
            i18n
          >
            Remove
          </button>
        </li>
      } @empty {
        <li class="empty"><ng-content /></li>
      }
    </ol>
  `,
})
export class WaitlistEntries {
  private readonly data = inject(DataService);
  private readonly undo = inject(UndoService);
  private readonly toasts = inject(Toasts);
  protected readonly session = inject(SessionService);
  protected readonly clinic = inject(ClinicService);

  readonly entries = input.required<WaitlistEntry[]>();

  protected readonly describeWish = describeWish;

  constructor() {
    ignoreSecondClicks('button');
  }

  protected leave(entry: WaitlistEntry): void {
    const write = this.data.waitlist.leave(entry);
    void this.toasts.warnIfRefused(
      write.then((written) => this.undo.announce(written, $localize`Removed from the waitlist.`)),
    );
  }
}
