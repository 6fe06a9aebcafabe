import { Location } from '@angular/common';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  input,
  viewChild,
} from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import type { Appointment } from '../../../contract/schemas/appointments';
import { DataService } from '../../data/data.service';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { Icon } from '../../ui/icon';
import { LoadState } from '../../ui/load-state';
import { WhenPipe } from '../../ui/when.pipe';
import { PRINT_AT_ONCE } from '../appointments/book-dialog';
import { injectUpcomingVisits } from '../appointments/upcoming-visits';
import { siteNameOf } from '../sites/site-name';

/** A card to hand over. It may be left on a bus, so it has no reason, note, alert or birth date. */
@Component({
  selector: 'db-card-page',
  imports: [RouterLink, Icon, LoadState, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page stack' },
  templateUrl: './card-page.html',
  styleUrl: './card-page.scss',
})
export class CardPage {
  private readonly data = inject(DataService);
  private readonly arrival = inject(Router).currentNavigation();
  private readonly printButton = viewChild<ElementRef<HTMLElement>>('printButton');
  protected readonly location = inject(Location);
  protected readonly clinic = inject(ClinicService);
  protected readonly session = inject(SessionService);

  readonly id = input.required<string>();

  protected readonly canGoBack = Boolean(this.arrival?.previousNavigation);
  protected readonly record = this.data.watch({
    params: this.id,
    load: (id) => this.data.patients.get(id),
    isAffectedBy: (changes) => changes.patients,
  });
  protected readonly upcoming = injectUpcomingVisits(() => this.record.value()?.id);
  protected readonly visits = computed(() =>
    this.upcoming
      .visits()
      ?.filter(({ status, end }) => status !== 'arrived' && !this.clinic.hasPassed(end)),
  );

  /** The sites that they must come to, or with none the clinic itself. */
  protected readonly places = computed(() => {
    const visits = this.visits()?.filter(isAtSite) ?? [];
    const { address, phone } = this.clinic.settings();
    const sites = [...new Set(visits.map(({ siteId }) => siteId))]
      .flatMap((id) => this.clinic.site(id) ?? [])
      .map((site) => ({
        ...site,
        name: siteNameOf(site.id, this.clinic),
        phone: site.phone || phone,
      }));
    return sites.length > 0 ? sites : [{ id: '', name: '', address, phone, directions: '' }];
  });

  constructor() {
    let printsAtOnce = this.arrival?.extras.info === PRINT_AT_ONCE;
    afterRenderEffect(() => {
      const button = this.printButton()?.nativeElement;
      button?.focus();
      if (!button || !printsAtOnce) return;
      printsAtOnce = false;
      this.print();
    });
  }

  protected dayOf({ start }: Appointment): string {
    return `${words().weekday(start)} ${words().date(start)}`;
  }

  protected describe(visit: Appointment): string {
    const { resourceName, resourceId, visitTypeId } = visit;
    const title = this.clinic.resource(resourceId)?.title;
    const who = [resourceName, title].filter(Boolean).join(', ');
    return [who, this.clinic.visitType(visitTypeId)?.name, this.whereIs(visit)]
      .filter(Boolean)
      .join(' · ');
  }

  protected print(): void {
    window.print();
  }

  private whereIs({ mode, address, siteId }: Appointment): string {
    if (mode === 'phone') return $localize`We will phone you`;
    if (mode === 'video') return $localize`By video`;
    if (address) return $localize`We will come to you`;
    return this.places().length > 1 ? siteNameOf(siteId, this.clinic) : '';
  }
}

function isAtSite({ mode, address }: Appointment): boolean {
  return mode === 'in-person' && !address;
}
