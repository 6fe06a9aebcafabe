import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { Appointment } from '../../contract/schemas/appointments';
import { canBecome } from '../../contract/status';
import { dateOf } from '../../contract/wall-clock';
import { ClinicService } from '../session/clinic.service';
import { StatusBadge } from '../ui/status-badge';
import { lookOf } from '../ui/status-looks';
import { WhenPipe } from '../ui/when.pipe';
import { nameAndTitle } from './name-and-title';
import { NextVisit } from './next-visit';
import { ProposalAnswer } from './proposal-answer';
import { SelfService } from './self-service';
import { needsPlace, VisitPlace } from './visit-place';

@Component({
  selector: 'db-appointment-card',
  imports: [NextVisit, ProposalAnswer, SelfService, StatusBadge, VisitPlace, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './card.scss',
  template: `
    @let shown = appointment();
    <article class="card stack" [class]="'tone-' + tone()">
      <div class="row head">
        <p [id]="'when-' + shown.id">
          <strong>{{ shown.start | when }}{{ otherYear() }}</strong>
        </p>
        <db-status-badge [status]="shown.status" />
      </div>
      <dl class="facts">
        <dt i18n>With</dt>
        <dd>{{ host() }}</dd>
        @if (!shown.address && needsPlace(clinic, shown.siteId, shown.mode)) {
          <dt i18n>Where</dt>
          <dd>
            <db-visit-place [siteId]="shown.siteId" [mode]="shown.mode" [isAhead]="isExpected()" />
          </dd>
        }
        @if (type(); as type) {
          <dt i18n>Visit</dt>
          <dd>{{ type.name }}</dd>
        }
        <dt i18n>Patient</dt>
        <dd>{{ shown.patientName }}</dd>
        @if (shown.address) {
          <dt i18n>At home</dt>
          <dd class="as-typed">{{ shown.address }}</dd>
        }
        @if (shown.chain; as chain) {
          <dt i18n>Part</dt>
          <dd>
            <ng-container i18n>{{ chain.step }} of {{ chain.steps }}</ng-container
            >{{ chain.name && ' · ' + chain.name }}
          </dd>
        }
        @if (shown.reason) {
          <dt i18n>Reason</dt>
          <dd class="as-typed">{{ shown.reason }}</dd>
        }
        @if (shown.statusReason) {
          <dt i18n>Message</dt>
          <dd class="as-typed">{{ shown.statusReason }}</dd>
        }
      </dl>
      @if (shown.videoUrl && isExpected()) {
        <p>
          <a
            class="button primary"
            target="_blank"
            rel="noopener noreferrer"
            [href]="shown.videoUrl"
            [attr.aria-describedby]="'when-' + shown.id"
            i18n
            >Join the video call</a
          >
        </p>
      }
      @if (isAhead()) {
        @if (type()?.instructions; as instructions) {
          <p class="callout as-typed">{{ instructions }}</p>
        }
        <db-self-service
          role="group"
          [attr.aria-labelledby]="'when-' + shown.id"
          [appointment]="shown"
          [isByLink]="isByLink()"
          [wantsEarlier]="wantsEarlier()"
        />
      } @else if (shown.proposal) {
        <db-proposal-answer [appointment]="shown" />
      } @else if (shown.followUp && hasTakenPlace()) {
        <db-next-visit [visit]="shown" [startsOpen]="isByLink()" />
      }
    </article>
  `,
})
export class AppointmentCard {
  protected readonly clinic = inject(ClinicService);

  readonly appointment = input.required<Appointment>();
  readonly isByLink = input(false);
  /** Whether it is on the waitlist for an earlier time. Undefined where that is not on offer. */
  readonly wantsEarlier = input<boolean>();

  protected readonly tone = computed(() => lookOf(this.appointment().status).tone);
  protected readonly type = computed(() => this.clinic.visitType(this.appointment().visitTypeId));
  protected readonly isAhead = computed(() => {
    const { status, start } = this.appointment();
    return canBecome(status, 'cancelled') && !this.clinic.hasPassed(start);
  });
  /** Lasts to the end of its day, since a patient may be late, and so may a doctor. */
  protected readonly isExpected = computed(() => {
    const { status, end } = this.appointment();
    return (
      ['waiting', 'confirmed', 'arrived'].includes(status) && dateOf(end) >= this.clinic.today()
    );
  });
  protected readonly needsPlace = needsPlace;
  protected readonly host = computed(() => {
    const { resourceId, resourceName } = this.appointment();
    return nameAndTitle({
      name: resourceName,
      title: this.clinic.resource(resourceId)?.title ?? '',
    });
  });
  protected readonly hasTakenPlace = computed(() =>
    ['confirmed', 'arrived', 'completed'].includes(this.appointment().status),
  );
  protected readonly otherYear = computed(() => {
    const year = this.appointment().start.slice(0, 4);
    return this.clinic.today().startsWith(year) ? '' : ` (${year})`;
  });
}
