/** For each type of resource, what it can be searched by and how a page of it is read. */
import { sql } from 'kysely';
import type { Appointment } from '../../../contract/schemas/appointments.js';
import type { Page, PageQuery } from '../../../contract/schemas/common.js';
import type { Resource } from '../../../contract/schemas/resources.js';
import type { Site } from '../../../contract/schemas/sites.js';
import { searchForm } from '../../../contract/search.js';
import { isLive } from '../../../contract/status.js';
import { pageOfPatients } from '../../directory/patients/queries.js';
import { numberForm, searchTerms } from '../../directory/patients/search-keys.js';
import { holds } from '../../directory/patients/text-search.js';
import { findResource, pageOfResources } from '../../directory/resources/queries.js';
import { mapPage } from '../../platform/database/paging.js';
import type { Scope } from '../../platform/scope/context.js';
import { isOnCalendar } from '../../scheduling/appointments/conditions.js';
import { pageOfAppointments, visibleAppointments } from '../../scheduling/appointments/queries.js';
import { slotsUnder } from '../../scheduling/free-time/runs.js';
import { pageOfLocations, sitesShown } from './locations.js';
import {
  anyOf,
  type Condition,
  day,
  instant,
  type Parameter,
  reference,
  status,
  token,
} from './parameters.js';
import {
  APPOINTMENT_STATUS,
  type FhirResource,
  SLOT_STATUS,
  toFhirAppointment,
  toFhirPatient,
  toPractitioner,
  toSchedule,
} from './resources.js';
import { pageOfFhirSlots, statusOfSlot } from './slots.js';

interface FhirType {
  parameters: Record<string, Parameter>;
  page(scope: Scope, where: Condition, query: PageQuery): Promise<Page<FhirResource>>;
}

const BY_ID = { _id: token((id) => sql`id = ${id}`) };
const BY_ACTIVE = { active: token((code) => sql`archived = ${code === 'false' ? 1 : 0}`) };
const BY_NAME = { name: inText('name') };

function inText(column: string): Parameter {
  const lower = sql`lower(${sql.ref(column)})`;
  return {
    type: 'string',
    where: (_scope, value) =>
      anyOf(value, (text) => sql`replace(${lower}, lower(${text}), '') <> ${lower}`),
  };
}

function calendars(
  kind: Resource['kind'] | null,
  convert: (resource: Resource) => FhirResource,
): FhirType['page'] {
  return async (scope, where, query) =>
    mapPage(
      await pageOfResources(scope, kind ? sql`kind = ${kind} and ${where}` : where, query),
      convert,
    );
}

async function describeWith(
  { db }: Scope,
  sites: Site[],
  visit: Appointment,
): Promise<FhirResource> {
  const span = {
    resourceId: visit.resourceId,
    start: Date.parse(visit.start),
    end: Date.parse(visit.end),
  };
  const slots = isLive(visit.status) ? await slotsUnder(db, span) : [];
  const calendars = [];
  for (const id of [visit.resourceId, ...visit.otherResourceIds])
    calendars.push(await findResource(db, id));
  return toFhirAppointment(visit, {
    calendars,
    site: sites.find(({ id }) => id === visit.siteId),
    slotIds: slots.map(({ id }) => id),
  });
}

export async function describeForFhir(scope: Scope, visit: Appointment): Promise<FhirResource> {
  return describeWith(scope, await sitesShown(scope), visit);
}

/** `sortName` is the surname, two spaces and the name. Without a surname, any word of the name may be it. */
const FILED_UNDER = sql`replace("sortName", '  ' || "searchName", '')`;

/** Every word of a choice has to be in the text. */
function byWords(text: Parameters<typeof holds>[1]): Parameter {
  return {
    type: 'string',
    where: (scope, value) =>
      anyOf(value, (choice) => {
        const held = searchTerms(choice, 'ymd').map((term) => holds(scope, text, term));
        return sql`(${sql.join([sql`1 = 1`, ...held], sql` and `)})`;
      }),
  };
}

export const FHIR_TYPES: Record<string, FhirType> = {
  Practitioner: {
    parameters: { ...BY_ID, ...BY_ACTIVE, ...BY_NAME },
    page: calendars('doctor', toPractitioner),
  },
  Location: { parameters: { ...BY_ID, ...BY_NAME }, page: pageOfLocations },
  Schedule: {
    parameters: { ...BY_ID, ...BY_ACTIVE, actor: reference('id') },
    page: calendars(null, toSchedule),
  },
  Patient: {
    parameters: {
      ...BY_ID,
      ...BY_ACTIVE,
      identifier: token((number) => sql`"searchNumber" = ${numberForm(number)}`),
      name: byWords('sortName'),
      family: byWords(FILED_UNDER),
      address: inText('address'),
      birthdate: day('birthDate'),
      email: token((email) => sql`email = ${searchForm(email)}`),
      phone: token((phone) => sql`(phone = ${phone} or "otherPhone" = ${phone})`),
    },
    page: async (scope, where, query) =>
      mapPage(await pageOfPatients(scope, where, query), toFhirPatient),
  },
  Slot: {
    parameters: {
      ...BY_ID,
      schedule: reference('resourceId'),
      'schedule.actor': reference('resourceId'),
      location: reference('siteId'),
      status: status(statusOfSlot, SLOT_STATUS),
      start: instant('start'),
    },
    page: pageOfFhirSlots,
  },
  Appointment: {
    parameters: {
      ...BY_ID,
      patient: reference('patientId'),
      practitioner: reference(isOnCalendar),
      location: reference((id) => sql`(appointments."siteId" = ${id} or ${isOnCalendar(id)})`),
      date: instant('start'),
      status: status(() => sql.ref('status'), APPOINTMENT_STATUS),
    },
    async page(scope, where, query) {
      const { items, next } = await pageOfAppointments(
        scope,
        visibleAppointments(scope).where(where),
        { column: 'start', type: 'number' },
        query,
      );
      const sites = await sitesShown(scope);
      return {
        items: await Promise.all(items.map((visit) => describeWith(scope, sites, visit))),
        next,
      };
    },
  },
};
