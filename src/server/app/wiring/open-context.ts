import { AccessRecorder } from '../../exchange/access-log/recorder.js';
import { ChangeFeed } from '../../platform/live/change-feed.js';
import type { Clock, Context } from '../../platform/scope/context.js';
import { type Mode, publicUrlOf, type Settings } from '../../platform/settings/settings.js';
import { CATALOG } from '../catalog/catalog.js';
import { openDatabase } from './open-database.js';

export async function openContext(
  settings: Settings,
  mode: Mode,
  clock: Clock = Date.now,
): Promise<Context> {
  const database = await openDatabase(settings, mode);
  // The demo's inbox page stands in for a mailbox and a phone.
  const sendsMail = mode === 'demo' || settings.smtpUrl !== undefined;
  return {
    ...database,
    clock,
    sendsMail,
    sendsSms: mode === 'demo' || settings.twilio !== undefined,
    mailFrom: settings.mailFrom,
    allowsPrivateWebhooks: settings.allowsPrivateWebhooks,
    catalog: CATALOG,
    feed: new ChangeFeed(),
    accessLog: new AccessRecorder(database, clock),
    publicUrl: publicUrlOf(settings),
  };
}
