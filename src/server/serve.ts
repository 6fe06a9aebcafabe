import type { AddressInfo } from 'node:net';
import { HOUR } from '../contract/wall-clock.js';
import { buildApp } from './app.js';
import type { Clock, Context } from './context.js';
import { keepSampleFresh } from './demo/sample.js';
import { type Mode, openDatabase } from './installation.js';
import { forgetOldAnswers } from './journal/stored-answers.js';
import { ChangeFeed } from './live/change-feed.js';
import { deliverMail } from './mail/deliver.js';
import { releaseNotices } from './mail/notices.js';
import { fileTransport, smtpTransport, type Transport } from './mail/transports.js';
import { StartupError } from './problem.js';
import { sampleWaits } from './reports/waits.js';
import { keepSlotsGenerated } from './slots/keep-generated.js';
import { publicUrlOf, type Settings } from './settings.js';
import { Worker } from './worker.js';

/** How long requests that are under way may take once the server is told to stop. */
const GRACE_MILLIS = 3_000;

export interface Server {
  context: Context;
  stop(): Promise<void>;
}

export async function openContext(
  settings: Settings,
  mode: Mode,
  clock: Clock = Date.now,
): Promise<Context> {
  const database = await openDatabase(settings, mode);
  // The demo's inbox page stands in for a mailbox.
  const sendsMail = mode === 'demo' || settings.smtpUrl !== undefined;
  return {
    ...database,
    clock,
    sendsMail,
    feed: new ChangeFeed(),
    publicUrl: publicUrlOf(settings),
  };
}

/** Opens the database, listens, and starts the background work. */
export async function serve(settings: Settings, mode: Mode, clientDir?: string): Promise<Server> {
  const context = await openContext(settings, mode);
  const transport = transportFor(settings, mode);
  const onError = ({ stack }: Error): void => app.log.error({ stack }, 'Background work failed');

  const sendMail = async (): Promise<boolean> => {
    const released = await releaseNotices(context);
    return released + (await deliverMail(context, transport, (text) => app.log.warn(text))) > 0;
  };
  const keepHouse = async (): Promise<boolean> => {
    await forgetOldAnswers(context.db, context.clock());
    if (mode === 'demo') await keepSampleFresh(context);
    await keepSlotsGenerated(context);
    await sampleWaits(context);
    return false;
  };
  const mail = new Worker(sendMail, 1_000, onError);
  const house = new Worker(keepHouse, HOUR, onError);
  const workers = [mail, house];
  context.feed.listen((change) => {
    if (change.clinic) house.wake();
  });

  if (mode === 'demo') await keepSampleFresh(context);
  const app = await buildApp(context, {
    ...settings,
    mode,
    clientDir,
    wakeMail: () => mail.wake(),
  });
  const stop = async (): Promise<void> => {
    // Browsers hold spare connections open, which would keep the server up for a minute or more.
    const deadline = setTimeout(() => app.server.closeAllConnections(), GRACE_MILLIS);
    await app.close();
    clearTimeout(deadline);
    await Promise.all(workers.map((worker) => worker.stop()));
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
  for (const worker of workers) worker.start();
  return { context, stop };
}

function transportFor({ smtpUrl, mailFrom, dataDir }: Settings, mode: Mode): Transport {
  const toFile = fileTransport(dataDir, mailFrom);
  if (!smtpUrl) return toFile;
  const toSmtp = smtpTransport(smtpUrl, mailFrom);
  // The demo's inbox page reads the files.
  return mode === 'demo' ? (mail) => toSmtp(mail).then(() => toFile(mail)) : toSmtp;
}

function listenError({ code, message }: NodeJS.ErrnoException, { host, port }: Settings): Error {
  if (code === 'EADDRINUSE')
    return new StartupError(`PORT ${port} is in use. Choose another with --port.`);
  if (code === 'EACCES') return new StartupError(`PORT ${port} is not open to this user.`);
  return new StartupError(`HOST ${host} cannot be listened on: ${message}`);
}
