import { type SelectQueryBuilder, sql } from 'kysely';
import type { VisitMode } from '../../../contract/schemas/visit-types.js';
import { findResource } from '../../directory/resources/queries.js';
import { type Place, placesOf } from '../../directory/sites/place.js';
import type { Db, Tables } from '../../platform/database/tables.js';
import type { OpenScope, Topic } from '../../platform/scope/context.js';
import { openProposalOf } from '../../scheduling/appointments/proposal.js';
import type { AppointmentRow } from '../../scheduling/appointments/table.js';
import { videoUrlOf } from '../../scheduling/appointments/video.js';

interface VisitRow extends Pick<
  AppointmentRow,
  | 'id'
  | 'version'
  | 'patientId'
  | 'start'
  | 'end'
  | 'status'
  | 'statusReason'
  | 'cancelledBy'
  | 'proposal'
  | 'chainId'
  | 'address'
  | 'dueOn'
  | 'siteId'
  | 'mode'
  | 'videoRoom'
> {
  patient: string;
  /** The number that a phone visit would call. */
  patientPhone: string | null;
  doctor: string;
  title: string;
  instructions: string | null;
  /** When an offer's hold ends. */
  expiresAt?: number;
}

/**
 * What a message or a calendar may say of an appointment or an offer. Neither is private enough for
 * the reason of the visit, its type or a staff note, so those are not read.
 */
export interface Visit extends VisitRow {
  place: Place;
  videoUrl: string | null;
}

const patientPhone = sql<string | null>`coalesce(patients.phone, patients."otherPhone")`;

/** For a row of `offers`: the mode of the appointment that it would move, or else of the type that was asked for. */
export const modeOfOffer = sql<VisitMode>`coalesce((select coalesce(
    (select mode from appointments as moved where moved.id = wish."appointmentId"),
    (select mode from "visitTypes" where "visitTypes".id = wish."visitTypeId"))
  from waitlist as wish where wish.id = offers."entryId"), 'in-person')`;

export function visits(
  db: Db,
): SelectQueryBuilder<Tables, 'appointments' | 'patients' | 'resources', VisitRow> {
  return db
    .selectFrom('appointments')
    .innerJoin('patients', 'patients.id', 'patientId')
    .innerJoin('resources', 'resources.id', 'resourceId')
    .select(['appointments.id', 'appointments.version', 'patientId', 'start', 'end'])
    .select(['cancelledBy', 'proposal', 'chainId'])
    .select([
      'status',
      'statusReason',
      'appointments.address',
      'dueOn',
      'siteId',
      'mode',
      'videoRoom',
    ])
    .select(['patients.name as patient', patientPhone.as('patientPhone')])
    .select(['resources.name as doctor', 'resources.title'])
    .select((eb) =>
      eb
        .selectFrom('visitTypes')
        .select('instructions')
        .whereRef('visitTypes.id', '=', 'visitTypeId')
        .as('instructions'),
    );
}

/** Returns a function that adds to a row where its visit takes place. */
export async function visitReader(scope: OpenScope): Promise<(row: VisitRow) => Visit> {
  const placeOf = await placesOf(scope);
  return (row) => ({
    ...row,
    place: placeOf(row.siteId),
    videoUrl: videoUrlOf(scope.clinic, row),
  });
}

export async function visitOf(scope: OpenScope, topic: Topic): Promise<Visit> {
  return (await visitReader(scope))(await visitRowOf(scope.db, topic));
}

/** The visit as it would be at the time that staff have proposed. */
export async function proposedVisitOf(scope: OpenScope, visit: Visit): Promise<Visit | null> {
  const proposal = openProposalOf(scope, visit);
  if (!proposal) return null;
  const { name: doctor, title } = await findResource(scope.db, proposal.resourceId);
  return (await visitReader(scope))({ ...visit, ...proposal, doctor, title });
}

export async function visitRowOf(db: Db, { appointmentId, offerId }: Topic): Promise<VisitRow> {
  if (appointmentId)
    return visits(db).where('appointments.id', '=', appointmentId).executeTakeFirstOrThrow();
  const offer = await db
    .selectFrom('offers')
    .innerJoin('patients', 'patients.id', 'patientId')
    .innerJoin('resources', 'resources.id', 'resourceId')
    .select(['offers.id', 'offers.version', 'patientId', 'start', 'end', 'expiresAt'])
    .select(['siteId', modeOfOffer.as('mode')])
    .select(['patients.name as patient', patientPhone.as('patientPhone')])
    .select(['resources.name as doctor', 'resources.title'])
    .where('offers.id', '=', offerId)
    .executeTakeFirstOrThrow();
  return {
    ...offer,
    status: 'waiting',
    statusReason: '',
    cancelledBy: null,
    proposal: null,
    chainId: null,
    address: '',
    dueOn: null,
    videoRoom: null,
    instructions: null,
  };
}
