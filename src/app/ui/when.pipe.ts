import { Pipe, type PipeTransform } from '@angular/core';
import type { LocalDate, LocalTime } from '../../contract/wall-clock';
import {
  dateInWords,
  dayInWords,
  momentInWords,
  shortMomentInWords,
  timeInWords,
} from '../../contract/wording';

const FORMS = {
  time: timeInWords,
  day: dayInWords,
  date: dateInWords,
  moment: momentInWords,
  short: shortMomentInWords,
};

/** Clinic time in words. Angular's own date pipe would convert it to the browser's zone. */
@Pipe({ name: 'when' })
export class WhenPipe implements PipeTransform {
  transform(time: LocalDate | LocalTime, form: keyof typeof FORMS = 'moment'): string {
    // A line must not break between a time and its "am".
    return FORMS[form](time).replace(/ (?=[ap]m$)/, '\u00a0');
  }
}
