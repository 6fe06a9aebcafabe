import type { Language } from '../../../contract/languages.js';
import type { Account } from '../../../contract/schemas/accounts.js';
import type { ClinicSettings } from '../../../contract/schemas/clinic.js';
import type { Wording } from '../../../contract/wording.js';
import type { Database, Engine } from '../database/connect.js';
import type { Db } from '../database/tables.js';
import type { ChangeFeed } from '../live/change-feed.js';
import { ClinicTime } from '../time/clinic-time.js';
import { findClinicRow, settingsOf, wordsOf } from './clinic-settings.js';

/** The time now, in UTC milliseconds. */
export type Clock = () => number;

/** What composing a message needs to know of the installation. */
export interface Sender {
  /** Where people reach the portal, ending in a slash. */
  publicUrl: URL;
  mailFrom: string;
  /** False while mail goes only to files that no patient can read. */
  sendsMail: boolean;
  sendsSms: boolean;
}

/** What the features say about themselves. The journal declares its members, and `app/` fills them in. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Catalog {}

/** What the whole server shares. */
export interface Context extends Database, Sender {
  clock: Clock;
  feed: ChangeFeed;
  catalog: Catalog;
  allowsPrivateWebhooks: boolean;
}

/** What a message or a link is about. One of the two is set. */
export interface Topic {
  appointmentId: string | null;
  offerId: string | null;
}

/** An account, or the holder of a link from a message, who is a patient with no account id. */
export interface Actor extends Account {
  /** With a `chainId`, it opens every visit of that series or plan. */
  link?: Topic & { patientId: string; chainId: string | null };
  /** Set for an API key, which acts as a manager. */
  key?: { readOnly: boolean };
}

/** What one query or operation works with. `actor` is null for a visitor, or the server itself. */
export interface Scope<Who extends Actor | null = Actor> {
  db: Db;
  engine: Engine;
  catalog: Catalog;
  actor: Who;
  now: number;
  clinic: Readonly<ClinicSettings>;
  clinicVersion: number;
  time: ClinicTime;
  language: Language;
  words: Wording;
}

export type OpenScope = Scope<Actor | null>;

export async function scopeOf<Who extends Actor | null>(
  { db, engine, catalog, clock }: Pick<Context, 'db' | 'engine' | 'catalog' | 'clock'>,
  actor: Who,
  language: Language = 'en',
): Promise<Scope<Who>> {
  const row = await findClinicRow(db);
  const clinic = settingsOf(row);
  return {
    db,
    engine,
    catalog,
    clinicVersion: row.version,
    actor,
    clinic,
    now: clock(),
    time: ClinicTime.in(clinic.timeZone),
    language,
    words: wordsOf(clinic, language),
  };
}

export function inLanguage(scope: OpenScope, language: Language): OpenScope {
  const { db, engine, catalog, actor, now, clinic, clinicVersion, time } = scope;
  return {
    db,
    engine,
    catalog,
    actor,
    now,
    clinic,
    clinicVersion,
    time,
    language,
    words: wordsOf(clinic, language),
  };
}

/** An instant for a message: Mon 7 Jun, 9:30 am. */
export function whenIn({ time, words }: OpenScope, instant: number): string {
  return words.shortMoment(time.format(instant));
}
