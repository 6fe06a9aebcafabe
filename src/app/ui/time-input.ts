import { Directive, forwardRef } from '@angular/core';
import { NG_VALUE_ACCESSOR } from '@angular/forms';
import { addMinutes, clockOf } from '../../contract/wall-clock';
import { words } from '../language/words';
import { readTime } from './read-time';
import { type Reading, TypedInput } from './typed-input';

const STEP_MINUTES = 5;

/** `<input dbTime [(ngModel)]>` takes the place of `type="time"`, with the same `09:30` model. */
@Directive({
  selector: 'input[dbTime]',
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => TimeInput), multi: true },
  ],
})
export class TimeInput extends TypedInput {
  protected read(text: string): Reading {
    const reading = readTime(text);
    if ('clock' in reading) return { value: reading.clock };
    const [one, other] = ('either' in reading ? reading.either : ['09:30', '14:00']).map((clock) =>
      this.format(clock),
    );
    return {
      error:
        'either' in reading
          ? $localize`Enter ${one}:one: or ${other}:other:, whichever you mean.`
          : $localize`Enter a time, like ${one}:one: or ${other}:other:.`,
    };
  }

  protected format(clock: string): string {
    return words().time(onAnyDay(clock));
  }

  protected spellOut(clock: string): string {
    return this.format(clock);
  }

  protected stepped(clock: string, steps: number): string {
    return clockOf(addMinutes(onAnyDay(clock), steps * STEP_MINUTES));
  }
}

function onAnyDay(clock: string): string {
  return `2001-01-01T${clock}:00`;
}
