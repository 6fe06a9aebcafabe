import { commit } from '../../journal/commit.js';
import { readInstallation, writeInstallation } from '../../platform/database/installation.js';
import type { Db } from '../../platform/database/tables.js';
import type { Context } from '../../platform/scope/context.js';
import { firstReleaseAfter, releasedSince } from '../../scheduling/slots/releases.js';
import { waitlistActions } from './actions.js';
import { freed } from './freed-time.js';
import { offerFreedTime } from './refill.js';

async function releasedUntil(db: Db): Promise<number> {
  return Number((await readInstallation(db, 'released-until')) ?? 0);
}

/**
 * Gives the waitlist its turn at the slots whose release has come, and has open pages load them. A mark makes it
 * happen once, on one server, and also for a release that came while no server ran.
 */
export async function offerReleasedSlots(context: Context): Promise<void> {
  if ((await firstReleaseAfter(context.db, await releasedUntil(context.db))) > context.clock())
    return;
  await commit(context, { actor: null, action: waitlistActions['open-slots'] }, async (write) => {
    const slots = await releasedSince(write, await releasedUntil(write.db));
    await writeInstallation(write.db, 'released-until', String(write.now));
    for (const slot of slots) write.touched.push(slot);
    await offerFreedTime(
      write,
      slots.map((slot) => freed(slot)),
    );
  });
}
