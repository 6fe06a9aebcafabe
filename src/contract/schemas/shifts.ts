import { z } from 'zod';
import { LIMITS } from '../limits.js';
import { findClash, lengthOfShift } from '../shifts.js';
import { clock, minutes, scheduleDate, wholeNumber } from './common.js';
import { slotRules } from './slot-rules.js';

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

export const shift = slotRules.partial().extend({
  weekdays: z.array(z.int().min(1).max(7)).min(1).max(7),
  start: clock,
  end: clock,
  from: scheduleDate.optional(),
  /** The first day without it. */
  to: scheduleDate.optional(),
  /** With 2, the seven days that begin at `from` are on, and the next seven off. */
  everyWeeks: wholeNumber(1, LIMITS.rotationWeeks).optional(),
  /** In place of the calendar's. */
  slotMinutes: minutes.optional(),
});

const soundShift = shift.superRefine((input, context) => {
  const { from, to, everyWeeks = 1, slotMinutes = 0 } = input;
  const refuse = (field: string, message: string): void =>
    context.addIssue({ code: 'custom', path: [field], message });
  if (from && to && to <= from) refuse('to', `The last day is before the first, which is ${from}.`);
  if (everyWeeks > 1 && !from) refuse('from', 'Enter the date on which the rotation begins.');
  if (slotMinutes > lengthOfShift(input))
    refuse('slotMinutes', 'A slot this long does not fit in the shift.');
});

export const shifts = z
  .array(soundShift)
  .max(100, { abort: true })
  .superRefine(
    (all, context) => {
      const clash = findClash(all);
      if (!clash) return;
      const weekday = WEEKDAYS[clash.weekday - 1] ?? '';
      const day = clash.date ? `${weekday} ${clash.date}` : `${weekday}s`;
      const hours = all
        .filter((_, index) => index === clash.first || index === clash.second)
        .map(({ start, end }) => `${start}–${end}`);
      context.addIssue(`Shifts must not overlap. ${hours.join(' and ')} do on ${day}.`);
    },
    { when: ({ issues }) => issues.length === 0 },
  );
