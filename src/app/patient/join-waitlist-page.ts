import { ChangeDetectionStrategy, Component, inject, signal, viewChild } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { addDays, clockOf, dateOf } from '../../contract/wall-clock';
import { DataService } from '../data/data.service';
import { ApiProblem } from '../data/http/api-problem';
import { WishDraft } from '../features/waitlist/wish';
import { WishFields } from '../features/waitlist/wish-fields';
import { ClinicService } from '../session/clinic.service';
import { ErrorSummary } from '../ui/error-summary';
import { Submission } from '../ui/submission';
import { dateParam } from '../ui/view-params';
import { WhenPipe } from '../ui/when.pipe';
import { UndoService } from '../undo/undo.service';
import { BookingStep } from './booking-step';
import { ConsentField } from './consent-field';
import { PersonField } from './person-field';

const TIMES_SEARCHED = 200;

@Component({
  selector: 'db-join-waitlist-page',
  imports: [
    FormsModule,
    RouterLink,
    BookingStep,
    ConsentField,
    ErrorSummary,
    PersonField,
    WhenPipe,
    WishFields,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-booking-step heading="Join the waitlist" i18n-heading back="/book" [backParams]="search">
      <p i18n>
        When a time that suits you comes free, we hold it for whoever has waited longest, and write
        to them.
      </p>
      @if (clinic.hasSites()) {
        <p i18n>
          The time may be at any of our sites. The offer says which, and you can turn it down.
        </p>
      }
      <form class="stack" (ngSubmit)="join()">
        <db-error-summary [problem]="submission.problem()" />
        <db-person-field [error]="submission.errorFor('name')" [(name)]="name" />
        <db-wish-fields [draft]="wish" [submission]="submission" />
        @if (freeNow.value(); as slot) {
          <p class="callout tone-free" i18n>
            You may not need to wait: {{ slot.start | when }} is free now.
            <a
              routerLink="/book"
              [queryParams]="{
                doctor: slot.resourceId,
                date: dateOf(slot.start),
                type: wish.visitTypeId(),
              }"
              >See that day</a
            >
          </p>
        }
        <db-consent-field [submission]="submission" />
        <p><button class="button primary large" type="submit" i18n>Join the waitlist</button></p>
      </form>
    </db-booking-step>
  `,
})
export class JoinWaitlistPage {
  private readonly data = inject(DataService);
  private readonly undo = inject(UndoService);
  private readonly router = inject(Router);
  private readonly consent = viewChild.required(ConsentField);
  protected readonly clinic = inject(ClinicService);

  /** The search that found nothing suitable. */
  protected readonly search: Partial<Record<string, string>> =
    inject(ActivatedRoute).snapshot.queryParams;
  protected readonly name = signal('');
  protected readonly wish = new WishDraft(this.clinic);
  protected readonly submission = new Submission();
  protected readonly dateOf = dateOf;

  /**
   * The waitlist offers only times that come free later, so a time that is free already is pointed
   * out here.
   */
  protected readonly freeNow = this.data.watchCalendar(
    () => {
      const { wish } = this;
      const [from, last] = [dateParam(wish.firstDay()), dateParam(wish.lastDay())];
      return from && last
        ? {
            ...wish.who(),
            ...wish.times(),
            visitTypeId: wish.visitTypeId(),
            from,
            to: addDays(last, 1),
          }
        : undefined;
    },
    async ({ timeFrom = '00:00', timeTo = '24:00', ...view }) =>
      (await this.data.availability.next(view, TIMES_SEARCHED)).find(
        ({ start }) => start < view.to && timeFrom <= clockOf(start) && clockOf(start) < timeTo,
      ),
  );

  constructor() {
    const { doctor, department, type, date } = this.search;
    const known =
      this.clinic.resource(doctor) ?? this.clinic.departments().find(({ id }) => id === department);
    this.wish.withWhom.set(known?.id ?? '');
    this.wish.visitTypeId.set(type);
    this.wish.startOn(dateParam(date) ?? this.clinic.today());
  }

  protected join(): Promise<void> {
    return this.submission.run(async () => {
      if (!this.name().trim())
        throw ApiProblem.inFields({ name: $localize`Enter the patient’s full name.` });
      const wish = this.wish.read();
      const written = await this.data.waitlist.join({
        ...wish,
        patientId: await this.consent().patientIdFor(this.name()),
      });
      await this.router.navigateByUrl('/book/appointments');
      this.undo.announce(written, $localize`You are on the waitlist.`);
    });
  }
}
