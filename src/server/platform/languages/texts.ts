/** What the server says to patients. A language that lacks a text does not compile. */
import type { Language } from '../../../contract/languages.js';
import type { MessageKind, SeriesKind } from '../../../contract/messages.js';
import type { ProblemCode } from '../../../contract/problem.js';
import type { Canceller } from '../../../contract/status.js';
import { de } from './de.js';
import { en } from './en.js';
import { es } from './es.js';

export interface Texts {
  /** A headline, and what to do next. `until` is the end of an offer's hold. */
  headlines(words: { doctor: string; until: string }): Record<MessageKind, [string, string]>;
  /** For two visits or more. `more` counts those that a text leaves out, and keeps to the GSM alphabet. */
  series: {
    headlines(count: number): Record<SeriesKind, [string, string]>;
    more(count: number): string;
  };
  /** These and `proposal` go into texts as they are, so they keep to the GSM alphabet. */
  cancelledBy: Record<Canceller, string>;
  proposal: Record<'intro' | 'notHeld', string>;
  /** Replacements, in SMS only, for words with letters outside the GSM alphabet. */
  inTexts?: Record<string, string>;
  facts: Record<
    | 'patient'
    | 'with'
    | 'when'
    | 'where'
    | 'how'
    | 'directions'
    | 'phone'
    | 'message'
    | 'clinicTime'
    | 'notConfirmed'
    | 'former'
    | 'due'
    | 'atHome',
    string
  >;
  links: Record<'change' | 'confirmOrChange' | 'chooseAgain' | 'answer' | 'book' | 'join', string>;
  /** In place of an address. These go into texts as they are, so they keep to the GSM alphabet. */
  modes: Record<'phone' | 'video', string>;
  /** What will happen in a visit that is not in person. `contactUs` follows `noNumber`. */
  remote: Record<'noNumber' | 'joinByLink' | 'linkToCome' | 'linkOnAccepting', string> & {
    willCall(phone: string): string;
  };
  eventTitle(names: { patient: string; doctor: string }): string;
  code(facts: { clinic: string; code: string; minutes: number }): {
    subject: string;
    paragraphs: string[];
  };
  /** A record has joined an online account. `contactUs` follows it. */
  newAccount(facts: { clinic: string; patient: string; account: string }): {
    subject: string;
    paragraphs: string[];
  };
  /** `phone` is empty if the clinic has given no number. */
  contactUs(phone: string): string;
}

/** The refusals that a patient can meet on a page. */
type PatientProblem = Extract<
  ProblemCode,
  | 'sign-in-required'
  | 'wrong-credentials'
  | 'not-found'
  | 'slot-taken'
  | 'patient-busy'
  | 'illegal-status'
  | 'stale-version'
  | 'already-exists'
  | 'in-the-past'
  | 'too-soon'
  | 'too-far-ahead'
  | 'past-cutoff'
  | 'too-many-open'
  | 'too-many-upcoming'
  | 'too-many-people'
  | 'changed-since'
  | 'offer-closed'
  | 'out-of-order'
  | 'invalid-input'
  | 'link-expired'
  | 'too-many-requests'
  | 'server-error'
  | 'unavailable'
>;

/** The actions that a patient finds in their history. */
type PatientAction =
  | 'request'
  | 'cancel'
  | 'reschedule'
  | 'attend'
  | 'accept-offer'
  | 'accept-proposal'
  | 'decline-proposal'
  | 'follow-up'
  | 'join-waitlist'
  | 'leave-waitlist';

/** Texts that only other languages need. The English ones are written in the code that uses them, with more detail. */
export interface Translation extends Texts {
  problems: Record<PatientProblem | 'other', string>;
  /** For bad input, by field. */
  fields: Record<'email' | 'code' | 'name' | 'phone' | 'reason' | 'from' | 'to' | 'timeTo', string>;
  history(visit: string): Record<PatientAction, string>;
}

export const TRANSLATIONS: Record<Exclude<Language, 'en'>, Translation> = { es, de };

export const TEXTS: Record<Language, Texts> = { en, ...TRANSLATIONS };
