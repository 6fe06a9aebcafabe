/** A clinic's way with dates, times and names, the same on screens, in print and in mail. */
import type { Language } from './languages.js';
import type { ClinicSettings } from './schemas/clinic.js';
import {
  clockOf,
  dateOf,
  type LocalDate,
  type LocalTime,
  type Range,
  wallMillis,
} from './wall-clock.js';

export type Formats = Pick<
  ClinicSettings,
  'hourCycle' | 'dateOrder' | 'doctorWord' | 'doctorsWord'
>;

type Format = (time: LocalDate | LocalTime) => string;

const formatters = new Map<string, Format>();
const MOST_REMEMBERED = 2_000;

/** A clinic's word for a doctor is in one language. Only the usual one can be translated. */
const IN_OTHER_LANGUAGES: Record<Exclude<Language, 'en'>, { doctor: string; doctors: string }> = {
  es: { doctor: 'profesional', doctors: 'profesionales' },
  de: { doctor: 'Ärztin oder Arzt', doctors: 'Behandelnde' },
};

/** It remembers its texts, since a calendar asks for the same few times thousands of times. */
function formatter(locale: string, options: Intl.DateTimeFormatOptions): Format {
  const key = locale + JSON.stringify(options);
  const known = formatters.get(key);
  if (known) return known;
  const texts = new Map<string, string>();
  let intl: Intl.DateTimeFormat | undefined;
  const format: Format = (time) => {
    let text = texts.get(time);
    if (text) return text;
    intl ??= new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
    // Versions of ICU disagree on the comma after a weekday and on the space before "am".
    text = intl
      .format(wallMillis(time))
      .replace(/(?<=\D),/g, locale.startsWith('en') ? '' : ',')
      .replace(/\s/g, ' ');
    if (texts.size >= MOST_REMEMBERED) texts.clear();
    texts.set(time, text);
    return text;
  };
  formatters.set(key, format);
  return format;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A title in the middle of a sentence: "Practice Nurse" loses its capitals, and "GP" keeps them. */
export function inSentence(title: string): string {
  return title.replace(/\p{Lu}(?=\p{Ll})/gu, (letter) => letter.toLowerCase());
}

export class Wording {
  readonly hourCycle: Formats['hourCycle'];
  /** 9:30 am */
  readonly time: Format;
  /** 9 am */
  readonly hour: Format;
  /** Monday 7 June */
  readonly day: Format;
  /** Mon 7 Jun */
  readonly shortDay: Format;
  /** 7 Jun */
  readonly dayAndMonth: Format;
  /** 7 Jun 2027 */
  readonly date: Format;
  /** June 2027 */
  readonly month: Format;
  /** Monday */
  readonly weekday: Format;
  readonly doctor: string;
  readonly doctors: string;

  constructor(
    { hourCycle, dateOrder, doctorWord, doctorsWord }: Formats,
    language: Language = 'en',
  ) {
    const english = dateOrder === 'dmy' ? 'en-GB' : 'en-US';
    const locale = language === 'en' ? english : language;
    const twelveHours = (options: Intl.DateTimeFormatOptions): Format =>
      formatter('en-GB', { hour: 'numeric', hourCycle: 'h12', ...options });
    // In German, “am” is a word.
    this.hourCycle = language === 'de' ? 24 : hourCycle;
    this.time = this.hourCycle === 24 ? clockOf : twelveHours({ minute: '2-digit' });
    this.hour = this.hourCycle === 24 ? clockOf : twelveHours({});
    this.day = formatter(locale, { weekday: 'long', day: 'numeric', month: 'long' });
    this.shortDay = formatter(locale, { weekday: 'short', day: 'numeric', month: 'short' });
    this.dayAndMonth = formatter(locale, { day: 'numeric', month: 'short' });
    this.date =
      dateOrder === 'ymd'
        ? dateOf
        : formatter(locale, { day: 'numeric', month: 'short', year: 'numeric' });
    this.month = formatter(locale, { month: 'long', year: 'numeric' });
    this.weekday = formatter(locale, { weekday: 'long' });
    const translated =
      language !== 'en' && doctorWord === 'doctor' ? IN_OTHER_LANGUAGES[language] : undefined;
    this.doctor = translated?.doctor ?? doctorWord;
    this.doctors = translated?.doctors ?? doctorsWord;
  }

  /** Monday 7 June, 9:30 am */
  moment(time: LocalTime): string {
    return `${this.day(time)}, ${this.time(time)}`;
  }

  /** Mon 7 Jun, 9:30 am */
  shortMoment(time: LocalTime): string {
    return `${this.shortDay(time)}, ${this.time(time)}`;
  }

  /** 9:30 am – 10:00 am */
  times({ start, end }: Range<LocalTime>): string {
    return `${this.time(start)} – ${this.time(end)}`;
  }
}
