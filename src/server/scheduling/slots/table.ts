import { mayEditSlots, runsCalendar } from '../../../contract/permissions.js';
import { FIRST_SITE } from '../../../contract/sites.js';
import { INTERNAL } from '../../journal/columns.js';
import type { TableDefinition } from '../../journal/define-table.js';
import type { Flag, Span, Versioned } from '../../platform/database/tables.js';
import { whenIn } from '../../platform/scope/context.js';
import { hasSameTime } from '../free-time/spans.js';
import { takeBackGenerated } from './keep-generated.js';
import { revertSlots } from './revert.js';
import { hasSameRules, NO_RULES } from './rows.js';

export interface RuleColumns {
  siteId: string;
  label: string;
  visitTypeIds: string | null;
  online: Flag;
  release: string | null;
  places: number;
}

export interface SlotRow extends Versioned, Span, RuleColumns {
  /** The instant that `release` comes to, or 0. It is stored so that a query can compare it. */
  opensAt: number;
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
  columns: {
    resourceId: INTERNAL,
    start: INTERNAL,
    end: INTERNAL,
    siteId: { ...INTERNAL, addedAs: FIRST_SITE },
    label: { ...INTERNAL, addedAs: '' },
    visitTypeIds: { ...INTERNAL, addedAs: null },
    online: { ...INTERNAL, addedAs: 1 },
    release: { ...INTERNAL, addedAs: null },
    opensAt: { ...INTERNAL, addedAs: 0 },
    places: { ...INTERNAL, addedAs: 1 },
  },
  abridged(row) {
    const { id, version, resourceId, start, end } = row;
    return hasSameRules(row, NO_RULES) ? { id, version, resourceId, start, end } : row;
  },
  reloads: () => 'calendar',
  lockedBy: ['resourceId'],
  mayChange: (actor, { resourceId }) => mayEditSlots(actor, resourceId),
  explainConflict(scope, { before, after }, current) {
    const { start = 0, resourceId = '' } = after ?? before ?? {};
    const when = whenIn(scope, start);
    if (!runsCalendar(scope.actor, resourceId)) return `${when} is no longer on offer.`;
    if (current && after && hasSameTime(current, after))
      return `The rules of the slot on ${when} have since been changed.`;
    return `The slot on ${when} has since been ${current ? 'moved' : 'deleted'}.`;
  },
  prepareRevert: (write, { seq }, changes) => takeBackGenerated(write, seq, changes),
  revertAll: (write, _entry, changes) => revertSlots(write, changes),
};
