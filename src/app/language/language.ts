/** `$localize` cannot change language under a running page, so a change of language is a reload. */
import { type Language, pickLanguage } from '../../contract/languages';
import type { Session } from '../../contract/schemas/accounts';

const STORAGE_KEY = 'daybook.language';
const STAFF_PAGES = /^\/(setup|set-password|sign-in\/staff)\b/;

let active: Language = 'en';
let attempted: Language = 'en';

/** The language of this page. */
export function activeLanguage(): Language {
  return active;
}

/**
 * The language that this page tried to load. It differs from the active one if its file failed to
 * load, and comparing with this one avoids reloading without end.
 */
export function attemptedLanguage(): Language {
  return attempted;
}

/** What someone has chosen in this browser, if they have. */
export function chosenLanguage(): Language | undefined {
  try {
    return pickLanguage([localStorage.getItem(STORAGE_KEY) ?? '']);
  } catch {
    return undefined;
  }
}

/** Returns false where storage is blocked. */
export function rememberLanguage(language: Language): boolean {
  try {
    localStorage.setItem(STORAGE_KEY, language);
    return true;
  } catch {
    return false;
  }
}

/** Staff pages are in English only, and half a translation would be worse than none. */
export function languageFor(path: string, account: Session['account']): Language {
  if (STAFF_PAGES.test(path) || (account && account.role !== 'patient')) return 'en';
  return chosenLanguage() ?? pickLanguage(navigator.languages) ?? 'en';
}

/** Call this before any text is made. */
export async function loadLanguage(): Promise<void> {
  const path = location.pathname.slice(new URL(document.baseURI).pathname.length - 1);
  const language = (attempted = languageFor(path, null));
  if (language === 'en') return;

  const translator = import('./translate');
  const session = (await (await fetch('api/session')).json()) as Session;
  attempted = languageFor(path, session.account);
  if (attempted === 'en') return;
  await (await translator).translateTo(language);
  active = document.documentElement.lang = language;
}
