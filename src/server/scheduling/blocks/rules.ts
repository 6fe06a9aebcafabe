import { mayEditBlocks } from '../../../contract/permissions.js';
import type { RecordRules } from '../../journal/records.js';

/** A block may cover appointments. They stay as they are, and go on the list of those to rebook. */
export const blockRules: RecordRules<'blocks'> = {
  table: 'blocks',
  mayChange: (actor, row) => mayEditBlocks(actor, row.resourceId),
};
