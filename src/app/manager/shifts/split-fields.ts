import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  linkedSignal,
  output,
  signal,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { lengthOfShift } from '../../../contract/shifts';
import {
  clockAt,
  MINUTE,
  MINUTES_PER_DAY,
  minutesOfClock,
  type Range,
} from '../../../contract/wall-clock';
import { Field } from '../../ui/field';
import { FocusOnShow } from '../../ui/focus-on-show';
import { clockInWords, type DayShift } from './week-of-shifts';

export interface SlotLengths {
  slotMinutes: number;
  gapMinutes: number;
}

const USUAL_SLOTS = 3;

/** Asks which part of a shift is to have rules of its own. It offers only times at which slots begin. */
@Component({
  selector: 'db-split-fields',
  imports: [FormsModule, Field, FocusOnShow],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (isOpen()) {
      <div class="columns" dbFocusOnShow>
        <db-field label="The part starts" i18n-label>
          <select [(ngModel)]="first">
            @for (start of starts(); track start) {
              <option [ngValue]="$index">{{ inWords(start) }}</option>
            }
          </select>
        </db-field>
        <db-field label="The part ends" i18n-label>
          <select [(ngModel)]="count">
            @for (end of ends(); track end) {
              <option [ngValue]="$index + 1" i18n>
                {{ inWords(end) }} ({$index + 1, plural, =1 {1 slot} other {{{ $index + 1 }} slots}
                })
              </option>
            }
          </select>
        </db-field>
        <button class="button" type="button" (click)="finish()" i18n>Split the shift</button>
      </div>
    } @else if (starts().length > 1) {
      <button class="link small" type="button" (click)="isOpen.set(true)" i18n>
        Split off a part, such as urgent slots…
      </button>
    }
  `,
  styles: `
    .columns {
      align-items: end;
    }
  `,
})
export class SplitFields {
  readonly shift = input.required<DayShift>();
  readonly lengths = input.required<SlotLengths>();
  readonly split = output<Range<string>>();

  protected readonly inWords = clockInWords;
  protected readonly isOpen = signal(false);

  /** None for a night shift, whose later part would belong to the next weekday. */
  protected readonly starts = computed(() => {
    const [shift, lengths] = [this.shift(), this.lengths()];
    const slot = shift.slotMinutes ?? lengths.slotMinutes;
    const [start, length] = [
      minutesOfClock(shift.start),
      lengthOfShift({ ...shift, weekdays: [] }),
    ];
    if (!shift.start || !shift.end || slot < 5 || start + length > MINUTES_PER_DAY) return [];
    const step = slot + Math.max(0, lengths.gapMinutes);
    return Array.from({ length: Math.floor((length - slot) / step) + 1 }, (_, index) =>
      clockAt((start + index * step) * MINUTE),
    );
  });
  protected readonly first = linkedSignal({
    source: () => this.starts().join(),
    computation: () => 0,
  });
  protected readonly ends = computed(() => [
    ...this.starts().slice(this.first() + 1),
    this.shift().end,
  ]);
  protected readonly count = linkedSignal<number, number>({
    source: () => this.ends().length,
    computation: (most, previous) => Math.min(most, previous?.value ?? USUAL_SLOTS),
  });

  protected finish(): void {
    const [start, end] = [this.starts()[this.first()], this.ends()[this.count() - 1]];
    if (start && end) this.split.emit({ start, end });
    this.isOpen.set(false);
  }
}
