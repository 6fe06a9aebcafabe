import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { nameAndTitle } from '../../features/slots/calendar-name';
import { ClinicService } from '../../session/clinic.service';
import { CheckList } from '../../ui/check-list';
import { Field } from '../../ui/field';
import { Popup } from '../../ui/popup';
import { injectSetParams } from '../../ui/view-params';
import type { PeopleChoice } from './people-choice';

/** Narrows the day to a department, or to some people. A clinic with one calendar does not see it. */
@Component({
  selector: 'db-people-filter',
  imports: [CheckList, Field, Popup],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[hidden]': 'clinic.resources().length < 2' },
  template: `
    <button
      #opener
      class="button"
      type="button"
      aria-haspopup="dialog"
      [class.narrowed]="choice().isNarrowed"
      [attr.aria-expanded]="isOpen()"
      (click)="isOpen.set(!isOpen())"
    >
      <span class="visually-hidden" i18n>Show:</span>
      <span class="name">{{ summary() }}</span>
    </button>
    @if (isOpen()) {
      <db-popup
        name="Whom to show"
        i18n-name
        [anchor]="opener"
        [opener]="opener"
        (closed)="isOpen.set(false)"
      >
        <div class="stack">
          @if (departments().length > 0) {
            <db-field label="Department" i18n-label>
              <select #list tabindex="0" (change)="show(list.value, [])">
                <option value="" i18n>All departments</option>
                @for (one of departments(); track one.id) {
                  <option [value]="one.id" [selected]="one.id === choice().departmentId">
                    {{ one.name }}
                  </option>
                }
              </select>
            </db-field>
          }
          <db-check-list
            legend="Only these people"
            i18n-legend
            [options]="options()"
            [chosen]="choice().namedIds"
            (chosenChange)="show(choice().departmentId, $event)"
          />
          <button class="button" type="button" (click)="show('', []); isOpen.set(false)" i18n>
            Show everyone
          </button>
        </div>
      </db-popup>
    }
  `,
  styles: `
    .button {
      padding-inline: 10px;
    }

    .narrowed {
      background: var(--accent-tint);
      color: var(--accent);
    }

    .name {
      max-width: 9rem;
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }

    .stack {
      --gap: 10px;

      width: min(19rem, 100vw - 32px);
      max-height: 70dvh;
      overflow-y: auto;
      padding: 4px;
    }
  `,
})
export class PeopleFilter {
  protected readonly clinic = inject(ClinicService);
  private readonly setParams = injectSetParams();

  readonly choice = input.required<PeopleChoice>();

  protected readonly isOpen = signal(false);
  protected readonly departments = computed(() => {
    const groups = this.clinic.groups();
    return groups.length > 1 ? groups.filter(({ id }) => id) : [];
  });
  protected readonly options = computed(() =>
    this.choice().candidates.map((one) => ({ id: one.id, name: nameAndTitle(one) })),
  );
  protected readonly summary = computed(() => {
    const { namedIds, departmentId } = this.choice();
    if (namedIds.length > 1) return $localize`${namedIds.length}:count: people`;
    const one =
      this.clinic.resource(namedIds[0]) ?? this.departments().find(({ id }) => id === departmentId);
    return one?.name ?? $localize`Everyone`;
  });

  protected show(department: string | undefined, ids: string[]): void {
    void this.setParams({
      department: department === '' ? null : department,
      people: ids.join() || null,
    });
  }
}
