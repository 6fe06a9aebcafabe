import { computed, signal } from '@angular/core';
import { DEFAULT_SETTINGS } from '../../contract/settings';
import { type Formats, Wording } from '../../contract/wording';
import { activeLanguage } from './language';

const formats = signal<Formats>(DEFAULT_SETTINGS, {
  equal: (a, b) =>
    (['hourCycle', 'dateOrder', 'doctorWord', 'doctorsWord'] as const).every(
      (key) => a[key] === b[key],
    ),
});

/**
 * The clinic's way with dates, times and names. A page shows one clinic, so this is one signal that
 * plain functions can read, and whatever reads it follows a change of settings.
 */
export const words = computed(() => new Wording(formats(), activeLanguage()));

export function setFormats(settings: Formats): void {
  formats.set(settings);
}
