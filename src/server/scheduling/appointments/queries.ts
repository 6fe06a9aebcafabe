import { type RawBuilder, type SelectQueryBuilder, sql } from 'kysely';
import { can } from '../../../contract/permissions.js';
import type { Appointment, AppointmentQuery } from '../../../contract/schemas/appointments.js';
import type { Page, PageQuery } from '../../../contract/schemas/common.js';
import { isLive } from '../../../contract/status.js';
import { identitiesOf } from '../../directory/patients/identity.js';
import { familyOf, findPatient } from '../../directory/patients/queries.js';
import { findResource } from '../../directory/resources/queries.js';
import { findSiteRow } from '../../directory/sites/queries.js';
import { fetchPage, mapPage, type Order } from '../../platform/database/paging.js';
import { precompiled } from '../../platform/database/precompiled.js';
import { LONGEST_SPAN } from '../../platform/database/spans.js';
import type { Db, Tables } from '../../platform/database/tables.js';
import { notFound } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { readInstant, readRange } from '../../platform/time/read-times.js';
import { othersOf } from '../free-time/others.js';
import { isOnCalendar, isUpcoming } from './conditions.js';
import { type Clocked, deadlineOf } from './deadlines.js';
import { type Care, careOf } from './describe-care.js';
import { describeProposal } from './proposal.js';
import type { AppointmentRow } from './table.js';
import { videoUrlOf } from './video.js';

export type Appointments<Row> = SelectQueryBuilder<Tables, 'appointments', Row>;
type NamedRow = AppointmentRow &
  Clocked & {
    patientName: string | null;
    resourceName: string | null;
    groupId: string | null;
    places: number | null;
  };

function allAppointments(db: Db): Appointments<AppointmentRow> {
  return db.selectFrom('appointments').selectAll();
}

/** The only appointments that this person may know of. */
export function visibleAppointments({ db, actor }: Scope): Appointments<AppointmentRow> {
  const all = allAppointments(db);
  if (can(actor, 'see-timeline')) return all;
  if (actor.role === 'doctor') return all.where('resourceId', '=', actor.resourceId ?? '');
  if (actor.link) {
    const { appointmentId, chainId, patientId } = actor.link;
    if (!chainId) return all.where('id', '=', appointmentId ?? '');
    return all
      .where('patientId', '=', patientId)
      .where((eb) => eb('id', '=', appointmentId ?? '').or('chainId', '=', chainId));
  }
  return all.where('patientId', 'in', familyOf({ db, actor }));
}

/** Like `visibleAppointments`, with those in which a doctor is the second person, and which they cannot change. */
function readableAppointments(scope: Scope): Appointments<AppointmentRow> {
  const { db, actor } = scope;
  return actor.role === 'doctor'
    ? allAppointments(db).where(isOnCalendar(actor.resourceId ?? ''))
    : visibleAppointments(scope);
}

function ofGroupSlot<T>(column: 'id' | 'places'): RawBuilder<T | null> {
  return sql`(select ${sql.ref(`slots.${column}`)} from slots where slots."resourceId" = appointments."resourceId"
    and slots.start = appointments.start and slots."end" = appointments."end" and slots.places > 1)`;
}

function withNames(appointments: Appointments<AppointmentRow>): Appointments<NamedRow> {
  return appointments.select((eb) => [
    eb.selectFrom('patients').select('name').whereRef('id', '=', 'patientId').as('patientName'),
    eb.selectFrom('resources').select('name').whereRef('id', '=', 'resourceId').as('resourceName'),
    ofGroupSlot<string>('id').as('groupId'),
    ofGroupSlot<number>('places').as('places'),
    eb.selectFrom('requestClocks').select('since').whereRef('appointmentId', '=', 'id').as('since'),
    eb
      .selectFrom('requestClocks')
      .select('warnedAt')
      .whereRef('appointmentId', '=', 'id')
      .as('warnedAt'),
  ]);
}

async function describer(scope: Scope, rows: NamedRow[]): Promise<(row: NamedRow) => Appointment> {
  const care = await careOf(scope, rows);
  const identity = await identitiesOf(scope, rows);
  const proposals = new Map<string, Appointment['proposal']>();
  for (const row of rows)
    if (row.proposal) proposals.set(row.id, await describeProposal(scope, row));
  return (row) =>
    Object.assign(toAppointment(scope, row), care(row), identity(row), {
      proposal: proposals.get(row.id) ?? null,
    });
}

