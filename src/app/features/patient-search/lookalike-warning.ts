import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { LIMITS } from '../../../contract/limits';
import type { Patient } from '../../../contract/schemas/patients';
import { isLocalDate } from '../../../contract/wall-clock';
import { DataService } from '../../data/data.service';
import { detailsOf } from './patient-line';

/** Warns that a patient may be in the directory already. It never stops anyone: twins exist. */
@Component({
  selector: 'db-lookalike-warning',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'callout tone-waiting', role: 'status', '[hidden]': 'others().length === 0' },
  template: `
    @if (others().length > 0) {
      <strong i18n>This may be the same person as:</strong>
    }
    @for (other of others(); track other.id) {
      <p class="row">
        <span
          >{{ other.name }} <span class="small">{{ detailsOf(other) }}</span></span
        >
        <button class="button push" type="button" (click)="picked.emit(other)">
          {{ action() }}
        </button>
      </p>
    }
  `,
  styles: `
    p {
      margin-top: 6px;
    }
  `,
})
export class LookalikeWarning {
  private readonly data = inject(DataService);

  readonly name = input.required<string>();
  readonly birthDate = input<string | null>();
  readonly number = input<string | null>();
  /** The record that is being looked at, which is no duplicate of itself. */
  readonly ownId = input<string>();
  readonly action = input.required<string>();
  readonly picked = output<Patient>();

  private readonly query = this.data.watch({
    params: () => {
      const [name, born] = [this.name().trim(), this.birthDate() ?? ''];
      const number = this.number()?.trim().slice(0, LIMITS.nameLength) || undefined;
      return name && name.length <= LIMITS.nameLength
        ? { name, birthDate: isLocalDate(born) ? born : undefined, number }
        : undefined;
    },
    load: (likeness) => this.data.patients.lookalikes(likeness),
    isAffectedBy: (changes) => changes.patients,
  });

  protected readonly detailsOf = detailsOf;
  protected readonly others = computed(
    () => this.query.value()?.filter(({ id }) => id !== this.ownId()) ?? [],
  );
}
