import { isLive } from '../../contract/status.js';
import { momentInWords } from '../../contract/wording.js';
import type { AppointmentRow } from '../database/tables.js';
import type { Mail } from './outbox.js';

/** The part of an appointment that a patient is told about. */
export type Facts = Pick<AppointmentRow, 'status' | 'resourceId' | 'start' | 'end'>;

const NEWS = {
  waiting: ['Your request is with the doctor', 'We will write when the doctor has answered.'],
  unconfirmed: [
    'Your appointment is not confirmed yet',
    'Our earlier confirmation was a mistake. We will write when the doctor has answered.',
  ],
  confirmed: ['Your appointment is confirmed', 'If you cannot come, please cancel in good time.'],
  moved: ['Your appointment has changed', 'If this does not suit you, cancel and choose again.'],
  declined: ['Your request was declined', 'You are welcome to choose another time.'],
  cancelled: ['Your appointment is cancelled', 'You are welcome to choose another time.'],
} as const;

export type News = keyof typeof NEWS;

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

interface Details extends Pick<AppointmentRow, 'status' | 'statusReason'> {
  clinic: string;
  patient: string;
  doctor: string;
  start: string;
  timeZone: string;
  /** Null for a patient who has no account to see their appointments with. */
  link: string | null;
}

/** Holds neither the reason for the visit nor a staff note: mail is not private enough. */
export function noticeMail(news: News, details: Details): Mail {
  const [headline, advice] = NEWS[news];
  const when = momentInWords(details.start);
  const lines = [
    `Patient: ${details.patient}`,
    `With: ${details.doctor}`,
    `When: ${when} (clinic time, ${details.timeZone.replaceAll('_', ' ')})`,
    `Where: ${details.clinic}`,
  ];
  if (news === 'moved') {
    lines.push(`Status: ${details.status === 'waiting' ? 'waiting for the doctor' : 'confirmed'}`);
  }
  if (details.statusReason) lines.push(`Message: ${details.statusReason}`);
  return {
    subject: `${headline}: ${when}`,
    paragraphs: [
      `${headline}.`,
      lines.join('\n'),
      advice,
      details.link
        ? `Your appointments: ${details.link}`
        : 'To change anything, contact the clinic.',
    ],
  };
}