function toAppointment(scope: Scope, row: NamedRow): Omit<Appointment, keyof Care | 'proposal'> {
  const { time, actor } = scope;
  const { groupId, places } = row;
  const hasPlace =
    groupId && places && isLive(row.status) && !row.squeezeIn && row.travelMinutes === 0;
  return {
    id: row.id,
    resourceId: row.resourceId,
    resourceName: row.resourceName ?? '',
    patientId: row.patientId,
    patientName: row.patientName ?? '',
    start: time.format(row.start),
    end: time.format(row.end),
    status: row.status,
    visitTypeId: row.visitTypeId,
    siteId: row.siteId,
    mode: row.mode,
    videoUrl: videoUrlOf(scope.clinic, row),
    otherResourceIds: othersOf(row),
    squeezeIn: row.squeezeIn === 1,
    group: hasPlace ? { slotId: groupId, places } : null,
    arrivedAt: row.arrivedAt === null ? null : time.format(row.arrivedAt),
    calledAt: row.calledAt === null ? null : time.format(row.calledAt),
    attending: row.attending === 1,
    expiresAt: row.status === 'waiting' ? time.format(deadlineOf(scope, row).expiresAt) : null,
    // A link travels by mail, which is not private enough for the reason.
    reason: actor.link ? '' : row.reason,
    statusReason: row.statusReason,
    cancelledBy: row.cancelledBy,
    staffNote: can(actor, 'manage-appointments') ? row.staffNote : undefined,
    address: row.address,
    travelMinutes: row.travelMinutes,
    withdrawn: row.withdrawn === 1,
    createdAt: time.format(row.createdAt),
    version: row.version,
  };
}

export async function findAppointment(scope: Scope, id: string): Promise<AppointmentRow> {
  const row = await visibleAppointments(scope).where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('appointment');
  return row;
}

export async function readAppointment(scope: Scope, id: string): Promise<Appointment> {
  const row = await readableAppointments(scope).where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('appointment');
  return describeAppointment(scope, row);
}

const namedById = precompiled((db, { id }: { id: string }) =>
  withNames(allAppointments(db)).where('id', '=', id),
);

/** The answer for a row that the caller has found or made. */
export async function describeAppointment(
  scope: Scope,
  { id }: { id: string },
): Promise<Appointment> {
  const [named] = await namedById(scope.db, { id });
  if (!named) throw notFound('appointment');
  return (await describer(scope, [named]))(named);
}

/** The upcoming appointments that the actor may see and that `narrow` selects, by start. */
export async function upcomingAppointments(
  scope: Scope,
  narrow: (rows: Appointments<AppointmentRow>) => Appointments<AppointmentRow>,
): Promise<Appointment[]> {
  const rows = await withNames(narrow(visibleAppointments(scope)))
    .where(isUpcoming(scope.now))
    .orderBy('start')
    .orderBy('id')
    .execute();
  return rows.map(await describer(scope, rows));
}

export async function listAppointments(
  scope: Scope,
  query: AppointmentQuery,
): Promise<Page<Appointment>> {
  const { resourceId, patientId, siteId, status, from, to } = query;
  let rows = readableAppointments(scope);
  if (resourceId) {
    await findResource(scope.db, resourceId);
    rows = rows.where(isOnCalendar(resourceId));
  }
  if (siteId) rows = rows.where('siteId', '=', (await findSiteRow(scope.db, siteId)).id);
  if (patientId) rows = rows.where('patientId', '=', (await findPatient(scope, patientId)).id);
  if (status) rows = rows.where('status', 'in', [...new Set(status)]);
  if (from && to) readRange(scope.time, { from, to });
  if (from) {
    const start = readInstant(scope.time, from, 'from');
    rows = rows.where('start', '>', start - LONGEST_SPAN).where('end', '>', start);
  }
  if (to) rows = rows.where('start', '<', readInstant(scope.time, to, 'to'));

  return pageOfAppointments(scope, rows, { column: 'start', type: 'number' }, query);
}

export async function pageOfAppointments(
  scope: Scope,
  rows: Appointments<AppointmentRow>,
  order: Omit<Order<NamedRow>, 'table'>,
  query: PageQuery,
): Promise<Page<Appointment>> {
  const page = await fetchPage(withNames(rows), { ...order, table: 'appointments' }, query);
  return mapPage(page, await describer(scope, page.items));
}
