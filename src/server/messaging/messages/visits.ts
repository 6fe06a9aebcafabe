import type { SelectQueryBuilder } from 'kysely';
import type { Db, Tables } from '../../platform/database/tables.js';
import type { Topic } from '../../platform/scope/context.js';
import type { AppointmentRow } from '../../scheduling/appointments/table.js';

/**
 * What a message or a calendar may say of an appointment or an offer. Neither is private enough for
 * the reason of the visit, its type or a staff note, so those are not read.
 */
export interface Visit extends Pick<
  AppointmentRow,
  'id' | 'version' | 'patientId' | 'start' | 'end' | 'status' | 'statusReason' | 'address' | 'dueOn'
> {
  patient: string;
  doctor: string;
  instructions: string | null;
  /** When an offer's hold ends. */
  expiresAt?: number;
}

export function visits(
  db: Db,
): SelectQueryBuilder<Tables, 'appointments' | 'patients' | 'resources', Visit> {
  return db
    .selectFrom('appointments')
    .innerJoin('patients', 'patients.id', 'patientId')
    .innerJoin('resources', 'resources.id', 'resourceId')
    .select(['appointments.id', 'appointments.version', 'patientId', 'start', 'end'])
    .select([
      'status',
      'statusReason',
      'address',
      'dueOn',
      'patients.name as patient',
      'resources.name as doctor',
    ])
    .select((eb) =>
      eb
        .selectFrom('visitTypes')
        .select('instructions')
        .whereRef('visitTypes.id', '=', 'visitTypeId')
        .as('instructions'),
    );
}

export async function visitOf(db: Db, { appointmentId, offerId }: Topic): Promise<Visit> {
  if (appointmentId)
    return visits(db).where('appointments.id', '=', appointmentId).executeTakeFirstOrThrow();
  const offer = await db
    .selectFrom('offers')
    .innerJoin('patients', 'patients.id', 'patientId')
    .innerJoin('resources', 'resources.id', 'resourceId')
    .select(['offers.id', 'offers.version', 'patientId', 'start', 'end', 'expiresAt'])
    .select(['patients.name as patient', 'resources.name as doctor'])
    .where('offers.id', '=', offerId)
    .executeTakeFirstOrThrow();
  return {
    ...offer,
    status: 'waiting',
    statusReason: '',
    address: '',
    dueOn: null,
    instructions: null,
  };
}
