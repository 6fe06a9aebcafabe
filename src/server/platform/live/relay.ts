/** Carries hints between the servers that share a PostgreSQL database. */
import { sql } from 'kysely';
import pg from 'pg';
import { sendPrepared } from '../database/pipeline.js';
import type { Db } from '../database/tables.js';
import { ANYONE, type ChangeFeed, EVERY_CALENDAR, type Published } from './change-feed.js';

export const LISTENER_NAME = 'daybook-listener';
const CHANNEL = 'daybook';
/** PostgreSQL takes 8,000 bytes. */
const LONGEST_PAYLOAD = 7_000;
const RETRY_MILLIS = 500;
const HEARTBEAT_MILLIS = 10_000;
const EVERYTHING: Published = {
  calendars: [EVERY_CALENDAR],
  clinic: true,
  patients: true,
  authorId: ANYONE,
};

/** Call it in the write's transaction: the hint then goes exactly when the write commits, however late. */
export async function notifyOthers(
  db: Db,
  { id: from }: ChangeFeed,
  hint: Published,
): Promise<void> {
  const whole = JSON.stringify({ from, hint });
  const payload =
    whole.length > LONGEST_PAYLOAD
      ? JSON.stringify({ from, hint: { ...hint, calendars: [EVERY_CALENDAR] } })
      : whole;
  await sendPrepared(db, sql`select pg_notify(${CHANNEL}, ${payload})`.compile(db));
}

export class Relay {
  private client: pg.Client | undefined;
  private timer: NodeJS.Timeout | undefined;
  private hasMissed = false;

  constructor(
    private readonly connectionString: string,
    private readonly feed: ChangeFeed,
    private readonly onLost: (error: Error) => void,
  ) {}

  /** Resolves after the first try. It keeps trying until it is stopped. */
  async start(): Promise<void> {
    const client = (this.client = new pg.Client({
      connectionString: this.connectionString,
      application_name: LISTENER_NAME,
      connectionTimeoutMillis: HEARTBEAT_MILLIS,
      query_timeout: HEARTBEAT_MILLIS,
    }));
    const retry = (error: Error): void => {
      if (this.client !== client) return;
      if (!this.hasMissed) this.onLost(error);
      this.hasMissed = true;
      this.stop();
      this.timer = setTimeout(() => void this.start(), RETRY_MILLIS);
    };
    client.on('error', retry).on('notification', ({ payload = '' }) => {
      try {
        const { from, hint } = JSON.parse(payload) as { from: string; hint: Published };
        if (from !== this.feed.id) this.feed.publish(hint);
      } catch {
        // Anyone with the database can notify, as an operator may after a change by hand.
        this.feed.publish(EVERYTHING);
      }
    });
    try {
      await client.connect();
      await client.query(`listen ${CHANNEL}`);
    } catch (error) {
      return retry(error as Error);
    }
    if (this.client !== client) return;
    // A connection that only listens would never notice a network that has gone silent.
    this.timer = setInterval(() => void client.query('select 1').catch(retry), HEARTBEAT_MILLIS);
    if (this.hasMissed) this.feed.publish(EVERYTHING);
    this.hasMissed = false;
  }

  stop(): void {
    clearTimeout(this.timer);
    this.client?.end().catch(() => undefined);
    this.client = undefined;
  }
}
