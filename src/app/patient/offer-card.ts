import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { Offer } from '../../contract/schemas/waitlist';
import { DataService } from '../data/data.service';
import { ClinicService } from '../session/clinic.service';
import { ErrorSummary } from '../ui/error-summary';
import { Submission } from '../ui/submission';
import { WhenPipe } from '../ui/when.pipe';
import { UndoService } from '../undo/undo.service';
import { nameAndTitle } from './name-and-title';
import { needsPlace, VisitPlace } from './visit-place';

@Component({
  selector: 'db-offer-card',
  imports: [ErrorSummary, VisitPlace, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './card.scss',
  template: `
    @let shown = offer();
    <article class="card stack tone-free">
      <p [id]="'offer-' + shown.id">
        <strong>{{ shown.start | when }}</strong>
      </p>
      <dl class="facts">
        <dt i18n>With</dt>
        <dd>{{ host() }}</dd>
        @if (needsPlace(clinic, shown.siteId, shown.mode)) {
          <dt i18n>Where</dt>
          <dd><db-visit-place [siteId]="shown.siteId" [mode]="shown.mode" /></dd>
        }
        <dt i18n>Patient</dt>
        <dd>{{ shown.patientName }}</dd>
      </dl>
      <p i18n>We are holding this time for you until {{ shown.expiresAt | when }}.</p>
      @if (shown.replacesStart; as start) {
        <p class="callout" i18n>
          If you accept, it replaces your appointment on {{ start | when }}.
        </p>
      }
      <db-error-summary [problem]="submission.problem()" />
      <div class="row">
        <button
          class="button primary"
          type="button"
          [attr.aria-describedby]="'offer-' + shown.id"
          (click)="accept()"
          i18n
        >
          Accept this time
        </button>
        <button
          class="button"
          type="button"
          [attr.aria-describedby]="'offer-' + shown.id"
          (click)="decline()"
          i18n
        >
          No, thank you
        </button>
      </div>
    </article>
  `,
})
export class OfferCard {
  private readonly data = inject(DataService);
  private readonly undo = inject(UndoService);
  protected readonly clinic = inject(ClinicService);

  readonly offer = input.required<Offer>();

  protected readonly submission = new Submission();
  protected readonly needsPlace = needsPlace;
  protected readonly host = computed(() => {
    const { resourceId, resourceName } = this.offer();
    return nameAndTitle({
      name: resourceName,
      title: this.clinic.resource(resourceId)?.title ?? '',
    });
  });

  protected accept(): Promise<void> {
    return this.submission.run(async () =>
      this.undo.announce(
        await this.data.waitlist.accept(this.offer()),
        $localize`Appointment booked.`,
      ),
    );
  }

  protected decline(): Promise<void> {
    return this.submission.run(async () => {
      const written = await this.data.waitlist.close(this.offer(), 'decline');
      this.undo.announce(
        { ...written, entryId: null },
        $localize`You keep your place on the waitlist.`,
      );
    });
  }
}
