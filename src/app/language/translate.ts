/**
 * Angular looks a text up by its id, a hash of the English. The language files are keyed by the English
 * itself, so that a translator can read them. `text-ids.json`, which the build writes, joins the two.
 */
import { loadTranslations } from '@angular/localize';
import type { Language } from '../../contract/languages';
import TEXT_IDS from './text-ids.json';

const FILES: Record<Exclude<Language, 'en'>, () => Promise<{ default: Record<string, string> }>> = {
  es: () => import('./es.json'),
  de: () => import('./de.json'),
};

export async function translateTo(language: keyof typeof FILES): Promise<void> {
  const { default: texts } = await FILES[language]();
  const byId: Record<string, string> = {};
  for (const [id, english] of Object.entries(TEXT_IDS)) {
    // A text in a template may have spaces around it. The language files leave them out.
    const key = english.trim();
    const text = texts[key];
    if (text) byId[id] = english.replace(key, () => text);
  }
  loadTranslations(byId);
}
