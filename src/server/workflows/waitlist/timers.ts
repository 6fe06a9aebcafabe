/** Sends each offer once the notice delay is over, and marks it as lapsed when its hold ends. */
import { commit } from '../../journal/commit.js';
import type { Write } from '../../journal/write.js';
import { tell } from '../../messaging/messages/tell.js';
import type { Context, Sender } from '../../platform/scope/context.js';
import { waitlistActions } from './actions.js';
import { offerIsOpen } from './conditions.js';
import { holdEnd } from './hold-end.js';
import type { OfferRow } from './offer-table.js';

export async function advanceOffers(context: Context): Promise<void> {
  const now = context.clock();
  const due = await context.db
    .selectFrom('offers')
    .select(['id', 'version', 'announced'])
    .where(offerIsOpen)
    .where((eb) => eb('expiresAt', '<=', now).or(eb('announced', '=', 0).and('sendAt', '<=', now)))
    .orderBy('sendAt')
    .execute();

  for (const { id, version, announced } of due) {
    await commit(
      context,
      { actor: null, action: waitlistActions[announced ? 'lapse-offer' : 'send-offer'] },
      async (write) => {
        const unchanged = write.db
          .selectFrom('offers')
          .selectAll()
          .where('id', '=', id)
          .where('version', '=', version);
        const offer = await unchanged.executeTakeFirst();
        if (offer && announced) await write.update('offers', offer, { state: 'lapsed' });
        else if (offer) await announce(write, context, offer);
      },
    );
  }
}

/** The hold counts from now, in case the server was down when the offer fell due. */
async function announce(write: Write<null>, sender: Sender, offer: OfferRow): Promise<void> {
  const expiresAt = holdEnd(write, offer, write.now);
  await write.update('offers', offer, { announced: 1, expiresAt });
  if (expiresAt > write.now)
    await tell(write, sender, { kind: 'offer', offerId: offer.id, until: expiresAt });
}
