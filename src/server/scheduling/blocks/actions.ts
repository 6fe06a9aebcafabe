import { sql } from 'kysely';
import { capitalised } from '../../../contract/wording.js';
import { defineActions } from '../../journal/define-actions.js';
import { counted, type LabelParts } from '../../journal/labels.js';
import { checkMoves } from '../booking/redo-checks.js';
import { forWhom } from '../slots/actions.js';

/** Labels leave out a block's title, which may be private. */
function blockIn(parts: LabelParts): string {
  const { resourceId, rowCount } = parts.entry;
  const noun = resourceId ? 'block' : 'closure';
  return `${rowCount > 1 ? counted(rowCount, noun) : `a ${noun}`}${resourceId ? forWhom(parts) : ''}, ${parts.range}`;
}

/** An undo has the cancelled row before its change, and the action itself after. */
const isCancelled = sql`coalesce("before", '') || coalesce("after", '') like '%"status":"cancelled"%'`;
const ofVisits = sql`"tableName" = 'appointments'`;
const tallies = [
  sql<number>`count(distinct "patientId") filter (where ${ofVisits} and not (${isCancelled}))`,
  sql<number>`count(distinct "rowId") filter (where ${ofVisits} and ${isCancelled})`,
];

/** What it did to patients comes first, since a button may cut the label short. */
function withPatients(verb: string, parts: LabelParts): string {
  const [moved = 0, cancelled = 0] = parts.tallies;
  const effects = [
    moved > 0 && `move ${counted(moved, 'patient')}`,
    cancelled > 0 && `cancel ${counted(cancelled, 'appointment')}`,
  ].filter(Boolean);
  const block = `${verb} ${blockIn(parts)}`;
  return capitalised(effects.length > 0 ? `${effects.join(', ')} and ${block}` : block);
}

export const blockActions = defineActions({
  'add-block': {
    subject: 'blocks',
    tallies,
    label: (parts) => withPatients('add', parts),
    undo: { checkRedo: checkMoves },
  },
  'edit-block': {
    subject: 'blocks',
    tallies,
    label: (parts) => withPatients('change', parts),
    undo: { checkRedo: checkMoves },
  },
  'delete-block': { subject: 'blocks', label: (parts) => `Remove ${blockIn(parts)}`, undo: {} },
});
