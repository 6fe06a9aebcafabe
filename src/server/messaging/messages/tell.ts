/** Gives a patient a message, on every channel that they have. */
import type { MessageKind } from '../../../contract/messages.js';
import { DAY } from '../../../contract/wall-clock.js';
import { queueMail, queueSms, USEFUL_FOR } from '../../platform/outbox/queue.js';
import { Problem } from '../../platform/problems/problem.js';
import {
  inLanguage,
  type OpenScope,
  type Sender,
  type Topic,
} from '../../platform/scope/context.js';
import { invitationFor } from './calendar-events.js';
import { type Channel, messagesIn, sendTogether, takeOut, withoutChanging } from './carriers.js';
import { type SeriesContent, seriesMailOf, seriesSmsOf } from './compose-series.js';
import { mailOf, type MessageContent, smsOf } from './compose.js';
import { contactOf, isReachable } from './contacts.js';
import { newLink } from './links.js';
import { addMessage } from './store.js';
import type { MessageRow } from './table.js';
import { proposedVisitOf, visitOf, visitRowOf } from './visits.js';

/** Anyone can enter any number, and each text costs the clinic money. */
const TEXTS_A_DAY = 20;

export interface NewMessage extends Partial<Topic> {
  kind: MessageKind;
  /** After this it is of no use. */
  until: number;
  formerStart?: number | null;
  /** When it fell due, if that was before now. */
  createdAt?: number;
  /** True if the patient knows already, and needs no call should no message get through. */
  isKnown?: boolean;
}

export function tell(scope: OpenScope, sender: Sender, input: NewMessage): Promise<void> {
  return tellTogether(scope, sender, [input]);
}

/** One mail, one text and at most one call. Several inputs must be of one kind, and about one series or plan. */
export async function tellTogether(
  scope: OpenScope,
  sender: Sender,
  inputs: [NewMessage, ...NewMessage[]],
): Promise<void> {
  const { db, now } = scope;
  const topicOf = ({ appointmentId = null, offerId = null }: NewMessage): Topic => ({
    appointmentId,
    offerId,
  });
  const { patientId } = await visitRowOf(db, topicOf(inputs[0]));
  const contact = await contactOf(scope, patientId);
  // A patient who knows already needs no call, unless a delivery fails: reception should then correct the address.
  const state =
    inputs.every(({ isKnown }) => isKnown) && !isReachable(sender, contact) ? 'heard' : 'unheard';

  const changedIds = inputs.flatMap(({ kind, appointmentId }) =>
    kind !== 'reminder' && appointmentId ? appointmentId : [],
  );
  for (const { carrierId, channel } of changedIds.length > 0 ? await takeOut(db, changedIds) : [])
    await queueOn([channel], scope, sender, await messagesIn(db, carrierId));

  const messages: MessageRow[] = [];
  for (const input of inputs) {
    const { kind, until, createdAt = now, formerStart = null } = input;
    messages.push(
      await addMessage(db, { ...topicOf(input), kind, until, createdAt, formerStart, state }),
    );
  }
  const carrierId = await sendTogether(db, messages);
  const carried = messages.map((one) =>
    one.id === carrierId ? one : { ...one, carrierId: carrierId ?? null },
  );
  await queueOn(['mail', 'sms'], scope, sender, carried);
}

/** Queues a stored message again on one channel. Returns the id of the new delivery. */
export async function tellAgain(
  scope: OpenScope,
  sender: Sender,
  newsId: string,
  channel: Channel,
): Promise<string> {
  const { db, now } = scope;
  const messages = (await messagesIn(db, newsId)).filter(
    ({ id, until }) => id === newsId || until > now,
  );
  const [first] = messages;
  if (!first || (await withoutChanging(db, messages)).length < messages.length)
    throw new Problem('changed-since', 'The appointment has just changed. Try again in a moment.');
  const [id] = await queueOn([channel], scope, sender, messages);
  if (id) return id;
  const { patient } = await visitRowOf(db, first);
  throw new Problem(
    'illegal-status',
    `${patient} cannot be reached that way now. Check their record.`,
  );
}

type Facts = Omit<MessageContent, 'link'>;

async function factsOf(scope: OpenScope, messages: MessageRow[]): Promise<Facts[]> {
  const all: Facts[] = [];
  for (const message of messages) {
    const { kind, formerStart } = message;
    const visit = await visitOf(scope, message);
    all.push({ kind, formerStart, visit, proposed: await proposedVisitOf(scope, visit) });
  }
  return all.sort((a, b) => a.visit.start - b.visit.start);
}

/** `messages` are a carrier and those that it carries. Returns the ids of the deliveries. */
async function queueOn(
  channels: Channel[],
  clinicScope: OpenScope,
  sender: Sender,
  messages: MessageRow[],
): Promise<string[]> {
  const carrier = messages.find(({ carrierId }) => !carrierId);
  const [first, ...later] = await factsOf(clinicScope, messages);
  if (!carrier || !first) return [];
  const contact = await contactOf(clinicScope, first.visit.patientId);
  const scope = inLanguage(clinicScope, contact.language);
  const isSeries = later.length > 0;
  const handling = {
    newsId: carrier.id,
    expiresAt: Math.min(carrier.until, scope.now + USEFUL_FOR),
  };

  const ids: string[] = [];
  for (const channel of channels) {
    const recipient = contact[channel];
    if (!recipient || (channel === 'sms' && !(await mayText(scope, sender, recipient)))) continue;
    const chainId = isSeries ? first.visit.chainId : null;
    const link = await newLink(scope, sender, carrier, recipient, chainId);
    const content = { ...first, link };
    const all: SeriesContent = [content, ...later.map((facts) => ({ ...facts, link }))];
    if (channel === 'sms') {
      const sms = isSeries ? seriesSmsOf(scope, all) : smsOf(scope, content);
      ids.push(await queueSms(scope, recipient, sms, handling));
      continue;
    }
    const mail = isSeries ? seriesMailOf(scope, all) : mailOf(scope, content);
    const calendar =
      carrier.kind === 'offer' || carrier.kind === 'recall'
        ? undefined
        : all.map(({ visit }) => invitationFor(scope, visit, sender.mailFrom, recipient)).join('');
    ids.push(await queueMail(scope, recipient, { ...mail, calendar }, handling));
  }
  return ids;
}

async function mayText(
  { db, now }: OpenScope,
  { sendsSms }: Sender,
  recipient: string,
): Promise<boolean> {
  if (!sendsSms) return false;
  const { count } = await db
    .selectFrom('outbox')
    .select((eb) => eb.fn.countAll<number>().as('count'))
    .where('createdAt', '>', now - DAY)
    .where('recipient', '=', recipient)
    .executeTakeFirstOrThrow();
  return count < TEXTS_A_DAY;
}
