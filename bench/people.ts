import { addDays } from '../src/contract/wall-clock.js';

const SYLLABLES = 'ba ké lo mi nü ra se ti vo zu da fe gi ho ju ka le ma no pi'.split(' ');

/** A made-up word that differs for each number below 160,000. */
export function wordOf(number: number): string {
  return [1, 20, 400, 8_000].map((place) => SYLLABLES[Math.floor(number / place) % 20]).join('');
}

export function detailsOf(index: number) {
  return {
    name: `${wordOf((index * 31) % 2_000)} ${wordOf(index)}`,
    email: `patient${index}@patient.example`,
    phone: `07700 ${String(index).padStart(6, '0')}`,
    birthDate: addDays('1930-01-01', (index * 7_919) % 33_000),
  };
}
