import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  output,
  signal,
} from '@angular/core';
import type { Appointment } from '../../../contract/schemas/appointments';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import { Field } from '../../ui/field';
import { LoadState } from '../../ui/load-state';
import { nameAndTitle } from '../slots/calendar-name';

export interface Swap {
  oldId: string;
  newId: string;
}

/** A visit's room and second person, each with the others that could take its place. */
@Component({
  selector: 'db-needs-panel',
  imports: [Field, LoadState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight' },
  template: `
    <db-load-state [of]="choices" />
    @for (need of needs(); track need.oldId) {
      @let newId = picked()[need.oldId] ?? need.oldId;
      <div class="row">
        <db-field [label]="need.label">
          <select #list (change)="pick(need.oldId, list.value)">
            @for (option of need.options; track option.id) {
              <option
                [value]="option.id"
                [selected]="option.id === newId"
                [disabled]="!option.isFree"
              >
                {{ option.name }}
              </option>
            }
          </select>
        </db-field>
        <button
          class="button"
          type="button"
          [class.primary]="newId !== need.oldId"
          [disabled]="newId === need.oldId"
          (click)="swapped.emit({ oldId: need.oldId, newId })"
          i18n
        >
          Swap
        </button>
      </div>
    }
  `,
  styles: `
    .row {
      align-items: end;
    }

    db-field {
      flex: 1;
    }
  `,
})
export class NeedsPanel {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);

  readonly visit = input.required<Appointment>();
  readonly swapped = output<Swap>();

  protected readonly picked = signal<Partial<Record<string, string>>>({});
  protected readonly choices = this.data.watchCalendar(
    () => ({ id: this.visit().id, resourceId: undefined }),
    (visit) => this.data.appointments.needs(visit),
  );
  /** Those that have something to swap to. */
  protected readonly needs = computed(() =>
    this.visit().otherResourceIds.flatMap((oldId, index) => {
      const others = (this.choices.value()?.needs[index] ?? []).filter(
        ({ resourceId }) => resourceId !== oldId,
      );
      if (others.length === 0) return [];
      const isPerson = this.clinic.resource(oldId)?.kind === 'doctor';
      const options = [{ resourceId: oldId, free: true }, ...others].map(({ resourceId, free }) => {
        const name = nameAndTitle(this.clinic.resource(resourceId) ?? { name: '', title: '' });
        return {
          id: resourceId,
          isFree: free,
          name: free ? name : $localize`${name}:name:, not free`,
        };
      });
      return { oldId, options, label: isPerson ? $localize`Second person` : $localize`Room` };
    }),
  );

  protected pick(oldId: string, newId: string): void {
    this.picked.update((picked) => ({ ...picked, [oldId]: newId }));
  }
}
