import { statSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from './run.mjs';

export const PHONE_BUDGET_BYTES = 125_000;

/** What a phone loads before it shows times, apart from what these files import. */
const ENTRY_POINTS = [
  /^src\/main\.ts$/,
  /^angular:polyfills/,
  /^angular:styles\/global:styles$/,
  /^src\/app\/patient\/patient\.routes\.ts$/,
];

/**
 * @typedef {object} Output One file of the build, as esbuild describes it.
 * @property {string} [entryPoint]
 * @property {{ path: string, kind: string }[]} imports
 * @property {Record<string, unknown>} inputs
 */

/** @type {(output: Output | undefined, source: RegExp) => boolean} */
export const holds = (output, source) =>
  [output?.entryPoint ?? '', ...Object.keys(output?.inputs ?? {})].some((name) =>
    source.test(name),
  );

/**
 * @param {Record<string, Output>} outputs
 * @param {string} folder holds a gzipped copy of each output
 * @returns {string[]} the lazy files among those that the page needs
 */
export function checkPhoneBudget(outputs, folder) {
  const needed = new Set(
    ENTRY_POINTS.map((pattern) => {
      const name = Object.keys(outputs).find((file) => holds(outputs[file], pattern));
      if (!name) throw new Failure(`The build has no entry point that matches ${pattern}.`);
      return name;
    }),
  );
  let bytes = 0;
  for (const name of needed) {
    const { imports = [], inputs = {} } = outputs[name] ?? {};
    for (const { path, kind } of imports) if (kind === 'import-statement') needed.add(path);
    if (Object.keys(inputs).some((input) => input.includes('@daypilot'))) {
      throw new Failure('The phone booking page must not load DayPilot.');
    }
    bytes += statSync(join(folder, `${name}.gz`)).size;
  }

  const report =
    `The phone booking page loads ${(bytes / 1000).toFixed(1)} kB of gzipped script and CSS. ` +
    `Its budget is ${PHONE_BUDGET_BYTES / 1000} kB.`;
  if (bytes > PHONE_BUDGET_BYTES) throw new Failure(report);
  console.log(report);
  return [...needed].filter((name) => name.startsWith('chunk-'));
}
