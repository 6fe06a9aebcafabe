import type { Language } from '../../../contract/languages.js';
import type { Account } from '../../../contract/schemas/accounts.js';
import type { ClinicSettings } from '../../../contract/schemas/clinic.js';
import { Wording } from '../../../contract/wording.js';
import { findClinicRow, settingsOf } from '../../directory/clinic/queries.js';
import type { AccessRecorder } from '../../exchange/access-log/recorder.js';
import type { Database, Engine } from '../database/connect.js';
import type { Db, Topic } from '../database/tables.js';
import type { ChangeFeed } from '../live/change-feed.js';
import { ClinicTime } from '../time/clinic-time.js';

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

/** What the whole server shares. */
export interface Context extends Database, Sender {
  clock: Clock;
  feed: ChangeFeed;
  accessLog: AccessRecorder;
  allowsPrivateWebhooks: boolean;
}

/** An account, or the holder of a link from a message, who is a patient with no account id. */
export interface Actor extends Account {
  link?: Topic & { patientId: string };
  /** Set for an API key, which acts as a manager. */
  key?: { readOnly: boolean };
}

/** What one query or operation works with. `actor` is null for a visitor, or the server itself. */
export interface Scope<Who extends Actor | null = Actor> {
  db: Db;
  engine: Engine;
  actor: Who;
  now: number;
  clinic: ClinicSettings & { version: number };
  time: ClinicTime;
  language: Language;
  words: Wording;
}

export type OpenScope = Scope<Actor | null>;

/** What follows from the settings, which nearly every request finds as the one before did. */
let last: ({ key: string } & Pick<Scope, 'clinic' | 'words'>) | undefined;

export async function scopeOf<Who extends Actor | null>(
  { db, engine, clock }: Pick<Context, 'db' | 'engine' | 'clock'>,
  actor: Who,
  language: Language = 'en',
): Promise<Scope<Who>> {
  const row = await findClinicRow(db);
  const key = `${row.version} ${language} ${row.settings}`;
  if (key !== last?.key) {
    const clinic = { ...settingsOf(row), version: row.version };
    last = { key, clinic, words: new Wording(clinic, language) };
  }
  const { clinic, words } = last;
  return {
    db,
    engine,
    actor,
    clinic,
    now: clock(),
    time: ClinicTime.in(clinic.timeZone),
    language,
    words,
  };
}

export function inLanguage(scope: OpenScope, language: Language): OpenScope {
  const { db, engine, actor, now, clinic, time } = scope;
  return { db, engine, actor, now, clinic, time, language, words: new Wording(clinic, language) };
}

/** An instant for a message: Mon 7 Jun, 9:30 am. */
export function whenIn({ time, words }: OpenScope, instant: number): string {
  return words.shortMoment(time.format(instant));
}
