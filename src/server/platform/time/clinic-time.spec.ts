import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { fromWallMillis, MINUTE } from '../../../contract/wall-clock.js';
import { ClinicTime } from './clinic-time.js';

describe('ClinicTime', () => {
  const zones = [
    'Europe/Berlin',
    'America/Santiago',
    'America/St_Johns',
    'Australia/Lord_Howe',
    'Africa/Casablanca',
  ];
  const nearClockChange = fc
    .record({
      zone: fc.constantFrom(...zones),
      month: fc.integer({ min: 1, max: 12 }),
      quarters: fc.integer({ min: -200, max: 200 }),
    })
    .map(({ zone, month, quarters }) => {
      const change = Temporal.ZonedDateTime.from({
        year: 2024,
        month,
        day: 1,
        timeZone: zone,
      }).getTimeZoneTransition('next');
      return { zone, millis: change.epochMilliseconds + quarters * 15 * MINUTE };
    });

  it('agrees with Temporal around clock changes, in both directions', () => {
    fc.assert(
      fc.property(nearClockChange, ({ zone, millis }) => {
        const time = ClinicTime.in(zone);
        const zoned = Temporal.Instant.fromEpochMilliseconds(millis).toZonedDateTimeISO(zone);
        expect(time.format(millis)).toBe(zoned.toString({ timeZoneName: 'never' }));
        expect(time.instantsOf(time.format(millis))).toContain(millis);

        const wall = fromWallMillis(millis);
        expect(time.instantOf(wall)).toBe(
          Temporal.PlainDateTime.from(wall).toZonedDateTime(zone).epochMilliseconds,
        );
      }),
      { numRuns: 1000 },
    );
  });

  it('starts a day whose midnight is skipped at one o’clock', () => {
    const time = ClinicTime.in('America/Santiago');
    expect(time.format(time.instantOf('2024-09-08'))).toBe('2024-09-08T01:00:00-03:00');
  });
});
