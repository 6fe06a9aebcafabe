import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import type { Slot } from '../../contract/schemas/slots';
import { DataService } from '../data/data.service';
import { type ApiProblem, problemOf } from '../data/http/api-problem';
import { words } from '../language/words';
import { ClinicService } from '../session/clinic.service';
import { SessionService } from '../session/session.service';
import { ErrorSummary } from '../ui/error-summary';
import { LoadState } from '../ui/load-state';
import { Submission } from '../ui/submission';
import { WhenPipe } from '../ui/when.pipe';
import { UndoService } from '../undo/undo.service';
import { BookingDraft } from './booking-draft';
import { BookingStep } from './booking-step';
import { CallNumberField } from './call-number-field';
import { ConsentField } from './consent-field';
import { wordFor } from './host-word';
import { nearestTimes } from './nearest-times';
import { TimeList } from './time-list';
import { needsPlace, VisitPlace } from './visit-place';

/** The slot was taken, deleted, moved or missed while the patient filled in the form. */
const TIME_IS_GONE: ApiProblem['code'][] = [
  'slot-taken',
  'not-found',
  'stale-version',
  'in-the-past',
  'too-soon',
];

@Component({
  selector: 'db-review-step',
  imports: [
    RouterLink,
    BookingStep,
    CallNumberField,
    ConsentField,
    ErrorSummary,
    LoadState,
    TimeList,
    VisitPlace,
    WhenPipe,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './review-step.html',
})
export class ReviewStep {
  private readonly data = inject(DataService);
  private readonly undo = inject(UndoService);
  private readonly router = inject(Router);
  private readonly consent = viewChild.required(ConsentField);
  private readonly callNumber = viewChild(CallNumberField);
  protected readonly session = inject(SessionService);
  protected readonly clinic = inject(ClinicService);
  protected readonly draft = inject(BookingDraft);

  protected readonly submission = new Submission();
  protected readonly words = words;
  protected readonly type = computed(() =>
    this.clinic.visitType(this.draft.answers().wanted.visitTypeId),
  );
  protected readonly mode = computed(() => this.type()?.mode ?? 'in-person');
  protected readonly needsPlace = needsPlace;
  protected readonly wordFor = wordFor;
  protected readonly lost = signal<Slot | undefined>(undefined);

  protected readonly alternatives = this.data.watchCalendar(
    () => {
      const lost = this.lost();
      return lost && { ...this.draft.answers().wanted, lost };
    },
    ({ lost, ...wanted }) => nearestTimes(this.data.availability, wanted, lost),
  );

  protected request(slot: Slot): Promise<void> {
    return this.submission.run(async () => {
      await this.callNumber()?.assertComplete();
      const patientId = await this.consent().patientIdFor(this.draft.answers().name);
      await this.callNumber()?.saveFor(patientId);
      try {
        const written = await this.data.appointments.request(slot, {
          patientId,
          reason: this.draft.answers().reason,
          visitTypeId: this.type()?.id,
        });
        await this.router.navigate(['/book/appointments', written.value.id], { replaceUrl: true });
        this.draft.clear();
        this.undo.announce(
          written,
          written.value.status === 'waiting'
            ? $localize`Request sent.`
            : $localize`Appointment booked.`,
        );
      } catch (error) {
        if (!TIME_IS_GONE.includes(problemOf(error).code)) throw error;
        this.lost.set(slot);
      }
    });
  }

  protected choose(options: Slot[]): void {
    const isSameDoctor = ({ resourceId }: Slot): number =>
      Number(resourceId === this.lost()?.resourceId);
    this.draft.choose(options.toSorted((a, b) => isSameDoctor(b) - isSameDoctor(a)));
    this.lost.set(undefined);
  }
}
