/**
 * An undo puts offers back as far as it can, and is never refused on their account: patients may
 * have heard of them since. `recheckOffers` then withdraws any that can no longer be accepted.
 */
import type { Change } from '../../journal/changes.js';
import type { Write } from '../../journal/write.js';
import { overlapping } from '../../platform/database/spans.js';
import { offerIsOpen } from './conditions.js';
import { holdEnd } from './hold-end.js';
import type { OfferRow } from './offer-table.js';

export async function restoreOffers(write: Write, changes: Change<'offers'>[]): Promise<void> {
  for (const { id, before, after } of changes.toReversed()) {
    const offer = await write.db
      .selectFrom('offers')
      .selectAll()
      .where('id', '=', id)
      .executeTakeFirstOrThrow();
    if (offer.state !== after?.state) continue;
    if (before?.state === 'open') await reopen(write, offer);
    else if (offer.state === 'open' && offer.sendAt > write.now)
      await write.update('offers', offer, { state: 'withdrawn' });
  }
}

async function reopen(write: Write, offer: OfferRow): Promise<void> {
  const { db, now, clinic } = write;
  const rival = db
    .selectFrom('offers')
    .select('id')
    .where(offerIsOpen)
    .where((eb) =>
      eb('entryId', '=', offer.entryId).or(
        eb('resourceId', '=', offer.resourceId)
          .and(overlapping('offers', offer))
          .and('inGroup', '=', 0),
      ),
    );
  if (offer.expiresAt <= now || (await rival.executeTakeFirst())) return;

  const sent = db
    .selectFrom('outbox')
    .innerJoin('news', 'news.id', 'newsId')
    .select('news.id')
    .where('offerId', '=', offer.id)
    .where('outbox.state', '=', 'sent');
  const sendAt = now + clinic.noticeDelaySeconds * 1000;
  const anew = !(await sent.executeTakeFirst()) && {
    announced: 0 as const,
    sendAt,
    expiresAt: holdEnd(write, offer, sendAt),
  };
  await write.update('offers', offer, { state: 'open', appointmentId: null, ...anew });
}
