import type { Generated } from 'kysely';
import type { Language } from '../../../contract/languages.js';
import type { Flag } from '../../platform/database/tables.js';

export interface PreferencesRow {
  accountId: string;
  language: Language | null;
  mailOnRequest: Generated<Flag>;
  namesInFeed: Generated<Flag>;
  feedHash: string | null;
}

declare module '../../platform/database/tables.js' {
  interface Tables {
    preferences: PreferencesRow;
  }
}
