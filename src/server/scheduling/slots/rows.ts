/** A slot's rules, between the API's form and the row's. */
import type { Release, SlotRules } from '../../../contract/schemas/slot-rules.js';
import { rulesOfShift } from '../../../contract/shifts.js';
import { addDays } from '../../../contract/wall-clock.js';
import { withValues } from '../../journal/changes.js';
import { sequentialId } from '../../platform/database/ids.js';
import { flagOf } from '../../platform/database/tables.js';
import type { ClinicTime } from '../../platform/time/clinic-time.js';
import type { Placed } from '../free-time/spans.js';
import type { RuleColumns, SlotRow } from './table.js';

export type PlannedSlot = Omit<SlotRow, 'id' | 'version'>;

export function ruleColumnsOf(rules: SlotRules): RuleColumns {
  const { siteId, label, visitTypeIds, online, release, places } = rules;
  return {
    siteId,
    label,
    visitTypeIds: visitTypeIds && JSON.stringify([...new Set(visitTypeIds)].sort()),
    online: flagOf(online),
    release: release && JSON.stringify({ daysBefore: release.daysBefore, at: release.at }),
    places,
  };
}

export const NO_RULES = ruleColumnsOf(rulesOfShift({}));

const RULE_COLUMNS = Object.keys(NO_RULES) as (keyof RuleColumns)[];

export function rulesOfSlot({
  siteId,
  label,
  visitTypeIds,
  online,
  release,
  places,
}: RuleColumns): SlotRules {
  return {
    siteId,
    label,
    visitTypeIds: visitTypeIds === null ? null : (JSON.parse(visitTypeIds) as string[]),
    online: online === 1,
    release: release === null ? null : (JSON.parse(release) as Release),
    places,
  };
}

export function hasSameRules(a: RuleColumns, b: RuleColumns): boolean {
  return RULE_COLUMNS.every((key) => a[key] === b[key]);
}

export function plannedSlot(
  time: ClinicTime,
  { resourceId, start, end }: Placed,
  rules = NO_RULES,
): PlannedSlot {
  const { siteId, label, visitTypeIds, online, release, places } = rules;
  const opensAt = release === null ? 0 : releaseOf(time, start, JSON.parse(release) as Release);
  return { resourceId, start, end, siteId, label, visitTypeIds, online, release, places, opensAt };
}

function releaseOf(time: ClinicTime, start: number, { daysBefore, at }: Release): number {
  return time.instantOf(`${addDays(time.dateAt(start), -daysBefore)}T${at}:00`);
}

/** The slot with other values, and its release worked out anew. */
export function changedSlot(
  time: ClinicTime,
  slot: SlotRow,
  values: Partial<Placed & RuleColumns>,
): SlotRow {
  const changed = withValues<SlotRow>(slot, values);
  return { ...changed, ...plannedSlot(time, changed, changed) };
}

export function newSlotRow(slot: PlannedSlot): SlotRow {
  return { id: sequentialId(), version: 1, ...slot };
}
