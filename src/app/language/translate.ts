import { loadTranslations, ɵcomputeMsgId as idOf } from '@angular/localize';
import type { Language } from '../../contract/languages';

const FILES: Record<Exclude<Language, 'en'>, () => Promise<{ default: Record<string, string> }>> = {
  es: () => import('./es.json'),
  de: () => import('./de.json'),
};

/** The space around a text in a template comes and goes with its layout, and is part of its id. */
const PADDINGS = [
  ['', ''],
  [' ', ''],
  ['', ' '],
  [' ', ' '],
] as const;

/** The files are keyed by the English text, which a translator can read, and Angular by its hash. */
export async function translateTo(language: keyof typeof FILES): Promise<void> {
  const { default: texts } = await FILES[language]();
  const byId = Object.entries(texts).flatMap(([source, text]) =>
    PADDINGS.map(([before, after]): [string, string] => [
      idOf(before + source + after),
      before + text + after,
    ]),
  );
  loadTranslations(Object.fromEntries(byId));
}
