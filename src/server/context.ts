import type { Account } from '../contract/schemas/accounts.js';
import type { ClinicSettings } from '../contract/schemas/clinic.js';
import { Wording } from '../contract/wording.js';
import { findClinicRow, settingsOf } from './clinic/queries.js';
import type { Database, Engine } from './database/connect.js';
import type { Db } from './database/tables.js';
import type { ChangeFeed } from './live/change-feed.js';
import { ClinicTime } from './time/clinic-time.js';

/** The time now, in UTC milliseconds. */
export type Clock = () => number;

/** What the whole server shares. */
export interface Context extends Database {
  clock: Clock;
  feed: ChangeFeed;
  /** Where people reach the portal, ending in a slash. */
  publicUrl: URL;
  /** False while mail goes only to files that no patient can read. */
  sendsMail: boolean;
}

/** What one query or operation works with. `actor` is null for a visitor, or the server itself. */
export interface Scope<Actor extends Account | null = Account> {
  db: Db;
  engine: Engine;
  actor: Actor;
  now: number;
  clinic: ClinicSettings & { version: number };
  time: ClinicTime;
  words: Wording;
}

export type OpenScope = Scope<Account | null>;

export async function scopeOf<Actor extends Account | null>(
  { db, engine, clock }: Pick<Context, 'db' | 'engine' | 'clock'>,
  actor: Actor,
): Promise<Scope<Actor>> {
  const row = await findClinicRow(db);
  const clinic = { ...settingsOf(row), version: row.version };
  return {
    db,
    engine,
    actor,
    clinic,
    now: clock(),
    time: ClinicTime.in(clinic.timeZone),
    words: new Wording(clinic),
  };
}

/** An instant for a message: Mon 7 Jun, 9:30 am. */
export function whenIn({ time, words }: OpenScope, instant: number): string {
  return words.shortMoment(time.format(instant));
}
