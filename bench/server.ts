import { serve } from '../src/server/app/wiring/serve.js';
import type { Engine } from '../src/server/platform/database/connect.js';
import type { Context } from '../src/server/platform/scope/context.js';
import { readSettings } from '../src/server/platform/settings/settings.js';
import { emptyStorage } from '../src/server/testing/databases.js';
import { Remote } from '../src/server/testing/remote.js';

export interface Bench {
  context: Context;
  /** Calls the API over HTTP as the manager, and throws unless it succeeds. */
  call: Remote['call'];
}

/** Serves the sample clinic on a new database for as long as `work` takes. */
export async function withServer<T>(
  engine: Engine,
  work: (bench: Bench) => Promise<T>,
): Promise<T> {
  const storage = await emptyStorage(engine);
  const server = await serve(
    readSettings({ ...storage.env, PORT: '0', LOG_LEVEL: 'warn', RATE_LIMIT: '1000000000' }, ''),
    'demo',
  );
  const { context } = server;
  const manager = new Remote(context.publicUrl.href);
  try {
    await manager.signIn('manager');
    return await work({ context, call: manager.call.bind(manager) });
  } finally {
    await server.stop();
    await storage.remove();
  }
}

export function summarise(millis: number[]): { median: number; p95: number } {
  const sorted = millis.toSorted((a, b) => a - b);
  const at = (share: number): number =>
    Number(sorted[Math.floor(sorted.length * share)]?.toFixed(1));
  return { median: at(0.5), p95: at(0.95) };
}
