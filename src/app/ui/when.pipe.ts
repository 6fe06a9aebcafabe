import { Pipe, type PipeTransform } from '@angular/core';
import type { LocalDate, LocalTime } from '../../contract/wall-clock';
import { words } from '../language/words';

type Form = 'time' | 'day' | 'date' | 'moment' | 'shortMoment' | 'shortDay' | 'dayAndMonth';

/**
 * Clinic time in words. Angular's own date pipe would convert it to the browser's zone. It is
 * impure because the clinic's formats can change under an open page.
 */
@Pipe({ name: 'when', pure: false })
export class WhenPipe implements PipeTransform {
  private last = { wording: words(), key: '', text: '' };

  transform(time: LocalDate | LocalTime, form: Form = 'moment'): string {
    const [wording, key] = [words(), time + form];
    if (wording !== this.last.wording || key !== this.last.key) {
      // A line must not break between a time and its "am".
      this.last = { wording, key, text: wording[form](time).replace(/ (?=[ap]m$)/, '\u00a0') };
    }
    return this.last.text;
  }
}
