/** Daybook's records as FHIR R4 resources. FHIR allows no null and nothing empty, so those are pruned. */
import type { Appointment } from '../../../contract/schemas/appointments.js';
import type { Patient } from '../../../contract/schemas/patients.js';
import type { Resource } from '../../../contract/schemas/resources.js';
import type { Site } from '../../../contract/schemas/sites.js';
import type { Slot } from '../../../contract/schemas/slots.js';
import type { AppointmentStatus, SlotStatus } from '../../../contract/status.js';
import { codingOf } from './cancelling.js';

export interface FhirResource {
  resourceType: string;
  id: string;
  meta: { versionId: string };
}

export const APPOINTMENT_STATUS: Record<AppointmentStatus, string> = {
  waiting: 'pending',
  confirmed: 'booked',
  arrived: 'arrived',
  completed: 'fulfilled',
  'no-show': 'noshow',
  declined: 'cancelled',
  expired: 'cancelled',
  cancelled: 'cancelled',
};

export const SLOT_STATUS: Record<SlotStatus, string> = {
  free: 'free',
  waiting: 'busy-tentative',
  held: 'busy-tentative',
  confirmed: 'busy',
  busy: 'busy',
  blocked: 'busy-unavailable',
};

export function pruned(value: unknown): unknown {
  if (value === null || typeof value !== 'object')
    return value === '' ? undefined : (value ?? undefined);
  const entries = Object.entries(value)
    .map(([key, inner]) => [key, pruned(inner)])
    .filter(([, inner]) => inner !== undefined);
  if (entries.length === 0) return undefined;
  return Array.isArray(value) ? entries.map(([, inner]) => inner) : Object.fromEntries(entries);
}

function fhir(
  resourceType: string,
  { id, version }: { id: string; version: number },
  fields: object,
): FhirResource {
  return pruned({
    resourceType,
    id,
    meta: { versionId: String(version) },
    ...fields,
  }) as FhirResource;
}

type Calendar = Pick<Resource, 'kind' | 'id' | 'name'>;

function actorOf({ kind, id, name }: Calendar): object {
  return { reference: `${kind === 'doctor' ? 'Practitioner' : 'Location'}/${id}`, display: name };
}

export function toPractitioner(doctor: Resource): FhirResource {
  return fhir('Practitioner', doctor, {
    active: !doctor.archived,
    name: [{ text: doctor.name }],
    telecom: [doctor.email && { system: 'email', value: doctor.email }],
    qualification: [{ code: { text: doctor.title } }],
  });
}

export function toLocation(
  facility: Pick<Resource, 'id' | 'version' | 'name' | 'archived'>,
): FhirResource {
  return fhir('Location', facility, {
    status: facility.archived ? 'inactive' : 'active',
    name: facility.name,
  });
}

export function toSiteLocation(site: Site, clinicPhone: string): FhirResource {
  const phone = site.phone || clinicPhone;
  const system = 'http://terminology.hl7.org/CodeSystem/location-physical-type';
  return fhir('Location', site, {
    status: site.archived ? 'inactive' : 'active',
    name: site.name,
    description: site.directions,
    telecom: [phone && { system: 'phone', value: phone }],
    address: { text: site.address },
    physicalType: { coding: [{ system, code: 'si', display: 'Site' }] },
  });
}

/** A calendar's schedule has the id of its doctor or facility. */
export function toSchedule(resource: Resource): FhirResource {
  return fhir('Schedule', resource, { active: !resource.archived, actor: [actorOf(resource)] });
}

/** The alert is left out, since a program may show this to the patient. */
export function toFhirPatient(patient: Patient): FhirResource {
  const { name, email, phone, otherPhone, birthDate, language, mergedInto } = patient;
  return fhir('Patient', patient, {
    identifier: [{ value: patient.number }],
    active: !patient.archived,
    name: [{ text: name, family: patient.surname }],
    telecom: [
      phone && { system: 'phone', value: phone, use: 'mobile' },
      otherPhone && { system: 'phone', value: otherPhone },
      email && { system: 'email', value: email },
    ],
    birthDate,
    address: [{ text: patient.address }],
    communication: [
      language && { language: { coding: [{ system: 'urn:ietf:bcp:47', code: language }] } },
    ],
    link: [mergedInto && { other: { reference: `Patient/${mergedInto}` }, type: 'replaced-by' }],
  });
}

/** R4 gives a Slot no field for its site or its places, so `remarks` go into its comment. */
export function toFhirSlot(slot: Slot, remarks: string[]): FhirResource {
  return fhir('Slot', slot, {
    schedule: { reference: `Schedule/${slot.resourceId}` },
    status: SLOT_STATUS[slot.status],
    start: slot.start,
    end: slot.end,
    comment: remarks.join('; '),
  });
}

export interface Surroundings {
  /** The visit's own, and then its rooms and second people. */
  calendars: Calendar[];
  site: Site | undefined;
  slotIds: string[];
}

export function toFhirAppointment(
  visit: Appointment,
  { calendars, site, slotIds }: Surroundings,
): FhirResource {
  const answer =
    { waiting: 'needs-action', expired: 'needs-action', declined: 'declined' }[
      visit.status as string
    ] ?? 'accepted';
  return fhir('Appointment', visit, {
    status: APPOINTMENT_STATUS[visit.status],
    cancelationReason: { coding: codingOf(visit.cancelledBy), text: visit.statusReason },
    appointmentType: { text: visit.mode === 'in-person' ? null : visit.mode },
    reasonCode: [{ text: visit.reason }],
    start: visit.start,
    end: visit.end,
    slot: slotIds.map((id) => ({ reference: `Slot/${id}` })),
    created: visit.createdAt,
    comment: visit.squeezeIn ? 'Squeezed in' : null,
    patientInstruction: visit.videoUrl,
    participant: [
      {
        actor: { reference: `Patient/${visit.patientId}`, display: visit.patientName },
        status: 'accepted',
      },
      ...calendars.map((calendar) => ({
        actor: actorOf(calendar),
        status: calendar.id === visit.resourceId ? answer : 'accepted',
      })),
      site && {
        actor: { reference: `Location/${site.id}`, display: site.name },
        status: 'accepted',
      },
    ],
  });
}
