import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { Appointment } from '../../../contract/schemas/appointments';
import type { Place } from '../../../contract/schemas/rebooking';
import { offers } from '../../../contract/visit-types';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { WhenPipe } from '../../ui/when.pipe';
import { VisitTags } from '../appointments/visit-tags';
import { PatientFacts } from '../patient-search/patient-facts';
import { nameAndTitle } from '../slots/calendar-name';
import type { Choice, PlanRow, RebookingPlan } from './rebooking-plan';
import { UntoldList } from './untold-list';

/** The appointments of a plan, each with a choice of what becomes of it. */
@Component({
  selector: 'db-rebooking-list',
  imports: [PatientFacts, UntoldList, VisitTags, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight', '[attr.data-unsaved]': 'plan().hasChoices()' },
  template: `
    <db-untold-list [plan]="plan()" />
    @if (plan().rows().length > 1) {
      <div class="row small">
        <span class="muted" i18n>For all:</span>
        <button class="link" type="button" (click)="plan().useProposals()" i18n>
          Use the proposals
        </button>
        @if (plan().canKeepTheDay()) {
          <button class="link" type="button" (click)="plan().keepTheDay()" i18n>
            Keep the same day, even if earlier
          </button>
        }
        <button class="link" type="button" (click)="plan().chooseForAll('later')" i18n>
          Decide later
        </button>
        <button class="link" type="button" (click)="plan().chooseForAll('cancel')" i18n>
          Cancel them
        </button>
      </div>
    }
    <ul class="records card">
      @for (row of plan().rows(); track row.appointment.id) {
        @let visit = row.appointment;
        <li>
          <label class="main" [for]="'rebook-' + visit.id">
            <strong>{{ visit.patientName }}</strong>
            <db-patient-facts [of]="visit" />
            <span class="muted small"
              >{{ visit.start | when: 'shortMoment' }}, {{ visit.resourceName
              }}{{ atSite(visit.siteId) }}</span
            >
            <db-visit-tags [visit]="visit" />
            @if (visit.address) {
              <span class="small"
                ><span class="tag tone-waiting" i18n>Home visit</span> {{ visit.address }}</span
              >
            }
            @if (visit.status === 'arrived') {
              <strong class="small" i18n>Has arrived already</strong>
            }
            @for (id of visit.otherResourceIds; track id) {
              <span class="muted small" i18n>Also takes {{ clinic.resource(id)?.name }}</span>
            }
            @if (otherSiteOf(row); as site) {
              <strong class="small" i18n>Moves to {{ site }}</strong>
            }
            @if (typeOnlyTheyOffer(visit); as type) {
              <span class="small" i18n>No colleague offers “{{ type }}”.</span>
            }
            @if (row.options.length === 0) {
              <span class="small" i18n>No later time is free.</span>
            }
          </label>
          <select
            #list
            [id]="'rebook-' + visit.id"
            (change)="plan().choose(visit.id, choiceOf(list.value, row.options))"
          >
            @for (place of optionsOf(row.options, row.choice); track keyOf(place)) {
              <option
                [value]="keyOf(place)"
                [selected]="keyOf(place) === keyOf(row.choice)"
                [disabled]="plan().isTaken(visit, place)"
              >
                {{ describe(place, visit) }}
              </option>
            }
            <option value="cancel" [selected]="row.choice === 'cancel'" i18n>
              Cancel the appointment
            </option>
            <option value="later" [selected]="row.choice === 'later'" i18n>Decide later</option>
          </select>
        </li>
      }
    </ul>
  `,
  styles: `
    select {
      flex: 1 1 20rem;
      width: 0;
      font-size: 0.9375rem;

      @media (max-width: 499px) {
        padding-inline: 6px 26px;
        font-size: 0.8125rem;
      }
    }

    .row {
      column-gap: 16px;
    }
  `,
})
export class RebookingList {
  protected readonly clinic = inject(ClinicService);

  readonly plan = input.required<RebookingPlan>();

  /** What is unusual about a time comes first, since a narrow list cuts off the end. */
  protected describe(place: Place, visit: Appointment): string {
    const resource = this.clinic.resource(place.resourceId);
    return [
      visit.address ? $localize`In surgery hours: ` : '',
      Date.parse(place.start) < Date.parse(visit.start) ? $localize`Earlier: ` : '',
      `${words().shortMoment(place.start)}, ${resource ? nameAndTitle(resource) : ''}`,
      this.atSite(place.siteId),
      place.pushLater ? $localize` (later steps move too)` : '',
    ].join('');
  }

  protected otherSiteOf({ appointment, choice }: PlanRow): string | undefined {
    const isElsewhere = typeof choice === 'object' && choice.siteId !== appointment.siteId;
    return isElsewhere && !appointment.address && this.clinic.showsSites(appointment.mode)
      ? this.clinic.site(choice.siteId)?.name
      : undefined;
  }

  /** Explains why a colleague's free slots are not on offer. */
  protected typeOnlyTheyOffer({ visitTypeId, resourceId }: Appointment): string | undefined {
    const type = this.clinic.visitType(visitTypeId);
    const { kind, departmentId } = this.clinic.resource(resourceId) ?? {};
    const colleagues = this.clinic
      .resources()
      .filter(
        (one) => one.id !== resourceId && one.kind === kind && one.departmentId === departmentId,
      );
    return type && colleagues.length > 0 && !colleagues.some(({ id }) => offers(type, id))
      ? type.name
      : undefined;
  }

  protected atSite(siteId: string | null | undefined): string {
    const site = this.clinic.hasSites() && this.clinic.site(siteId);
    return site ? `, ${site.name}` : '';
  }

  protected keyOf(choice: Choice): string {
    return typeof choice === 'string' ? choice : `${choice.resourceId} ${choice.start}`;
  }

  /** A time that was chosen stays listed, even if a refresh no longer offers it. */
  protected optionsOf(options: Place[], choice: Choice): Place[] {
    const isMissing =
      typeof choice === 'object' &&
      !options.some((place) => this.keyOf(place) === this.keyOf(choice));
    return isMissing ? [choice, ...options] : options;
  }

  protected choiceOf(key: string, options: Place[]): Choice {
    return options.find((place) => this.keyOf(place) === key) ?? (key === 'cancel' ? key : 'later');
  }
}
