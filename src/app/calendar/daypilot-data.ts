/** DayPilot's dates have no zone. It gets clinic wall-clock times only, and only from here. */
import type { DayPilot } from '@daypilot/daypilot-lite-angular';
import type { Language } from '../../contract/languages';
import type { ClinicSettings } from '../../contract/schemas/clinic';
import {
  addMinutes,
  type LocalTime,
  localTime,
  MINUTE,
  type Range,
} from '../../contract/wall-clock';
import { activeLanguage } from '../language/language';
import type { Box } from './box';
import { boxHtml } from './markup';

/** DayPilot knows a language only with its country. */
const LOCALES: Record<Language, string> = { en: 'en-gb', es: 'es-es', de: 'de-de' };

/** Shared by every control. We write each heading ourselves, so the locale shows in few places. */
export function localeConfig({ weekStart }: ClinicSettings): {
  locale: string;
  weekStarts: number;
} {
  return { locale: LOCALES[activeLanguage()], weekStarts: weekStart % 7 };
}

export function fromDayPilot(date: DayPilot.Date): LocalTime {
  return date.toStringSortable();
}

export function rangeFromDayPilot(start: DayPilot.Date, end: DayPilot.Date): Range<LocalTime> {
  return { start: fromDayPilot(start), end: fromDayPilot(end) };
}

export function wallRange({ start, end }: Range<string>): Range<LocalTime> {
  if (localTime(start) < localTime(end)) return { start: localTime(start), end: localTime(end) };
  // When the clocks go back, a slot can end at the time that it began, or earlier.
  return {
    start: localTime(start),
    end: addMinutes(start, (Date.parse(end) - Date.parse(start)) / MINUTE),
  };
}

export function toEvent(box: Box, range = wallRange(box)): DayPilot.EventData {
  return {
    ...range,
    id: box.id,
    resource: box.rowId,
    text: '',
    // A getter, so that HTML is built only for the few boxes that the timeline has in view.
    get html() {
      return boxHtml(box);
    },
    cssClass: `box tone-${box.tone}${box.signs?.includes('squeezed') ? ' squeezed' : ''}`,
    barColor: box.color,
    barBackColor: box.color,
    barHidden: !box.color,
    tags: { item: box.item },
  };
}

/** The item as it was drawn. Its version is the one that the user saw. */
export function itemOf(event: DayPilot.Event): unknown {
  return (event.data as { tags: { item: unknown } }).tags.item;
}
