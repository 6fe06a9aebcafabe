import { ChangeDetectionStrategy, Component, inject, input, linkedSignal } from '@angular/core';
import type { Appointment } from '../../contract/schemas/appointments';
import { NextTimes } from '../features/care/next-times';
import { ClinicService } from '../session/clinic.service';
import { WhenPipe } from '../ui/when.pipe';
import { ContactUs } from './contact-us';
import { isSelfService } from './type-choices';

/** Under a visit that has taken place: when the next is due, and the way to book it. */
@Component({
  selector: 'db-next-visit',
  imports: [ContactUs, NextTimes, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight' },
  template: `
    @let followUp = visit().followUp;
    @if (followUp?.nextStart; as start) {
      @if (followUp?.isNextWaiting) {
        <p class="callout tone-waiting" role="status" i18n>
          You have asked for <strong>{{ start | when }}</strong>. It is not confirmed yet. We will
          write to you, with a link to change or cancel it.
        </p>
      } @else {
        <p role="status" i18n>
          Your next visit is on <strong>{{ start | when }}</strong>.
        </p>
      }
    } @else if (followUp && followUp.state === 'open') {
      <p i18n>
        Your next visit is due around <strong>{{ followUp.dueDate | when: 'date' }}</strong>.
      </p>
      @if (!isSelfService(clinic, visit())) {
        <p><db-contact-us [siteId]="visit().siteId" /></p>
      } @else if (showsTimes()) {
        <p class="muted" i18n>Choose a time to ask for it.</p>
        <db-next-times [visit]="visit()" />
      } @else {
        <p>
          <button class="button primary" type="button" (click)="showsTimes.set(true)" i18n>
            Book the next visit
          </button>
        </p>
      }
    }
  `,
})
export class NextVisit {
  protected readonly clinic = inject(ClinicService);

  readonly visit = input.required<Appointment>();
  readonly startsOpen = input.required<boolean>();

  protected readonly showsTimes = linkedSignal(this.startsOpen);
  protected readonly isSelfService = isSelfService;
}
