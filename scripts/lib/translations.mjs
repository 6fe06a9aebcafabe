// Finds every text that a patient's browser can load, and holds each translation file to that list.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { holds } from './phone-budget.mjs';
import { Failure, ROOT } from './run.mjs';

const FOLDER = join(ROOT, 'src/app/language');
const IDS_FILE = 'text-ids.json';

/** Lazy files that only staff load. Whatever else the app can load must be translated. */
const STAFF_ONLY = new RegExp(
  `^src/app/(${[
    'staff\\.routes',
    'shell/staff-',
    'doctor/',
    'manager/',
    'features/(api-reference|appointments|care-pages|diary|directory|quick-search|waiting-room)/',
    'features/sheets/(timetable|day-list)',
    'features/sign-in/(staff-sign-in|set-password|security-page)',
    'features/waitlist/waitlist-page',
  ].join('|')})`,
);

/**
 * @param {Record<string, import('./phone-budget.mjs').Output>} outputs
 * @param {string} folder holds the outputs
 */
export async function checkTranslations(outputs, folder) {
  const textsById = await patientTexts(outputs, folder);
  const sources = new Set([...textsById.values()].map((text) => text.trim()));
  const faults = readdirSync(FOLDER)
    .filter((name) => name.endsWith('.json') && name !== IDS_FILE)
    .flatMap((name) =>
      faultsOf(sources, JSON.parse(readFileSync(join(FOLDER, name), 'utf8'))).map(
        (fault) => `${name} ${fault}`,
      ),
    );
  if (updateIds(textsById)) {
    faults.push(`${IDS_FILE} was out of date and has been rewritten. Build again, and commit it.`);
  }
  if (faults.length > 0) throw new Failure(`In src/app/language:\n${faults.join('\n')}`);
}

/**
 * The ids are known only from a finished build, which has by then bundled the old file.
 * @param {Map<string, string>} textsById
 * @returns {boolean} whether the file changed
 */
function updateIds(textsById) {
  const path = join(FOLDER, IDS_FILE);
  const sorted = [...textsById].sort(([, a], [, b]) => (a < b ? -1 : 1));
  const ids = Object.fromEntries(sorted);
  if (isDeepStrictEqual(ids, JSON.parse(readFileSync(path, 'utf8')))) return false;
  writeFileSync(path, `${JSON.stringify(ids, null, 2)}\n`);
  return true;
}

/** @type {(outputs: Record<string, import('./phone-budget.mjs').Output>, folder: string) => Promise<Map<string, string>>} */
async function patientTexts(outputs, folder) {
  const files = new Set(
    Object.keys(outputs).filter((name) => outputs[name]?.entryPoint === 'src/main.ts'),
  );
  /** @type {(name: string) => boolean} */
  const isStaffOnly = (name) => {
    const { inputs = {}, imports = [] } = outputs[name] ?? {};
    // A lazy file that others import too is only a front for the chunk that holds it.
    return Object.keys(inputs).length > 0
      ? holds(outputs[name], STAFF_ONLY)
      : imports.some(({ path }) => holds(outputs[path], STAFF_ONLY));
  };
  for (const name of files) {
    for (const { path, kind } of outputs[name]?.imports ?? []) {
      if (path in outputs && !(kind === 'dynamic-import' && isStaffOnly(path))) files.add(path);
    }
  }

  // These are installed by the time that there is a build, but not when this file is imported.
  // The compiler's declarations do not resolve under Node's rules, hence `any`.
  /** @type {any} */
  const { ConsoleLogger, LogLevel, NodeJSFileSystem } = await import('@angular/compiler-cli');
  const { MessageExtractor } = await import('@angular/localize/tools');
  const disk = new NodeJSFileSystem();
  const extractor = new MessageExtractor(disk, new ConsoleLogger(LogLevel.warn), {
    basePath: disk.resolve(folder),
    useSourceMaps: false,
  });
  return new Map(
    [...files].flatMap((name) => extractor.extractMessages(name)).map(({ id, text }) => [id, text]),
  );
}

/**
 * @param {Set<string>} sources
 * @param {Record<string, string>} texts
 */
function faultsOf(sources, texts) {
  /** @type {(text: string) => string[]} */
  const placeholders = (text) => text.match(/\{\$[^}]+\}/g) ?? [];
  const faults = [...sources]
    .filter((source) => !texts[source])
    .map((source) => `lacks ${JSON.stringify(source)}`);
  for (const [source, text] of Object.entries(texts)) {
    // A value may be left out, as the word for a doctor often must be. A tag may not.
    const isSound =
      placeholders(text).every((part) => source.includes(part)) &&
      placeholders(source).every(
        (part) => text.includes(part) || !/START|CLOSE|LINE_BREAK/.test(part),
      );
    if (!sources.has(source)) faults.push(`no longer needs ${JSON.stringify(source)}`);
    else if (!isSound) faults.push(`has the wrong placeholders for ${JSON.stringify(source)}`);
  }
  return faults;
}
