/**
 * Each delivery of a message has its own link. Whoever holds it acts as the patient, on that one appointment,
 * series or offer, through the routes that allow it.
 */
import { LIMITS } from '../../../contract/limits.js';
import { DAY } from '../../../contract/wall-clock.js';
import { hashOf, linkWith, newToken } from '../../access/accounts/tokens.js';
import type { Db } from '../../platform/database/tables.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Actor, OpenScope, Sender } from '../../platform/scope/context.js';
import { stepsOf } from '../../scheduling/appointments/order.js';
import { proposalOf } from '../../scheduling/appointments/proposal.js';
import { contactOf } from './contacts.js';
import type { MessageRow } from './table.js';
import { visitRowOf } from './visits.js';

const OPEN_AFTER_VISIT = DAY;
/** 128 bits, which is short enough for a text. */
const TOKEN_BYTES = 16;

export async function newLink(
  { db, now }: OpenScope,
  { publicUrl }: Sender,
  { appointmentId, offerId, kind, until }: MessageRow,
  recipient: string,
  chainId: string | null,
): Promise<string> {
  const token = newToken(TOKEN_BYTES);
  await db
    .insertInto('links')
    .values({
      tokenHash: hashOf(token),
      appointmentId,
      offerId,
      chainId,
      recipient,
      createdAt: now,
      openUntil: kind === 'recall' ? until : null,
    })
    .execute();
  return linkWith(token, 'book/link', publicUrl);
}

export async function holderOf(scope: OpenScope, token: string): Promise<Actor> {
  const { db, now } = scope;
  const expired = new Problem('link-expired', 'This link has expired, or is not whole.');
  const link = await db
    .selectFrom('links')
    .leftJoin('offers', 'offers.id', 'offerId')
    .select(['offerId', 'chainId', 'recipient', 'openUntil'])
    .select((eb) =>
      eb.fn.coalesce('links.appointmentId', 'offers.appointmentId').as('appointmentId'),
    )
    .where('tokenHash', '=', hashOf(token))
    .executeTakeFirst();
  if (!link) throw expired;

  const visit = await visitRowOf(db, link);
  const { patientId } = visit;
  const end = Math.max(visit.end, proposalOf(visit)?.end ?? 0, await lastEndOf(db, link.chainId));
  const { name, mail, sms } = await contactOf(scope, patientId);
  // Correcting a wrong address also shuts out whoever got the messages by mistake.
  if ((link.openUntil ?? end + OPEN_AFTER_VISIT) <= now || ![mail, sms].includes(link.recipient))
    throw expired;
  const { appointmentId, offerId, chainId } = link;
  return {
    id: '',
    role: 'patient',
    name,
    email: '',
    resourceId: null,
    link: { patientId, appointmentId, offerId, chainId },
  };
}

async function lastEndOf(db: Db, chainId: string | null): Promise<number> {
  const steps = (await stepsOf(db, [chainId])).get(chainId ?? '');
  return steps?.at(-1)?.end ?? 0;
}

/** Staff can book further ahead than patients, so this waits twice the longest horizon. */
export async function forgetOldLinks(db: Db, now: number): Promise<void> {
  await db
    .deleteFrom('links')
    .where('createdAt', '<', now - 2 * LIMITS.rangeDays * DAY)
    .execute();
}
