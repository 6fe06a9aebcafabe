import { clearTranslations } from '@angular/localize';
import de from './de.json';
import es from './es.json';
import TEXT_IDS from './text-ids.json';
import { translateTo } from './translate';

/** Calls `$localize` as a compiled template does, so that Angular works out the id for itself. */
function localize(english: string): string {
  const [first = '', ...rest] = english.split(/\{\$([^}]+)\}/);
  const names = rest.filter((_, index) => index % 2 === 0);
  const parts = [first, ...names.map((name, index) => `:${name}:${rest[index * 2 + 1]}`)];
  return $localize(Object.assign(parts, { raw: parts }), ...names.map((name) => `{$${name}}`));
}

describe('Translating', () => {
  afterEach(clearTranslations);

  for (const [language, texts] of [
    ['de', de],
    ['es', es],
  ] as const) {
    it(`gives every text in ${language}, with the spaces that were around the English`, async () => {
      await translateTo(language);
      for (const english of Object.values(TEXT_IDS)) {
        const [, before, key = '', after] = /^(\s*)(.*?)(\s*)$/s.exec(english) ?? [];
        expect(localize(english)).toBe(`${before}${texts[key]}${after}`);
      }
    });
  }
});
