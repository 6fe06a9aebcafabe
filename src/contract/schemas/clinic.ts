import { z } from 'zod';
import { LIMITS } from '../limits.js';
import { language, line, name, note, time, version, wholeNumber } from './common.js';

export function isTimeZone(zone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone: zone });
    // Newer runtimes accept a bare offset, which knows nothing of clock changes.
    return /^[a-z]/i.test(zone);
  } catch {
    return false;
  }
}

const HOURS_IN_30_DAYS = 720;
const MINUTES_IN_30_DAYS = HOURS_IN_30_DAYS * 60;
const word = line.min(1, 'Enter a word.').max(30, 'Use at most 30 characters.');

function isVideoTemplate(text: string): boolean {
  return /^https:\/\/[^\s{}/]+\/\S*\{room\}\S*$/.test(text) && URL.canParse(text);
}

export const clinicSettings = z.object({
  name,
  address: note,
  phone: line,
  timeZone: line.refine(isTimeZone, 'Enter an IANA time zone, like Europe/Berlin.'),
  /** Monday is 1. */
  weekStart: wholeNumber(1, 7),
  hourCycle: z.literal([12, 24]),
  dateOrder: z.enum(['dmy', 'mdy', 'ymd']),
  /** The hours that calendars show. They widen for anything outside them. */
  firstHour: wholeNumber(0, 23),
  lastHour: wholeNumber(1, 24),
  doctorWord: word,
  doctorsWord: word,
  reasonRequired: z.boolean(),
  autoConfirm: z.boolean(),
  /** These six bind patients, and not staff. */
  minNoticeMinutes: wholeNumber(0, MINUTES_IN_30_DAYS),
  horizonDays: wholeNumber(1, LIMITS.rangeDays),
  cancelCutoffMinutes: wholeNumber(0, MINUTES_IN_30_DAYS),
  maxOpenRequests: wholeNumber(1, 1_000),
  /** Upcoming visits that one account has booked itself. A higher `maxOpenRequests` counts in its place. */
  maxUpcoming: wholeNumber(1, 1_000),
  maxPatientsPerAccount: wholeNumber(1, 1_000),
  noticeDelaySeconds: wholeNumber(0, 3_600),
  /** How many hours before an appointment each reminder goes. */
  reminderHours: z.array(wholeNumber(1, HOURS_IN_30_DAYS)).max(5, 'Set at most 5 reminders.'),
  requestExpiryHours: wholeNumber(1, HOURS_IN_30_DAYS),
  offerHoldMinutes: wholeNumber(5, MINUTES_IN_30_DAYS),
  /** The language of messages to a patient who has not chosen one. */
  language,
  /** For phone numbers that are typed without a country code. */
  country: z
    .string()
    .trim()
    .toUpperCase()
    .regex(/^([A-Z]{2})?$/, 'Enter two letters, like GB or DE.'),
  /** Texts go from the first of these hours until the last. */
  smsFirstHour: wholeNumber(6, 12),
  smsLastHour: wholeNumber(13, 22),
  requireTotp: z.boolean(),
  /** Staff are signed out after this long without activity. 0 turns that off. */
  staffIdleMinutes: wholeNumber(0, MINUTES_IN_30_DAYS).refine(
    (minutes) => minutes === 0 || minutes >= 5,
    'Enter 0, or at least 5 minutes.',
  ),
  /** The address of a video visit, with `{room}` in place of its own secret room. Empty for none. */
  videoUrl: line.refine(
    (text) => text === '' || isVideoTemplate(text),
    'Enter an https address with {room} in its path, like https://meet.example/{room}.',
  ),
  /** What patients must accept before they book. Empty for nothing. */
  consentText: note,
  /** How long the log of who has looked is kept. */
  accessLogMonths: wholeNumber(1, 120),
  /** Patients who have been away this long are erased. 0 turns that off. */
  retentionMonths: wholeNumber(0, 600).refine(
    (months) => months === 0 || months >= 6,
    'Enter 0, or at least 6 months.',
  ),
});
export type ClinicSettings = z.infer<typeof clinicSettings>;

export const clinic = clinicSettings.extend({
  version: z.number(),
  /** The server's clock. Clients use it in place of their own. */
  now: time,
  /** False while mail goes only to files, so that patients cannot get a code. */
  sendsMail: z.boolean(),
  sendsSms: z.boolean(),
});
export type Clinic = z.infer<typeof clinic>;

export const clinicChanges = clinicSettings.extend({ version }).partial();
export type ClinicChanges = z.infer<typeof clinicChanges>;

export const zoneQuery = clinicSettings.pick({ timeZone: true });

/** Other settings may come with it, so that one form is one action with one undo. */
export const zoneChange = clinicChanges.extend({
  ...zoneQuery.shape,
  /** Whether appointments and blocks keep their time on the clock, or their instant in UTC. */
  keep: z.enum(['clock-times', 'moments']),
});
export type ZoneChange = z.infer<typeof zoneChange>;

/** It counts only what lies ahead at a time when the clocks of the two zones differ. */
export const zonePreview = z.object({
  freeSlots: z.number(),
  appointments: z.number(),
  patients: z.number(),
  blocks: z.number(),
  /** Open offers to the waitlist, which keeping the moments withdraws. */
  offers: z.number(),
  /** The appointments whose clock time has already passed in the new zone. */
  passed: z.number(),
  /** The start of the next appointment, or else of a block or a free slot: now, and under each choice. */
  example: z
    .object({
      kind: z.enum(['appointment', 'slot', 'block']),
      now: time,
      clockTimes: time,
      moments: time,
    })
    .nullable(),
  /** Why the clock times cannot be kept, if they cannot. */
  clockTimesRefusal: z.string().nullable(),
});
export type ZonePreview = z.infer<typeof zonePreview>;

export const testMail = z.object({
  id: z.string(),
  recipient: z.string(),
  state: z.enum(['queued', 'sent', 'failed']),
  lastError: z.string().nullable(),
});
export type TestMail = z.infer<typeof testMail>;
