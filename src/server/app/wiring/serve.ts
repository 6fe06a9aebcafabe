import type { AddressInfo } from 'node:net';
import { webhookTransport } from '../../exchange/webhooks/transport.js';
import { drainer } from '../../platform/http/drain.js';
import { Relay } from '../../platform/live/relay.js';
import { createLog, logFailure } from '../../platform/logging/logging.js';
import { transportsFor } from '../../platform/outbox/choose-transports.js';
import { StartupError } from '../../platform/problems/problem.js';
import type { Context } from '../../platform/scope/context.js';
import { type Mode, publicUrlOf, type Settings } from '../../platform/settings/settings.js';
import { keepSampleFresh } from '../demo/sample.js';
import { Background } from './background.js';
import { buildApp } from './build-app.js';
import { openContext } from './open-context.js';

const SILENCE_MILLIS = 20_000;

export interface Server {
  context: Context;
  stop(): Promise<void>;
}

/** Opens the database, listens, and starts the background work. */
export async function serve(settings: Settings, mode: Mode, clientDir?: string): Promise<Server> {
  const context = await openContext(settings, mode);
  // Set after the migrations, whose statements may run for longer than the limit.
  context.limitSilence?.(SILENCE_MILLIS);
  const log = await createLog(settings);
  const background = new Background(
    context,
    { ...settings, mode, log },
    {
      ...transportsFor(settings, mode),
      webhook: webhookTransport(context),
    },
  );
  if (mode === 'demo') await keepSampleFresh(context);
  const app = await buildApp(context, {
    ...settings,
    mode,
    log,
    clientDir,
    wakeMail: () => background.wake(),
  });
  const relay = settings.databaseUrl
    ? new Relay(settings.databaseUrl, context.feed, (error) =>
        logFailure(log, error, 'Listening to the other servers'),
      )
    : undefined;
  await relay?.start();
  const drain = drainer(app, settings.shutdownSeconds);
  const stop = async (): Promise<void> => {
    await drain();
    relay?.stop();
    await background.stop();
    await context.db.destroy();
  };

  try {
    await app.listen({ host: settings.host, port: settings.port });
  } catch (error) {
    await stop();
    throw listenError(error as NodeJS.ErrnoException, settings);
  }
  const { port } = app.server.address() as AddressInfo;
  context.publicUrl = publicUrlOf({ ...settings, port });
  background.start();
  return { context, stop };
}

function listenError({ code, message }: NodeJS.ErrnoException, { host, port }: Settings): Error {
  if (code === 'EADDRINUSE')
    return new StartupError(`PORT ${port} is in use. Choose another with --port.`);
  if (code === 'EACCES') return new StartupError(`PORT ${port} is not open to this user.`);
  return new StartupError(`HOST ${host} cannot be listened on: ${message}`);
}
