import type { FastifyRequest } from 'fastify';
import { type Language, pickLanguage } from '../../../contract/languages.js';
import type { Problem } from '../problems/problem.js';
import { CallUs } from './call-us.js';
import { TRANSLATIONS } from './texts.js';

export function languageIn(acceptLanguage: string | null | undefined): Language {
  return pickLanguage(acceptLanguage?.split(',') ?? []) ?? 'en';
}

/** Staff pages are in English, whatever the browser prefers. */
export function languageOf({ account, headers }: FastifyRequest): Language {
  return account && account.role !== 'patient' ? 'en' : languageIn(headers['accept-language']);
}

export function translateProblem(
  problem: Problem,
  language: Language,
): Pick<Problem, 'message' | 'errors'> {
  if (language === 'en') return problem;
  const translation = TRANSLATIONS[language];
  const { problems, fields } = translation;
  const textIn = (texts: Record<string, string>, key: string): string | undefined =>
    Object.hasOwn(texts, key) ? texts[key] : undefined;
  const known = textIn(problems, problem.code);
  const message =
    problem instanceof CallUs
      ? `${known ?? problems.other} ${translation.contactUs(problem.phone)}`
      : (known ?? `${problems.other} ${translation.contactUs('')}`);
  const isInput = problem.code === 'invalid-input' || problem.code === 'over-limit';
  const errors = Object.keys(problem.errors ?? {}).map((field): [string, string] => [
    field,
    (isInput ? textIn(fields, field) : undefined) ?? message,
  ]);
  return { message, errors: problem.errors && Object.fromEntries(errors) };
}
