import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  linkedSignal,
  model,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MINUTES_PER_DAY } from '../../../contract/wall-clock';
import { Field } from '../../ui/field';

const UNITS = [
  { minutes: MINUTES_PER_DAY, name: $localize`days` },
  { minutes: 60, name: $localize`hours` },
  { minutes: 1, name: $localize`minutes` },
];

/** The wait before a step, in the largest unit that it is a whole number of. */
@Component({
  selector: 'db-wait-field',
  imports: [FormsModule, Field],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-field label="Wait after the step before" i18n-label [error]="error()">
      <span class="columns">
        <input
          type="number"
          min="0"
          step="any"
          [ngModel]="amount()"
          (ngModelChange)="set($event, unit())"
        />
        <select
          aria-label="Unit of the wait"
          i18n-aria-label
          [ngModel]="unit()"
          (ngModelChange)="set(amount(), $event)"
        >
          @for (option of units; track option.minutes) {
            <option [ngValue]="option.minutes">{{ option.name }}</option>
          }
        </select>
      </span>
    </db-field>
  `,
})
export class WaitField {
  readonly minutes = model.required<number>();
  readonly error = input<string>();

  protected readonly units = UNITS;
  protected readonly unit = linkedSignal<number, number>({
    source: this.minutes,
    computation: (minutes, previous) =>
      previous?.value ?? UNITS.find((unit) => minutes % unit.minutes === 0)?.minutes ?? 1,
  });
  protected readonly amount = computed(() => this.minutes() / this.unit() || null);

  protected set(amount: number | null, unit: number): void {
    this.unit.set(unit);
    this.minutes.set(Math.round((amount ?? 0) * unit));
  }
}
