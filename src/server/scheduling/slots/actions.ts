import { findResource } from '../../directory/resources/queries.js';
import { type Change, redoneRows } from '../../journal/changes.js';
import { defineActions } from '../../journal/define-actions.js';
import { counted, type LabelParts } from '../../journal/labels.js';
import type { Write } from '../../journal/write.js';
import { assertNotArchived } from '../../platform/problems/problem.js';
import { ifOnlyResized } from './resized.js';
import { revertGeneration, revertOneSlot } from './revert.js';

/** " for Dr Example", or nothing if the calendar is the reader's own. */
export function forWhom({ scope, entry, resource }: LabelParts): string {
  return entry.resourceId && entry.resourceId === scope.actor.resourceId ? '' : ` for ${resource}`;
}

function slotsIn(parts: LabelParts): string {
  return `${counted(parts.entry.rowCount, 'slot')}${forWhom(parts)}, ${parts.range}`;
}

async function assertCalendarsInUse({ db }: Write, changes: Change[]): Promise<void> {
  for (const id of new Set(redoneRows('slots', changes).map(({ resourceId }) => resourceId)))
    assertNotArchived(await findResource(db, id));
}

export const slotActions = defineActions({
  generate: {
    subject: 'slots',
    label: (parts) => `Generate ${slotsIn(parts)}`,
    undo: { checkRedo: assertCalendarsInUse, revert: revertGeneration },
  },
  'keep-generated': { subject: 'slots', label: (parts) => `Generate ${slotsIn(parts)}` },
  'add-shift': {
    subject: 'slots',
    label: (parts) => `Add an extra shift of ${slotsIn(parts)}`,
    undo: { checkRedo: assertCalendarsInUse, revert: revertGeneration },
  },
  'change-rules': {
    subject: 'slots',
    label: (parts) => `Change the rules of ${slotsIn(parts)}`,
    undo: {},
  },
  clear: { subject: 'slots', label: (parts) => `Delete ${slotsIn(parts)}`, undo: {} },
  'add-slot': {
    subject: 'slots',
    label: (parts) => `Add a slot${forWhom(parts)}, ${parts.when}`,
    undo: { checkRedo: assertCalendarsInUse, revert: revertOneSlot },
  },
  'move-slot': {
    subject: 'slots',
    label: (parts) => `Move a slot${forWhom(parts)} to ${parts.when}`,
    recordedAs: ifOnlyResized('slots', 'resize-slot'),
    undo: { revert: revertOneSlot },
  },
  'resize-slot': {
    subject: 'slots',
    label: (parts) => `Change the length of a slot${forWhom(parts)}, ${parts.when}`,
    undo: { revert: revertOneSlot },
  },
  'delete-slot': {
    subject: 'slots',
    label: (parts) => `Delete a slot${forWhom(parts)}, ${parts.when}`,
    undo: {},
  },
});
