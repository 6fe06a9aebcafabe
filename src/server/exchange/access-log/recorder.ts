/**
 * Notes who has looked at what. A read only adds to a map, which is written once a second, so that it waits
 * for neither the disk nor a long write. A server that is killed loses that last second.
 */
import { batchesOf } from '../../platform/database/batches.js';
import type { Database } from '../../platform/database/connect.js';
import { lockKey, serially } from '../../platform/database/transaction.js';
import type { Clock } from '../../platform/scope/context.js';
import { fold, isRepeatOf, type Look, type Noted, storeLooks } from './store.js';

declare module '../../platform/scope/context.js' {
  interface Context {
    accessLog: AccessRecorder;
  }
}

const WRITE_DELAY = 1_000;

export class AccessRecorder {
  /** `buildApp` replaces this with a function that logs the error. */
  onError: (error: Error) => void = () => undefined;

  private noted = new Map<string, Noted[]>();
  private timer: NodeJS.Timeout | undefined;
  private writing: Promise<void> = Promise.resolve();

  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  note(accountId: string, look: Look): void {
    const now = this.clock();
    this.add({ ...look, accountId, at: now, lastAt: now });
  }

  /** Resolves when everything that has been noted is in the database. */
  flush(): Promise<void> {
    const write = (): Promise<void> => this.write();
    return (this.writing = this.writing.then(write, write));
  }

  async close(): Promise<void> {
    await this.flush().catch(this.onError);
    clearTimeout(this.timer);
  }

  private add(look: Noted): void {
    const key = `${look.accountId} ${look.what} ${look.about?.id ?? ''}`;
    const earlier = this.noted.get(key) ?? [];
    const last = earlier.at(-1);
    if (last && isRepeatOf(last, look)) fold(last, look);
    else this.noted.set(key, [...earlier, look]);
    this.timer ??= setTimeout(() => void this.flush().catch(this.onError), WRITE_DELAY).unref();
  }

  private async write(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const looks = [...this.noted.values()].flat();
    this.noted = new Map();
    try {
      for (const batch of batchesOf(looks))
        await serially(
          this.database,
          (db) => storeLooks({ ...this.database, db }, batch),
          lockKey('access-log'),
        );
    } catch (error) {
      // Keep the looks for the next try. Any that were stored already will count as repeats, and not be logged twice.
      for (const look of looks) this.add(look);
      throw error;
    }
  }
}
