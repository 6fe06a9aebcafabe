import { cpus } from 'node:os';
import type { Engine } from '../src/server/platform/database/connect.js';
import { ENGINES } from '../src/server/testing/databases.js';

/** Runs a benchmark on each database that this machine has. `measure` says if it met its target. */
export async function onEachEngine(
  measure: (engine: Engine) => Promise<boolean>,
  target: string,
): Promise<void> {
  console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}`);
  for (const engine of ENGINES) {
    if (await measure(engine)) continue;
    console.error(`Missed on ${engine}. ${target}`);
    process.exitCode = 1;
  }
}
