import { setImmediate } from 'node:timers/promises';

/** Runs a job in the background, at intervals and whenever it is woken, but never twice at once. */
export class Worker {
  private timer: NodeJS.Timeout | undefined;
  private running: Promise<void> | undefined;
  private again = false;

  /** `job` returns true if more work may be waiting. */
  constructor(
    private readonly job: () => Promise<boolean>,
    private readonly interval: number,
    private readonly onError: (error: Error) => void,
  ) {}

  start(): void {
    this.timer = setInterval(() => this.wake(), this.interval);
    this.wake();
  }

  wake(): void {
    if (!this.timer) return;
    this.again = true;
    this.running ??= this.run().finally(() => (this.running = undefined));
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    this.timer = undefined;
    await this.running;
  }

  private async run(): Promise<void> {
    while (this.again && this.timer) {
      this.again = false;
      try {
        if (await this.job()) this.again = true;
        // SQLite answers without a pause, so a long backlog would otherwise shut requests out.
        await setImmediate();
      } catch (error) {
        this.onError(error as Error);
      }
    }
  }
}
