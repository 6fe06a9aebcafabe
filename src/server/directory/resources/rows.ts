import type { NewResource, ResourceChanges } from '../../../contract/schemas/resources.js';
import { DEFAULT_SHIFTS, DEFAULT_SLOT_MINUTES } from '../../../contract/shifts.js';
import { withValues } from '../../journal/changes.js';
import { newRow } from '../../journal/write.js';
import { flagOf } from '../../platform/database/tables.js';
import type { ResourceRow } from './table.js';

export function columnsOf(input: ResourceChanges): Partial<ResourceRow> {
  const { name, title, departmentId, slotMinutes, gapMinutes, keepWeeks, shifts, online } = input;
  return {
    name,
    title,
    departmentId,
    slotMinutes,
    gapMinutes,
    keepWeeks,
    shifts: JSON.stringify(shifts),
    online: flagOf(online),
  };
}

export function newResourceRow(input: NewResource, accountId: string | null): ResourceRow {
  const defaults = newRow<'resources'>({
    kind: input.kind,
    name: input.name,
    title: '',
    departmentId: null,
    accountId,
    slotMinutes: DEFAULT_SLOT_MINUTES,
    gapMinutes: 0,
    shifts: JSON.stringify(DEFAULT_SHIFTS),
    keepWeeks: 0,
    online: 1,
    archived: 0,
  });
  return withValues(defaults, columnsOf(input));
}
