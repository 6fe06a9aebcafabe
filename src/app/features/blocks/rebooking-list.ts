import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { Place } from '../../../contract/schemas/rebooking';
import { ClinicService } from '../../session/clinic.service';
import { WhenPipe } from '../../ui/when.pipe';
import { PatientFacts } from '../patient-search/patient-facts';
import type { Choice, RebookingPlan } from './rebooking-plan';

/** The appointments of a plan, each with a choice of what becomes of it. */
@Component({
  selector: 'db-rebooking-list',
  imports: [PatientFacts, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight' },
  template: `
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
            @for (id of visit.otherResourceIds; track id) {
              <span class="muted small" i18n>Also takes {{ clinic.resource(id)?.name }}</span>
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
                [disabled]="plan().isTaken(visit.id, place)"
              >
                {{ place.start | when: 'shortMoment' }}, {{ clinic.resource(place.resourceId)?.name
                }}{{ atSite(place.siteId) }}{{ place.pushLater ? pushes : '' }}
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
    @if (plan().rows().length > 1) {
      <div class="row small">
        <span class="muted" i18n>For all:</span>
        <button class="link" type="button" (click)="plan().useProposals()" i18n>
          Use the proposals
        </button>
        <button class="link" type="button" (click)="plan().chooseForAll('later')" i18n>
          Decide later
        </button>
        <button class="link" type="button" (click)="plan().chooseForAll('cancel')" i18n>
          Cancel them
        </button>
      </div>
    }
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

  protected readonly pushes = $localize` (later steps move too)`;

  readonly plan = input.required<RebookingPlan>();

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
