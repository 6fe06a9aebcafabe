import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { ENTRY_HEADER } from '../src/contract/live.js';
import { faultsIn } from '../src/server/app/integrity/check.js';
import type { Database } from '../src/server/platform/database/connect.js';
import type { Remote } from '../src/server/testing/remote.js';

const MOST_TRIES = 1_200;

/** What the clients were told, to hold against what the database has in the end. */
export class Ledger {
  readonly entryIds = new Set<string>();
  readonly counts = { written: 0, refused: 0, retried: 0, 'had landed': 0 };
  private readonly versions = new Map<string, number>();
  /** When each write that needed several tries was last sent. */
  private readonly resentAt = new Map<string, number>();
  private readonly surprises: string[] = [];

  constructor(private readonly urls: string[]) {}

  /** Repeats a request under one key, on any server, until it gets an answer. */
  async ask(who: Remote, method: string, path: string, body?: object) {
    const key = randomUUID();
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      who.url = this.urls[(key.charCodeAt(0) + tries) % this.urls.length];
      const sentAt = Date.now();
      const answer = await who
        .send(method, path, body, { 'idempotency-key': key })
        .catch(() => undefined);
      // A kill seldom falls between a commit and its answer, so one answer in sixteen is also lost on the way.
      const isLost = tries === 0 && method !== 'GET' && key.endsWith('0');
      if (answer && answer.status !== 503 && !isLost) {
        // A doctor's appointment may have just gone to a colleague.
        const isRace =
          answer.status === 409 || (answer.status === 404 && path.startsWith('appointments/'));
        if (answer.status >= 400 && !isRace)
          this.surprises.push(`${method} ${path} gave ${JSON.stringify(answer.body)}`);
        if (method !== 'GET') this.note(answer, tries > 0 ? sentAt : undefined);
        return answer.status < 300 ? answer.body : undefined;
      }
      await setTimeout(100);
    }
    throw new Error(`${method} ${path} was never answered.`);
  }

  private note({ headers, body }, resentAt: number | undefined) {
    const entryId = headers.get(ENTRY_HEADER);
    if (resentAt) this.counts.retried++;
    if (!entryId) return void this.counts.refused++;
    this.counts.written++;
    this.entryIds.add(entryId);
    if (resentAt) this.resentAt.set(entryId, resentAt);
    if (body?.patientId && body.status)
      this.versions.set(body.id, Math.max(body.version, this.versions.get(body.id) ?? 0));
  }

  /** Every request was repeated until it was answered, so the journal must hold exactly the answered writes. */
  async faultsIn(database: Database, afterSeq: number) {
    const { db } = database;
    const entries = await db
      .selectFrom('journal')
      .select(['id', 'at'])
      .where('seq', '>', afterSeq)
      .where('accountId', 'is not', null)
      .execute();
    const stored = new Set(entries.map(({ id }) => id));
    const versions = new Map(
      (await db.selectFrom('appointments').select(['id', 'version']).execute()).map(
        ({ id, version }) => [id, version],
      ),
    );
    this.counts['had landed'] = entries.filter(
      ({ id, at }) => at < (this.resentAt.get(id) ?? 0),
    ).length;
    return [
      ...[...this.entryIds]
        .filter((id) => !stored.has(id))
        .map((id) => `An answered write is lost: ${id}`),
      ...[...this.versions]
        .filter(([id, version]) => (versions.get(id) ?? 0) < version)
        .map(([id]) => `An answered write is lost: appointment ${id}`),
      ...[...stored]
        .filter((id) => !this.entryIds.has(id))
        .map((id) => `A write happened twice, or was refused: ${id}`),
      ...(await faultsIn(database)),
      ...this.surprises,
    ];
  }
}
