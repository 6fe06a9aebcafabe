import { can } from '../../../contract/permissions.js';
import { FIRST_SITE } from '../../../contract/sites.js';
import { FLAG, IMPERSONAL, namedBy } from '../../journal/columns.js';
import type { TableDefinition } from '../../journal/define-table.js';
import type { Flag, Versioned } from '../../platform/database/tables.js';

export interface SiteRow extends Versioned {
  /** The first site has none until it is given one, and goes by the clinic's. */
  name: string;
  /** Empty for the first site, whose address is the clinic's setting. */
  address: string;
  phone: string;
  directions: string;
  archived: Flag;
}

declare module '../../platform/database/tables.js' {
  interface JournalledTables {
    sites: SiteRow;
  }
}

export const BLANK_SITE = {
  name: '',
  address: '',
  phone: '',
  directions: '',
  archived: 0,
} as const;

/** For a column of another table that holds the id of a site. */
export const SITE = {
  ...namedBy('Site', 'sites', { unnamed: 'The first site' }),
  addedAs: FIRST_SITE,
  usually: FIRST_SITE,
};

export const siteTable: TableDefinition<'sites'> = {
  name: 'sites',
  noun: 'That site',
  columns: {
    name: IMPERSONAL,
    address: IMPERSONAL,
    phone: IMPERSONAL,
    directions: IMPERSONAL,
    archived: FLAG,
  },
  reloads: () => 'clinic',
  namedAs: ['subjectId'],
  mayChange: (actor) => can(actor, 'manage-clinic'),
  retired: { archived: 1 },
};
