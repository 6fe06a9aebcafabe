/** Whether mail or texts have been failing, judged by the latest of each that have had a try. */
import type { DeliveryTrouble } from '../../../contract/schemas/messages.js';
import { DAY } from '../../../contract/wall-clock.js';
import type { Scope } from '../../platform/scope/context.js';

const LOOKED_BACK = 3 * DAY;
const LATEST = 20;
/** This many failures raise the alarm even if later deliveries got through. Fewer may just be wrong addresses. */
const TOO_MANY = 5;

export async function listTrouble({ db, now, time }: Scope): Promise<DeliveryTrouble[]> {
  const troubles: DeliveryTrouble[] = [];
  for (const channel of ['mail', 'sms'] as const) {
    const latest = await db
      .selectFrom('outbox')
      .select(['state', 'lastError', 'createdAt'])
      .where('createdAt', '>', now - LOOKED_BACK)
      .where('channel', '=', channel)
      .where('attempts', '>', 0)
      .where((eb) =>
        eb('state', '=', 'sent').or(
          eb('state', '<>', 'superseded').and('lastError', 'is not', null),
        ),
      )
      // A text that Twilio has only just taken proves nothing yet.
      .where((eb) => eb('checkAt', 'is', null).or('checks', '>', 1))
      .orderBy('createdAt', 'desc')
      .limit(LATEST)
      .execute();
    const failed = latest.filter(({ lastError }) => lastError !== null);
    const [newest, oldest] = [failed[0], failed.at(-1)];
    if (!newest || !oldest) continue;
    if (
      newest === latest[0] ||
      failed.length >= TOO_MANY ||
      failed.some(({ state }) => state === 'queued')
    )
      troubles.push({
        channel,
        since: time.format(oldest.createdAt),
        lastError: newest.lastError ?? '',
      });
  }
  return troubles;
}
