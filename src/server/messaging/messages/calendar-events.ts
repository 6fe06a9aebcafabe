/** Appointments as iCalendar. Times are written in UTC, which every calendar reads alike. */
import ical, {
  ICalAttendeeStatus,
  ICalCalendarMethod,
  type ICalCalendarData,
  type ICalEventData,
  ICalEventStatus,
} from 'ical-generator';
import { isLive } from '../../../contract/status.js';
import { TEXTS } from '../../platform/languages/texts.js';
import type { OpenScope } from '../../platform/scope/context.js';
import { oneLine } from '../../platform/text/one-line.js';
import type { Visit } from './visits.js';
import { guidanceOf, locationOf } from './whereabouts.js';

export const CALENDAR_TYPE = 'text/calendar; charset=utf-8';

function statusOf({ status }: Visit): ICalEventStatus {
  if (!isLive(status)) return ICalEventStatus.CANCELLED;
  return status === 'waiting' ? ICalEventStatus.TENTATIVE : ICalEventStatus.CONFIRMED;
}

export function eventOf(scope: OpenScope, visit: Visit, summary: string): ICalEventData {
  return {
    id: `${visit.id}@daybook`,
    // A version rises with every change, undo included, which is just what a sequence must do.
    sequence: visit.version,
    stamp: new Date(scope.now),
    start: new Date(visit.start),
    end: new Date(visit.end),
    status: statusOf(visit),
    summary: oneLine(summary),
    location: locationOf(scope, visit),
    // Several calendar apps show no URL property, but all link an address in the description.
    url: visit.videoUrl,
    description: visit.videoUrl,
  };
}

export function patientEventOf(scope: OpenScope, visit: Visit): ICalEventData {
  const texts = TEXTS[scope.language];
  const { siteName, phone } = visit.place;
  const notes = [
    guidanceOf(scope, visit),
    visit.videoUrl,
    siteName && phone && `${texts.facts.phone}: ${phone}`,
  ].filter(Boolean);
  return {
    ...eventOf(scope, visit, texts.eventTitle(visit)),
    description: isLive(visit.status) && notes.length > 0 ? notes.join('\n') : null,
  };
}

export function calendarOf(data: ICalCalendarData): string {
  const prodId = { company: 'Daybook', product: 'Daybook' };
  return `${ical({ prodId, method: ICalCalendarMethod.PUBLISH, ...data }).toString()}\r\n`;
}

/** It holds no link that could change the visit, because people share their calendars. */
export function invitationFor(
  scope: OpenScope,
  visit: Visit,
  mailFrom: string,
  recipient: string,
): string {
  const nameOf = (text: string): string => oneLine(text).replace(/["\\]/g, "'");
  const event: ICalEventData = {
    ...patientEventOf(scope, visit),
    organizer: {
      name: nameOf(scope.clinic.name),
      email: /<(.+)>$/.exec(mailFrom)?.[1] ?? mailFrom,
    },
    // Nobody reads replies to the sender, so the calendar should ask for none.
    attendees: [
      {
        name: nameOf(visit.patient),
        email: oneLine(recipient),
        rsvp: false,
        status: ICalAttendeeStatus.ACCEPTED,
      },
    ],
  };
  const method = isLive(visit.status) ? ICalCalendarMethod.REQUEST : ICalCalendarMethod.CANCEL;
  return calendarOf({ method, events: [event] });
}
