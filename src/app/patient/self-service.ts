import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  signal,
} from '@angular/core';
import type { Appointment } from '../../contract/schemas/appointments';
import { MINUTE } from '../../contract/wall-clock';
import { DataService } from '../data/data.service';
import type { Written } from '../data/http/api-client';
import { ClinicService } from '../session/clinic.service';
import { ignoreSecondClicks } from '../ui/double-clicks';
import { ErrorSummary } from '../ui/error-summary';
import { FocusOnShow } from '../ui/focus-on-show';
import { Icon } from '../ui/icon';
import { saveFile } from '../ui/save-file';
import { Submission } from '../ui/submission';
import { UndoService } from '../undo/undo.service';
import { ContactUs } from './contact-us';
import { ReschedulePanel } from './reschedule-panel';
import { isSelfService } from './type-choices';

/** What a patient can do with an appointment that is still ahead. */
@Component({
  selector: 'db-self-service',
  imports: [ContactUs, ErrorSummary, FocusOnShow, Icon, ReschedulePanel],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack', tabindex: '-1' },
  templateUrl: './self-service.html',
  styles: `
    :host {
      gap: 10px;
      outline: none;
    }

    .extras {
      gap: 0 20px;

      .link {
        display: inline-flex;
        align-items: center;
        gap: 6px;
        min-height: 44px;
      }
    }

    .coming {
      color: var(--ink);
      font-weight: 600;
    }
  `,
})
export class SelfService {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);
  private readonly undo = inject(UndoService);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  readonly appointment = input.required<Appointment>();
  /**
   * True when opened from the link in a message. There is no Undo without an account, so cancelling
   * asks first.
   */
  readonly isByLink = input.required<boolean>();
  readonly wantsEarlier = input<boolean>();

  protected readonly submission = new Submission();
  protected readonly step = signal<'reschedule' | 'cancel' | null>(null);
  protected readonly isPastCutoff = computed(() => {
    const { status, start } = this.appointment();
    return (
      status === 'confirmed' &&
      Date.parse(start) - this.clinic.instant() <
        this.clinic.settings().cancelCutoffMinutes * MINUTE
    );
  });
  protected readonly canMove = computed(() => isSelfService(this.clinic, this.appointment()));
  protected readonly hasLater = computed(() => {
    const { chain } = this.appointment();
    return !this.isByLink() && chain !== null && chain.step < chain.steps;
  });

  constructor() {
    ignoreSecondClicks('button');
  }

  protected closeStep(): void {
    this.step.set(null);
    this.host.focus();
  }

  protected attend(): Promise<void> {
    this.host.focus();
    return this.act(
      () => this.data.appointments.attend(this.appointment()),
      $localize`Thank you. We will expect you.`,
    );
  }

  protected cancel(change = { later: false }): Promise<void> {
    return this.act(
      () => this.data.appointments.changeStatus(this.appointment(), 'cancel', change),
      $localize`Appointment cancelled.`,
    );
  }

  protected askForEarlier(): Promise<void> {
    const { id: appointmentId, patientId } = this.appointment();
    this.host.focus();
    return this.act(
      () => this.data.waitlist.join({ patientId, appointmentId }),
      $localize`We will write if an earlier time comes free.`,
    );
  }

  protected download(): Promise<void> {
    return this.submission.run(async () =>
      saveFile('appointment.ics', await this.data.appointments.calendarFile(this.appointment())),
    );
  }

  private act(write: () => Promise<Written<unknown>>, message: string): Promise<void> {
    return this.submission.run(async () => this.undo.announce(await write(), message));
  }
}
