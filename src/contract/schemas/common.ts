import { z } from 'zod';
import { LANGUAGES } from '../languages.js';
import { LIMITS } from '../limits.js';
import { isPeriod } from '../periods.js';
import { dateOf, isLocalDate } from '../wall-clock.js';

export const id = z.string().regex(/^[\w.-]{1,64}$/, 'This is not a valid id.');
export const idParams = z.object({ id });
export const version = z.int().positive();

/** A DELETE has no body, so the version that the caller last saw goes in the query. */
export const versionQuery = z.object({ version: z.coerce.number().pipe(version).optional() });
export type VersionQuery = z.infer<typeof versionQuery>;

export function wholeNumber(min: number, max: number): z.ZodInt {
  const message = `Enter a whole number from ${min} to ${max.toLocaleString('en')}.`;
  return z.int(message).min(min, message).max(max, message);
}

/** The length of a slot or a visit. */
export const minutes = wholeNumber(5, LIMITS.spanHours * 60);

function text(maxLength: number): z.ZodString {
  return (
    z
      .string()
      .trim()
      .max(maxLength, `Use at most ${maxLength.toLocaleString('en')} characters.`)
      // PostgreSQL cannot store NUL, and neither database keeps half of a surrogate pair.
      .regex(/^[^\0\p{Surrogate}]*$/u, 'Remove the characters that are not text.')
  );
}

export const line = text(LIMITS.nameLength).regex(/^\P{Cc}*$/u, 'Keep this to one line of text.');
export const name = line.min(1, 'Enter a name.');
export const note = text(LIMITS.noteLength);

const EMAIL_MESSAGE = 'Enter an email address, like name@example.com.';
export const email = z.string().trim().toLowerCase().max(254).check(z.email(EMAIL_MESSAGE));

export const date = z.string().refine(isLocalDate, 'Enter a date that exists, like 2027-06-07.');

export const clock = z
  .string()
  .regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'Enter a time of day, like 09:00.');

export const color = z.string().regex(/^#[0-9a-f]{6}$/i, 'Enter a colour, like #7a4fc0.');

export const period = z
  .string()
  .trim()
  .toLowerCase()
  .refine(isPeriod, 'Enter a period like 10d, 2w, 6m or 1y, of at most ten years.');

export const language = z.enum(LANGUAGES);

const TIME_OF_DAY =
  /^T([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,9})?)?(Z|[+-]([01]\d|2[0-3]):[0-5]\d)?$/;

const onSchedule = z
  .string()
  .refine((value) => isLocalDate(dateOf(value)), {
    error: 'Enter a date that exists, like 2027-06-07.',
    abort: true,
  })
  .refine((value) => value >= '1980' && value < '2200', 'Enter a year from 1980 to 2199.');

export const scheduleDate = onSchedule.refine(
  (value) => value.length === 10,
  'Enter a date without a time, like 2027-06-07.',
);

/** A time with any offset, or with none for clinic time. */
export const timeInput = onSchedule.refine(
  (value) => TIME_OF_DAY.test(value.slice(10)),
  'Enter a time, like 2027-06-07T09:00 or 2027-06-07T09:00:00+02:00.',
);

/** A time, or a date for the clinic's midnight. */
export const boundary = onSchedule.refine(
  (value) => value.length === 10 || TIME_OF_DAY.test(value.slice(10)),
  'Enter a date or a time, like 2027-06-07 or 2027-06-07T09:00. In a URL, write + as %2B.',
);

/** RFC 3339 with the clinic's offset. */
export const time = z.string();

export const pageQuery = z.object({
  limit: z.coerce
    .number()
    .int()
    .min(1)
    .max(LIMITS.pageSize, `Ask for at most ${LIMITS.pageSize.toLocaleString('en')} at a time.`)
    .default(LIMITS.pageSize),
  cursor: z.string().max(2_000).optional(),
});
export type PageQuery = z.output<typeof pageQuery>;

export interface Page<T> {
  items: T[];
  /** The cursor of the next page, or null on the last. */
  next: string | null;
}

export function page<T extends z.ZodType>(
  item: T,
): z.ZodObject<{ items: z.ZodArray<T>; next: z.ZodNullable<z.ZodString> }> {
  return z.object({ items: z.array(item), next: z.string().nullable() });
}
