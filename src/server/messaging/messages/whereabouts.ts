/** Where or how a visit takes place, in the scope's language. */
import { addressLine } from '../../directory/sites/place.js';
import { TEXTS } from '../../platform/languages/texts.js';
import type { OpenScope } from '../../platform/scope/context.js';
import type { Visit } from './visits.js';

/** True if the patient has to come to the visit's site. */
export function isAtSite({ mode, address }: Pick<Visit, 'mode' | 'address'>): boolean {
  return mode === 'in-person' && !address;
}

/** An address, or what stands in its place. */
export function locationOf({ language }: OpenScope, { mode, address, place }: Visit): string {
  if (mode !== 'in-person') return TEXTS[language].modes[mode];
  return address ? addressLine(address) : place.line;
}

/** How to get there, or what will happen instead. Empty if there is nothing to add to the location. */
export function guidanceOf({ language, clinic }: OpenScope, visit: Visit): string {
  const texts = TEXTS[language];
  const { remote, facts } = texts;
  const { mode, place, patientPhone } = visit;
  if (mode === 'phone')
    return patientPhone
      ? remote.willCall(patientPhone)
      : `${remote.noNumber} ${texts.contactUs(place.phone)}`;
  if (mode === 'video') {
    if (visit.videoUrl) return remote.joinByLink;
    // An offer has no room until it is accepted.
    return visit.expiresAt && clinic.videoUrl ? remote.linkOnAccepting : remote.linkToCome;
  }
  return isAtSite(visit) && place.directions ? `${facts.directions}: ${place.directions}` : '';
}
