import type { Language } from '../../../contract/languages.js';
import type { ClinicSettings } from '../../../contract/schemas/clinic.js';
import { DEFAULT_SETTINGS } from '../../../contract/settings.js';
import { Wording } from '../../../contract/wording.js';
import { precompiled } from '../database/precompiled.js';
import type { Db, Versioned } from '../database/tables.js';

export interface ClinicRow extends Versioned {
  settings: string;
}

declare module '../database/tables.js' {
  interface JournalledTables {
    clinic: ClinicRow;
  }
}

const clinicRows = precompiled((db) => db.selectFrom('clinic').selectAll());

export async function findClinicRow(db: Db): Promise<ClinicRow> {
  const [row] = await clinicRows(db, {});
  if (!row) throw new Error('The clinic has no settings.');
  return row;
}

let lastRead = { text: '{}', settings: DEFAULT_SETTINGS, words: new Map<Language, Wording>() };

/** Caches the last result, since nearly every request reads the same settings as the one before. */
export function settingsOf({
  settings: text,
}: Pick<ClinicRow, 'settings'>): Readonly<ClinicSettings> {
  if (text !== lastRead.text)
    lastRead = {
      text,
      settings: { ...DEFAULT_SETTINGS, ...(JSON.parse(text) as Partial<ClinicSettings>) },
      words: new Map(),
    };
  return lastRead.settings;
}

/** A `Wording` is slow to make, so those of the latest settings are kept with them. */
export function wordsOf(settings: ClinicSettings, language: Language): Wording {
  if (settings !== lastRead.settings) return new Wording(settings, language);
  const words = lastRead.words.get(language) ?? new Wording(settings, language);
  lastRead.words.set(language, words);
  return words;
}
