import { isLive } from '../../contract/status.js';
import type { OpenScope } from '../context.js';
import type { AppointmentRow } from '../database/tables.js';
import type { Mail } from './outbox.js';

/** The part of an appointment that a patient is told about. */
export type Facts = Pick<AppointmentRow, 'status' | 'resourceId' | 'start' | 'end'>;

export type News = 'waiting' | 'unconfirmed' | 'confirmed' | 'moved' | 'declined' | 'cancelled';

function headlineAndAdvice(news: News, doctor: string): [string, string] {
  const willWrite = `We will write when the ${doctor} has answered.`;
  const chooseAgain = 'You are welcome to choose another time.';
  const texts: Record<News, [string, string]> = {
    waiting: [`Your request is with the ${doctor}`, willWrite],
    unconfirmed: [
      'Your appointment is not confirmed yet',
      `Our earlier confirmation was a mistake. ${willWrite}`,
    ],
    confirmed: ['Your appointment is confirmed', 'If you cannot come, please cancel in good time.'],
    moved: ['Your appointment has changed', 'If this does not suit you, cancel and choose again.'],
    declined: ['Your request was declined', chooseAgain],
    cancelled: ['Your appointment is cancelled', chooseAgain],
  };
  return texts[news];
}

export function newsBetween(told: Facts | null, now: Facts): News | null {
  const held = told && isLive(told.status) ? told : null;
  // The patient made the request, so they await an answer even if no mail has gone yet.
  if (now.status === 'declined') return told?.status === 'declined' ? null : 'declined';
  if (!isLive(now.status)) return held && 'cancelled';

  const isWaiting = now.status === 'waiting';
  if (!held) return isWaiting ? 'waiting' : 'confirmed';
  if ((['resourceId', 'start', 'end'] as const).some((key) => held[key] !== now[key]))
    return 'moved';
  if (isWaiting === (held.status === 'waiting')) return null;
  return isWaiting ? 'unconfirmed' : 'confirmed';
}

interface Details extends Pick<AppointmentRow, 'status' | 'statusReason' | 'start'> {
  patient: string;
  doctor: string;
  instructions: string | null;
  /** Null for a patient who has no account to see their appointments with. */
  link: string | null;
}

/** Holds neither the reason for the visit nor a staff note: mail is not private enough. */
export function noticeMail({ clinic, time, words }: OpenScope, news: News, details: Details): Mail {
  const [headline, advice] = headlineAndAdvice(news, words.doctor);
  const when = words.moment(time.format(details.start));
  const lines = [
    `Patient: ${details.patient}`,
    `With: ${details.doctor}`,
    `When: ${when} (clinic time, ${clinic.timeZone.replaceAll('_', ' ')})`,
    `Where: ${[clinic.name, ...clinic.address.split('\n')].filter(Boolean).join(', ')}`,
    clinic.phone && `Phone: ${clinic.phone}`,
    news === 'moved' &&
      `Status: ${details.status === 'waiting' ? 'not confirmed yet' : 'confirmed'}`,
    details.statusReason && `Message: ${details.statusReason}`,
  ];
  return {
    subject: `${headline}: ${when}`,
    paragraphs: [
      `${headline}.`,
      lines.filter(Boolean).join('\n'),
      ...(details.instructions && isLive(details.status) ? [details.instructions] : []),
      advice,
      details.link
        ? `Your appointments: ${details.link}`
        : 'To change anything, contact the clinic.',
    ],
  };
}
