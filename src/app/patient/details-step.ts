import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { Router } from '@angular/router';
import { LIMITS } from '../../contract/limits';
import type { FieldErrors } from '../../contract/problem';
import type { Slot } from '../../contract/schemas/slots';
import { LIVE_STATUSES } from '../../contract/status';
import { capitalised } from '../../contract/wording';
import { DataService } from '../data/data.service';
import { ApiProblem } from '../data/http/api-problem';
import { words } from '../language/words';
import { ClinicService } from '../session/clinic.service';
import { SessionService } from '../session/session.service';
import { ErrorSummary } from '../ui/error-summary';
import { Field } from '../ui/field';
import { Submission } from '../ui/submission';
import { WhenPipe } from '../ui/when.pipe';
import { BookingDraft } from './booking-draft';
import { BookingStep } from './booking-step';
import { nameAndTitle } from './name-and-title';
import { ContactUs } from './contact-us';
import { wordFor } from './host-word';
import { PersonField } from './person-field';
import { typeChoices } from './type-choices';

@Component({
  selector: 'db-details-step',
  imports: [FormsModule, BookingStep, ContactUs, ErrorSummary, Field, PersonField, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './details-step.html',
})
export class DetailsStep {
  private readonly data = inject(DataService);
  private readonly router = inject(Router);
  protected readonly session = inject(SessionService);
  protected readonly clinic = inject(ClinicService);
  protected readonly draft = inject(BookingDraft);

  protected readonly submission = new Submission();
  private readonly timesDiffer = computed(
    () => new Set(this.draft.answers().options.map(({ start }) => start)).size > 1,
  );

  protected readonly host = computed(() => wordFor(this.clinic, this.draft.slot()?.resourceId));
  protected readonly whoLabel = computed(() =>
    this.draft.answers().options.some(({ resourceId }) => this.clinic.resource(resourceId)?.title)
      ? $localize`With`
      : capitalised(words().doctor),
  );
  protected readonly types = computed(() => {
    const { resourceId = '', visitTypeIds } = this.draft.slot() ?? {};
    return typeChoices(this.clinic, [resourceId]).filter(
      ({ id = '' }) => visitTypeIds?.includes(id) ?? true,
    );
  });
  protected readonly reasonLabel = computed(() =>
    this.clinic.settings().reasonRequired
      ? $localize`Reason for the visit`
      : $localize`Reason for the visit (optional)`,
  );

  private readonly sameTime = this.data.watchCalendar(
    () => {
      const slot = this.draft.slot();
      return slot && this.session.isPatient() ? { from: slot.start, to: slot.end } : undefined;
    },
    (view) => this.data.appointments.list(view, LIVE_STATUSES),
  );
  protected readonly isBusyThen = computed(() =>
    this.sameTime.value()?.some(({ patientName }) => patientName === this.draft.answers().name),
  );

  protected siteOf({ siteId }: Slot): string | undefined {
    const mode = this.clinic.visitType(this.draft.answers().wanted.visitTypeId)?.mode;
    return this.clinic.showsSites(mode) ? this.clinic.site(siteId)?.name : undefined;
  }

  protected describe(option: Slot): string {
    const resource = this.clinic.resource(option.resourceId);
    const time = this.timesDiffer() && words().time(option.start);
    return [resource && nameAndTitle(resource), time, this.siteOf(option)]
      .filter(Boolean)
      .join(', ');
  }

  protected chooseType(visitTypeId: string | undefined): void {
    this.draft.update({ wanted: { ...this.draft.answers().wanted, visitTypeId } });
  }

  protected goOn(): Promise<void> {
    return this.submission.run(async () => {
      this.assertComplete();
      if (!this.session.isPatient()) await this.data.accounts.sendCode(this.draft.answers().email);
      await this.router.navigateByUrl(this.session.isPatient() ? '/book/review' : '/book/code');
    });
  }

  /**
   * Checked here, since the server sees these answers only at the last step, when the fields are
   * off screen.
   */
  private assertComplete(): void {
    const { name, email, reason } = this.draft.answers();
    const tooLong = (limit: number): string => $localize`Use at most ${limit}:limit: characters.`;
    const errors: FieldErrors = {};
    if (!name.trim()) errors['name'] = $localize`Enter the patient’s full name.`;
    if (name.length > LIMITS.nameLength) errors['name'] = tooLong(LIMITS.nameLength);
    if (!this.session.isPatient() && !email.includes('@')) {
      errors['email'] = $localize`Enter an email address, like name@example.com.`;
    }
    if (this.clinic.settings().reasonRequired && !reason.trim())
      errors['reason'] = $localize`Enter a reason for the visit.`;
    if (reason.length > LIMITS.noteLength) errors['reason'] = tooLong(LIMITS.noteLength);
    if (Object.keys(errors).length > 0) throw ApiProblem.inFields(errors);
  }
}
