import type { Language } from '../../../contract/languages.js';
import { can } from '../../../contract/permissions.js';
import { ERASED_DOMAIN, findAccount } from '../../access/accounts/queries.js';
import { asDate, asLanguage, asTime, asYesOrNo, FLAG, namedBy } from '../../journal/columns.js';
import type { TableDefinition } from '../../journal/define-table.js';
import type { Flag, Versioned } from '../../platform/database/tables.js';
import { fieldProblem, Problem } from '../../platform/problems/problem.js';
import { internationalNumber } from './phones.js';
import { searchKeysOf } from './search-keys.js';

export interface PatientRow extends Versioned {
  accountId: string | null;
  name: string;
  email: string | null;
  phone: string | null;
  otherPhone: string | null;
  birthDate: string | null;
  number: string | null;
  address: string | null;
  surname: string | null;
  /** For staff alone. */
  alert: string | null;
  language: Language | null;
  smsConsent: Flag;
  /** When they replied STOP to a text, which took the consent away. */
  smsStoppedAt: number | null;
  /** Twilio has reported that `phone` is a landline. */
  landline: Flag;
  archived: Flag;
  mergedInto: string | null;
  erasureAskedAt: number | null;
  erased: Flag;
  /** These follow from the rest, for sorting and searching. */
  initial: string;
  sortName: string;
  searchName: string;
  searchNumber: string | null;
  searchText: string;
}

declare module '../../platform/database/tables.js' {
  interface JournalledTables {
    patients: PatientRow;
  }
}

const NOBODY = { name: 'Erased patient' };
const NO_KEYS = searchKeysOf(NOBODY);

export const patientTable: TableDefinition<'patients'> = {
  name: 'patients',
  noun: 'That patient’s record',
  columns: {
    accountId: {
      ...namedBy('Account', 'accounts', { column: 'email' }),
      personal: true,
      erasedAs: null,
      shownTo: 'staff',
    },
    name: { personal: true, erasedAs: NOBODY.name },
    email: { personal: true, erasedAs: null },
    phone: { personal: true, erasedAs: null },
    otherPhone: { personal: true, erasedAs: null },
    birthDate: { personal: true, erasedAs: null, label: 'Date of birth', format: asDate },
    number: { personal: true, erasedAs: null, addedAs: null },
    address: { personal: true, erasedAs: null, addedAs: null },
    surname: { personal: true, erasedAs: null, addedAs: null },
    alert: { personal: true, erasedAs: null, addedAs: null, shownTo: 'staff' },
    language: { personal: true, erasedAs: null, addedAs: null, format: asLanguage },
    smsConsent: {
      personal: true,
      erasedAs: 0,
      addedAs: 0,
      label: 'Agrees to texts',
      format: asYesOrNo,
    },
    smsStoppedAt: {
      personal: true,
      erasedAs: null,
      addedAs: null,
      label: 'Replied STOP',
      format: asTime,
    },
    landline: { personal: true, erasedAs: 0, addedAs: 0, format: asYesOrNo },
    archived: { ...FLAG, erasedAs: 1 },
    mergedInto: namedBy('Merged into', 'patients'),
    erasureAskedAt: { personal: true, erasedAs: null, addedAs: null, format: asTime },
    erased: { ...FLAG, erasedAs: 1, addedAs: 0 },
    initial: { personal: true, erasedAs: NO_KEYS.initial, shownTo: 'nobody' },
    searchName: { personal: true, erasedAs: NO_KEYS.searchName, shownTo: 'nobody' },
    sortName: { personal: true, erasedAs: NO_KEYS.sortName, addedAs: '', shownTo: 'nobody' },
    searchNumber: { personal: true, erasedAs: null, addedAs: null, shownTo: 'nobody' },
    searchText: { personal: true, erasedAs: NO_KEYS.searchText, shownTo: 'nobody' },
  },
  upgraded: (row) => (row.sortName ? row : { ...row, sortName: row.searchName }),
  reloads: () => 'directory',
  namedAs: ['subjectId', 'patientId'],
  patientColumn: 'id',
  lockedBy: ['id'],
  mayChange: (actor) => can(actor, 'manage-directory'),
  retired: { archived: 1 },

  async check({ db, now, time, clinic }, before, after) {
    if (before?.erased) throw new Problem('archived', 'This patient has been erased.');
    if (after?.accountId && before && after.accountId !== before.accountId) {
      const account = await findAccount(db, 'id', after.accountId);
      if (account?.email.endsWith(ERASED_DOMAIN))
        throw new Problem('changed-since', 'That online account has been erased since.');
    }
    const isNewChoice = before?.phone !== after?.phone || !before?.smsConsent;
    if (after?.smsConsent && isNewChoice && !internationalNumber(after.phone, clinic.country)) {
      throw fieldProblem(
        'phone',
        'For texts, enter a mobile number with its country code, like +44.',
      );
    }
    if (after?.birthDate && after.birthDate > time.dateAt(now)) {
      throw fieldProblem('birthDate', 'A date of birth cannot be in the future.');
    }
    if (after?.birthDate && after.birthDate < '1900')
      throw fieldProblem('birthDate', 'Enter the year of birth in full.');
  },
};
