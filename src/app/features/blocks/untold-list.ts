import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Unreachable } from '../../../contract/schemas/rebooking';
import { WhenPipe } from '../../ui/when.pipe';
import { PatientFacts } from '../patient-search/patient-facts';
import type { RebookingPlan } from './rebooking-plan';

const REASONS: Record<Unreachable, string> = {
  'no-address': $localize`No email address`,
  'no-consent': $localize`No email, and has not agreed to texts`,
  'no-mobile': $localize`No email, and no number that takes texts`,
  'no-mail-server': $localize`The clinic sends no mail`,
};

/** The patients of a plan who will get no message, with their numbers. */
@Component({
  selector: 'db-untold-list',
  imports: [PatientFacts, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[hidden]': 'groups().length === 0' },
  template: `
    <div class="callout tone-waiting stack tight">
      @for (group of groups(); track group.key) {
        <section [attr.aria-label]="group.heading">
          <h4>{{ group.heading }}: {{ group.rows.length }}</h4>
          <p class="small">{{ group.next }}</p>
          <ul class="plain-list small">
            @for (row of group.rows; track row.appointment.id) {
              <li>
                <strong>{{ row.appointment.patientName }}</strong>
                <db-patient-facts [of]="row.appointment" />
                <span>{{ row.appointment.start | when: 'shortMoment' }}</span>
                @for (phone of row.phones; track $index) {
                  <a [href]="'tel:' + phone">{{ phone }}</a>
                } @empty {
                  <strong i18n>No phone number</strong>
                }
                @if (row.unreachable) {
                  <span>{{ reasons[row.unreachable] }}</span>
                }
              </li>
            }
          </ul>
        </section>
      }
    </div>
  `,
  styles: `
    h4 {
      margin: 0;
    }

    li {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 0 12px;
      margin-top: 4px;
    }

    a {
      padding-block: 2px;
      color: inherit;
      font-weight: 600;
      white-space: nowrap;
    }
  `,
})
export class UntoldList {
  readonly plan = input.required<RebookingPlan>();

  protected readonly reasons = REASONS;
  protected readonly groups = computed(() => {
    const rows = this.plan().rows();
    return [
      {
        key: 'unreachable',
        heading: $localize`Will get no message`,
        next: $localize`Phone them. They go on the front desk’s calls to make.`,
        rows: rows.filter(({ choice, unreachable }) => choice !== 'later' && unreachable),
      },
      {
        key: 'undecided',
        heading: $localize`Not told until you decide`,
        next: $localize`They still expect their visit, and stay on the list to rebook.`,
        rows: rows.filter(({ choice }) => choice === 'later'),
      },
    ].filter((group) => group.rows.length > 0);
  });
}
