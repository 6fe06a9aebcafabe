import { cpus } from 'node:os';
import type { Engine } from '../src/server/database/connect.js';

/** Runs a benchmark on each database that this machine has. `measure` says if it met its target. */
export async function onEachEngine(
  measure: (engine: Engine) => Promise<boolean>,
  target: string,
): Promise<void> {
  console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}`);
  const engines: Engine[] = process.env['TEST_POSTGRES_URL'] ? ['sqlite', 'postgres'] : ['sqlite'];
  for (const engine of engines) {
    if (await measure(engine)) continue;
    console.error(`Missed on ${engine}. ${target}`);
    process.exitCode = 1;
  }
}
