/** Each language under its own name. English is the source of the others. */
export const LANGUAGE_NAMES = { en: 'English', es: 'Español', de: 'Deutsch' } as const;

export type Language = keyof typeof LANGUAGE_NAMES;

export const LANGUAGES = Object.keys(LANGUAGE_NAMES) as [Language, ...Language[]];

/** The first of the tags, such as `de-AT`, that the portal speaks. */
export function pickLanguage(tags: readonly string[]): Language | undefined {
  return tags
    .map((tag) =>
      LANGUAGES.find((language) => language === tag.trim().toLowerCase().split(/[-;]/)[0]),
    )
    .find(Boolean);
}
