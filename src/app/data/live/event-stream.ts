import { signal } from '@angular/core';
import { type ChangeHint, PING_SECONDS } from '../../../contract/live';
import { type Changes, EVERYTHING } from './changes';

const RETRY_DELAYS = [500, 1_000, 2_000];
const LONGEST_RETRY_DELAY = 4_000;
/**
 * The reload after the first connection waits this long, so as not to slow the page's own loading.
 */
const FIRST_CATCH_UP = 1_500;
const LONGEST_SILENCE = PING_SECONDS * 2_500;

/** Keeps the server's event stream open while the tab is visible. */
export class EventStream {
  private readonly isLost = signal(false);
  readonly lost = this.isLost.asReadonly();

  private source: EventSource | undefined;
  private timer: number | undefined;
  private failures = 0;
  private wasOpen = false;

  constructor(private readonly onChanges: (changes: Changes) => void) {}

  /** Opens the stream anew, as whoever is signed in now. */
  open(): void {
    this.close();
    // Browsers allow six connections to a host, which hidden tabs would use up.
    if (document.hidden) return;

    this.source = new EventSource('api/events');
    this.source.onopen = () => {
      this.failures = 0;
      this.isLost.set(false);
      // Hints sent while the stream was closed are lost, so everything loads again.
      if (this.wasOpen) this.onChanges(EVERYTHING);
      else setTimeout(() => this.onChanges(EVERYTHING), FIRST_CATCH_UP);
      this.wasOpen = true;
    };
    this.source.onmessage = ({ data }: MessageEvent<string>) =>
      this.onChanges(JSON.parse(data) as ChangeHint);
    // A browser gives up for good on a proxy's error page, so retrying is our job.
    this.source.onerror = () => this.retry();
    this.source.addEventListener('ping', () => this.expectPing());
    this.expectPing();
  }

  retry(): void {
    this.close();
    // One failure may be a page being left, or a proxy that ends long requests.
    if (this.failures > 0) this.isLost.set(true);
    const delay = RETRY_DELAYS[this.failures++] ?? LONGEST_RETRY_DELAY;
    this.timer = window.setTimeout(() => this.open(), delay);
  }

  close(): void {
    clearTimeout(this.timer);
    this.source?.close();
  }

  private expectPing(): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.retry(), LONGEST_SILENCE);
  }
}
