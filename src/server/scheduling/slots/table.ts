import { mayEditSlots, runsCalendar } from '../../../contract/permissions.js';
import { INTERNAL } from '../../journal/columns.js';
import type { TableDefinition } from '../../journal/define-table.js';
import type { Span, Versioned } from '../../platform/database/tables.js';
import { whenIn } from '../../platform/scope/context.js';
import { takeBackGenerated } from './keep-generated.js';
import { revertSlots } from './revert.js';

export interface SlotRow extends Versioned, Span {
  resourceId: string;
}

declare module '../../platform/database/tables.js' {
  interface JournalledTables {
    slots: SlotRow;
  }
}

export const slotTable: TableDefinition<'slots'> = {
  name: 'slots',
  noun: 'That slot',
  // The label of an entry says all that there is to say about a slot.
  columns: { resourceId: INTERNAL, start: INTERNAL, end: INTERNAL },
  reloads: () => 'calendar',
  lockedBy: ['resourceId'],
  mayChange: (actor, { resourceId }) => mayEditSlots(actor, resourceId),
  explainConflict(scope, { before, after }, current) {
    const { start = 0, resourceId = '' } = after ?? before ?? {};
    const when = whenIn(scope, start);
    if (!runsCalendar(scope.actor, resourceId)) return `${when} is no longer on offer.`;
    return `The slot on ${when} has since been ${current ? 'moved' : 'deleted'}.`;
  },
  prepareRevert: (write, { seq }, changes) => takeBackGenerated(write, seq, changes),
  revertAll: (write, _entry, changes) => revertSlots(write, changes),
};
