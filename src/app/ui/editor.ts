import { computed, type Signal, signal, type WritableSignal } from '@angular/core';
import { sameJson } from '../data/live/live-query';
import { Submission } from './submission';

/**
 * A form on a record that others may edit too. It ignores their changes until a save is refused as
 * stale, and then loads their version. Untouched fields take their values. A field that both
 * changed keeps what was typed, and shows the other value as its error.
 */
export class Editor<Saved, Values extends object> extends Submission {
  readonly fields: { [Key in keyof Values]: WritableSignal<Values[Key]> };
  /** The record whose version a save should send. */
  readonly record: Signal<Saved>;
  readonly isChanged = computed(() => this.keys.some((key) => this.isEdited(key)));

  private readonly keys: (keyof Values)[];
  private readonly base: WritableSignal<Saved>;
  private readonly theirs = signal<Record<string, unknown>>({});

  constructor(
    record: Saved,
    private readonly valuesOf: (record: Saved) => Values,
    private readonly reload: (record: Saved) => Promise<Saved | undefined>,
  ) {
    super();
    this.base = signal(record);
    this.record = this.base.asReadonly();
    const entries = Object.entries(valuesOf(record));
    this.keys = entries.map(([key]) => key as keyof Values);
    this.fields = Object.fromEntries(
      entries.map(([key, value]) => [key, signal(value)]),
    ) as typeof this.fields;
  }

  values(): Values {
    return Object.fromEntries(this.keys.map((key) => [key, this.fields[key]()])) as Values;
  }

  isEdited(key: keyof Values): boolean {
    return !isSame(this.fields[key](), this.valuesOf(this.record())[key]);
  }

  override errorFor(field: string): string | undefined {
    const error = super.errorFor(field);
    if (error || !(field in this.theirs())) return error;
    const value = this.theirs()[field];
    return (typeof value === 'string' && value && !field.endsWith('Id')) ||
      typeof value === 'number'
      ? $localize`Someone else has just changed this to “${value}:value:”. Saving replaces that.`
      : $localize`Someone else has just changed this too. Saving replaces that.`;
  }

  override async run(send: () => Promise<unknown>): Promise<void> {
    this.theirs.set({});
    await super.run(send);
    if (this.problem()?.code !== 'stale-version') return;
    const current = await this.reload(this.record()).catch(() => undefined);
    if (current) this.rebase(current);
  }

  rebase(current: Saved): void {
    const [old, next] = [this.valuesOf(this.record()), this.valuesOf(current)];
    const theirs: Record<string, unknown> = {};
    for (const key of this.keys) {
      if (!this.isEdited(key)) this.fields[key].set(next[key]);
      else if (!isSame(old[key], next[key]) && !isSame(this.fields[key](), next[key]))
        theirs[String(key)] = next[key];
    }
    this.theirs.set(theirs);
    this.base.set(current);
  }
}

/** Ignores spaces around text, since the server trims them. */
function isSame(a: unknown, b: unknown): boolean {
  return typeof a === 'string' && typeof b === 'string' ? a.trim() === b.trim() : sameJson(a, b);
}
