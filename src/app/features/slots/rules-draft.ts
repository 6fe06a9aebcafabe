import { computed, signal, type WritableSignal } from '@angular/core';
import type { SlotRules } from '../../../contract/schemas/slot-rules';
import { sameJson } from '../../data/live/live-query';

/** The rules that make sense only together. */
const PARTS = {
  site: ['siteId'],
  label: ['label'],
  places: ['places'],
  audience: ['online', 'release'],
  types: ['visitTypeIds'],
} as const;
export type RulePart = keyof typeof PARTS;

/** New rules for slots that may differ now. Only the ticked parts are set, and editing one ticks it. */
export class RulesDraft {
  readonly ticked = signal<ReadonlySet<RulePart>>(new Set());
  readonly rules: WritableSignal<SlotRules>;

  /** Undefined while nothing is ticked. */
  readonly changes = computed((): Partial<SlotRules> | undefined => {
    const keys = [...this.ticked()].flatMap((part) => [...PARTS[part]]);
    if (keys.length === 0) return undefined;
    return Object.fromEntries(keys.map((key) => [key, this.rules()[key]]));
  });

  constructor(rules: SlotRules) {
    this.rules = signal(rules);
  }

  edit(rules: SlotRules): void {
    const edited = (Object.keys(PARTS) as RulePart[]).filter((part) =>
      PARTS[part].some((key) => !sameJson(rules[key], this.rules()[key])),
    );
    this.ticked.update((parts) => new Set([...parts, ...edited]));
    this.rules.set(rules);
  }

  toggle(part: RulePart): void {
    const parts = new Set(this.ticked());
    if (!parts.delete(part)) parts.add(part);
    this.ticked.set(parts);
  }
}
