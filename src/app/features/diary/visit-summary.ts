import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { Appointment } from '../../../contract/schemas/appointments';
import { isOpen } from '../../../contract/status';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { WhenPipe } from '../../ui/when.pipe';
import { JoinLink } from '../appointments/join-link';
import { othersOf } from '../appointments/visit-notes';
import { VisitTags } from '../appointments/visit-tags';
import { siteNameOf } from '../sites/site-name';

/** When, where and with whom a visit is, and of what kind. */
@Component({
  selector: 'db-visit-summary',
  imports: [JoinLink, VisitTags, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let shown = visit();
    <p i18n>{{ shown.start | when: 'day' }}, {{ times() }}, with {{ shown.resourceName }}</p>
    @if (shown.address) {
      <p class="as-typed" i18n>At home: {{ shown.address }}</p>
    } @else if (site(); as site) {
      <p i18n>Site: {{ site }}</p>
    }
    @if (others(); as names) {
      <p i18n>Also takes: {{ names }}</p>
    }
    @if (shown.group; as group) {
      <p i18n>In a group with {{ group.places }} places</p>
    }
    @if (shown.expiresAt; as time) {
      <p i18n>Without an answer, it expires on {{ time | when }}.</p>
    } @else if (shown.attending && shown.status === 'confirmed') {
      <p i18n>The patient says that they are coming.</p>
    }
    <div class="row">
      @if (type(); as type) {
        <p><span class="swatch" [style.--swatch]="type.color"></span>{{ type.name }}</p>
      }
      <db-visit-tags [visit]="shown" /><db-join-link [visit]="shown" />
    </div>
    @if (lacksLink()) {
      <p class="muted small" i18n>
        There is no link to join, since the clinic has no address for video visits.
      </p>
    }
  `,
})
export class VisitSummary {
  private readonly clinic = inject(ClinicService);

  readonly visit = input.required<Appointment>();

  protected readonly times = computed(() => words().times(this.visit()));
  protected readonly type = computed(() => this.clinic.visitType(this.visit().visitTypeId));
  protected readonly site = computed(() => siteNameOf(this.visit().siteId, this.clinic));
  protected readonly others = computed(() => othersOf(this.visit(), this.clinic).join(', '));
  protected readonly lacksLink = computed(() => {
    const { mode, status, videoUrl } = this.visit();
    return mode === 'video' && isOpen(status) && !videoUrl;
  });
}
