import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.mjs';

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesIn(path) {
  if (!statSync(join(ROOT, path)).isDirectory()) return [path];
  return readdirSync(join(ROOT, path))
    .filter((name) => !name.endsWith('.spec.ts') && name !== 'testing')
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

/**
 * Runs `step` unless it has already finished for these exact inputs.
 * @param {string} stamp the file that remembers the last run
 * @param {string[]} inputs files and folders
 * @param {() => Promise<void>} step
 */
export async function whenStale(stamp, inputs, step) {
  // A native module has to be built again for another major version of Node.
  const hash = createHash('sha256').update(process.versions.modules);
  for (const file of inputs.flatMap(filesIn))
    hash.update(file).update(readFileSync(join(ROOT, file)));
  const digest = hash.digest('hex');

  const path = join(ROOT, stamp);
  if (existsSync(path) && readFileSync(path, 'utf8') === digest) return;
  rmSync(path, { force: true });
  await step();
  writeFileSync(path, digest);
}
