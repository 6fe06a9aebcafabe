import { Directive, forwardRef, inject, input, inputBinding, outputBinding } from '@angular/core';
import { NG_VALUE_ACCESSOR } from '@angular/forms';
import { addDays, isLocalDate, type LocalDate } from '../../contract/wall-clock';
import { activeLanguage } from '../language/language';
import { words } from '../language/words';
import { ClinicService } from '../session/clinic.service';
import { CalendarButton } from './calendar-button';
import { type DateContext, type DateFault, type Leaning, readDate } from './read-date';
import { type Reading, TypedInput } from './typed-input';

/**
 * `<input dbDate [(ngModel)]>` takes the place of `type="date"`, with the same `2027-06-07` model.
 * `dbDate="birth"` is for a date of birth, and `dbDate="behind"` for one that is likely past.
 */
@Directive({
  selector: 'input[dbDate]',
  exportAs: 'dbDate',
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => DateInput), multi: true },
  ],
  host: {
    '[style.display]': '"block"',
    '[style.padding-inline-end.px]': 'hasCalendar() ? 32 : null',
    '(keydown.alt.arrowdown)': 'calendar.instance.open()',
  },
})
export class DateInput extends TypedInput {
  private readonly clinic = inject(ClinicService);

  readonly dbDate = input<Leaning | ''>('');
  /** Off where a calendar is already on show, and marks the date that has been typed. */
  readonly hasCalendar = input(true);

  protected readonly calendar = this.container.createComponent(CalendarButton, {
    index: 0,
    bindings: [
      inputBinding('field', () => (this.hasCalendar() ? this.element : undefined)),
      inputBinding('date', this.value),
      inputBinding('hasYears', () => this.dbDate() === 'birth'),
      outputBinding<LocalDate>('picked', (date) => this.enter(date)),
    ],
  });

  protected read(text: string): Reading {
    const reading = readDate(text, this.context());
    return 'date' in reading ? { value: reading.date } : { error: this.explain(reading.fault) };
  }

  protected format(date: LocalDate): string {
    return isLocalDate(date) ? words().date(date) : date;
  }

  protected spellOut(date: LocalDate): string {
    return this.hasCalendar() ? `${words().shortDay(date)} ${date.slice(0, 4)}` : '';
  }

  protected stepped(date: LocalDate, steps: number): string {
    return addDays(date, steps);
  }

  private context(): DateContext {
    const language = activeLanguage();
    return {
      today: this.clinic.today(),
      // Spanish and German pages show the day first, whatever the clinic does.
      order: language === 'en' ? this.clinic.settings().dateOrder : 'dmy',
      language,
      leaning: this.dbDate() || 'ahead',
    };
  }

  private explain(fault: DateFault): string {
    const { order, leaning, today } = this.context();
    const year = leaning === 'birth' ? '1980' : today.slice(0, 4);
    const example = { dmy: `27/3/${year}`, mdy: `3/27/${year}`, ymd: `${year}-03-27` }[order];
    if (fault === 'no-such-day')
      return $localize`There is no such day. Enter a date like ${example}:example:.`;
    if (fault === 'needs-year') return $localize`Enter the whole year, like ${example}:example:.`;
    if (fault === 'ambiguous')
      return $localize`That could be two dates. Enter it like ${example}:example:.`;
    return $localize`Enter a date, like ${example}:example:.`;
  }
}
