import type { Account } from '../contract/schemas/accounts.js';
import type { Database } from './database/connect.js';
import type { ClinicRow, Db } from './database/tables.js';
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
}

/** What one query or operation works with. `actor` is null for a visitor, or the server itself. */
export interface Scope<Actor extends Account | null = Account> {
  db: Db;
  actor: Actor;
  now: number;
  clinic: ClinicRow;
  time: ClinicTime;
}

export type OpenScope = Scope<Account | null>;

export async function scopeOf<Actor extends Account | null>(
  { db, clock }: Pick<Context, 'db' | 'clock'>,
  actor: Actor,
): Promise<Scope<Actor>> {
  const clinic = await db.selectFrom('clinic').selectAll().executeTakeFirstOrThrow();
  return { db, actor, clinic, now: clock(), time: ClinicTime.in(clinic.timeZone) };
}
