import { destination, type DestinationStream, type Logger, pino } from 'pino';
import { outageOf } from '../database/outages.js';
import type { Settings } from '../settings/settings.js';

/** JSON lines on standard error, or in a terminal one readable line for each. */
export async function createLog(
  { logLevel }: Pick<Settings, 'logLevel'>,
  stream?: DestinationStream,
): Promise<Logger> {
  stream ??= process.stderr.isTTY
    ? (await import('pino-pretty')).build({
        destination: 2,
        singleLine: true,
        ignore: 'pid,hostname',
      })
    : destination({ dest: 2, sync: false, minLength: 4_096, periodicFlush: 200 });
  // Fastify logs some errors by itself, and would add whole requests.
  const serializers = { err: describeError, req: () => undefined, res: () => undefined };
  return pino(
    {
      level: logLevel,
      serializers,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    stream,
  );
}

/** An error's other properties, and whatever its message quotes, can hold a patient's details. */
function describeError(error: Error): object {
  const { name, message, stack = '', code } = error as NodeJS.ErrnoException;
  const frames = outageOf(error)
    ? undefined
    : stack
        .split('\n')
        .filter((line) => /^\s+at /.test(line))
        .join('\n');
  return { name, code, message: message.replace(/["“'].*["”']/s, '"…"'), frames };
}

export function logFailure(log: Pick<Logger, 'error'>, err: Error, doing: string): void {
  log.error({ err }, outageOf(err) ?? `${doing} failed`);
}
