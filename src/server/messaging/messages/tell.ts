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
import { mailOf, smsOf } from './compose.js';
import { type Contact, contactOf } from './contacts.js';
import { newLink } from './links.js';
import { addMessage } from './store.js';
import type { MessageRow } from './table.js';
import { type Visit, visitOf } from './visits.js';

/** Anyone can enter any number, and each text costs the clinic money. */
const TEXTS_A_DAY = 20;

type Channel = 'mail' | 'sms';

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

export async function tell(scope: OpenScope, sender: Sender, input: NewMessage): Promise<void> {
  const {
    isKnown,
    appointmentId = null,
    offerId = null,
    createdAt = scope.now,
    formerStart = null,
    ...rest
  } = input;
  const visit = await visitOf(scope, { appointmentId, offerId });
  const contact = await contactOf(scope, visit.patientId);
  const isReachable =
    (sender.sendsMail && contact.mail !== null) || (sender.sendsSms && contact.sms !== null);
  // A patient who knows already needs no call, unless a delivery fails: reception should then correct the address.
  const state = isKnown && !isReachable ? 'heard' : 'unheard';
  const message = await addMessage(scope.db, {
    ...rest,
    appointmentId,
    offerId,
    createdAt,
    formerStart,
    state,
  });
  for (const channel of ['mail', 'sms'] as const)
    await queueOn(channel, scope, sender, { message, visit, contact });
}

/** Queues a stored message again on one channel. Returns the id of the new delivery. */
export async function tellAgain(
  scope: OpenScope,
  sender: Sender,
  newsId: string,
  channel: Channel,
): Promise<string> {
  const { db } = scope;
  const message = await db
    .selectFrom('news')
    .selectAll()
    .where('id', '=', newsId)
    .executeTakeFirstOrThrow();
  const change = db
    .selectFrom('notices')
    .select('dueAt')
    .where('appointmentId', '=', message.appointmentId ?? '');
  if (await change.executeTakeFirst()) {
    throw new Problem('changed-since', 'The appointment has just changed. Try again in a moment.');
  }
  const visit = await visitOf(scope, message);
  const id = await queueOn(channel, scope, sender, {
    message,
    visit,
    contact: await contactOf(scope, visit.patientId),
  });
  if (!id)
    throw new Problem(
      'illegal-status',
      `${visit.patient} cannot be reached that way now. Check their record.`,
    );
  return id;
}

async function queueOn(
  channel: Channel,
  clinicScope: OpenScope,
  sender: Sender,
  { message, visit, contact }: { message: MessageRow; visit: Visit; contact: Contact },
): Promise<string | null> {
  const scope = inLanguage(clinicScope, contact.language);
  const recipient = contact[channel];
  if (!recipient || (channel === 'sms' && !(await mayText(scope, sender, recipient)))) return null;

  const content = {
    kind: message.kind,
    formerStart: message.formerStart,
    visit,
    link: await newLink(scope, sender, message, recipient),
  };
  const handling = {
    newsId: message.id,
    expiresAt: Math.min(message.until, scope.now + USEFUL_FOR),
  };
  if (channel === 'sms') return queueSms(scope, recipient, smsOf(scope, content), handling);
  const calendar =
    message.kind === 'offer' || message.kind === 'recall'
      ? undefined
      : invitationFor(scope, visit, sender.mailFrom, recipient);
  return queueMail(scope, recipient, { ...mailOf(scope, content), calendar }, handling);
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
