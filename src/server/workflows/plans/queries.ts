import type { SelectQueryBuilder } from 'kysely';
import { runsCalendar } from '../../../contract/permissions.js';
import type { Chain, PlanQuery } from '../../../contract/schemas/care.js';
import type { Page } from '../../../contract/schemas/common.js';
import { isLive } from '../../../contract/status.js';
import { withIdentity } from '../../directory/patients/identity.js';
import { findPatient } from '../../directory/patients/queries.js';
import { fetchPage } from '../../platform/database/paging.js';
import type { Tables } from '../../platform/database/tables.js';
import { notFound } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { appointmentIsLive } from '../../scheduling/appointments/conditions.js';
import { visibleAppointments } from '../../scheduling/appointments/queries.js';
import type { ChainRow } from '../../scheduling/chains/table.js';

/** Whoever sees one live step sees the chain. */
function visibleChains(
  scope: Scope,
  patientId?: string,
): SelectQueryBuilder<Tables, 'chains', ChainRow> {
  let steps = visibleAppointments(scope)
    .clearSelect()
    .select('chainId')
    .where('chainId', 'is not', null)
    .where(appointmentIsLive);
  if (patientId) steps = steps.where('patientId', '=', patientId);
  return scope.db.selectFrom('chains').selectAll().where('id', 'in', steps);
}

export async function findChain(scope: Scope, id: string): Promise<ChainRow> {
  const row = await visibleChains(scope).where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('plan');
  return row;
}

export async function describeChain(scope: Scope, chain: ChainRow): Promise<Chain> {
  const { db, time, actor } = scope;
  const rows = await db
    .selectFrom('appointments')
    .innerJoin('patients', 'patients.id', 'patientId')
    .innerJoin('resources', 'resources.id', 'resourceId')
    .select([
      'appointments.id as appointmentId',
      'resourceId',
      'siteId',
      'visitTypeId',
      'start',
      'end',
      'status',
      'waitMinutes',
    ])
    .select(['patientId', 'patients.name as patientName', 'resources.name as resourceName'])
    .where('chainId', '=', chain.id)
    .orderBy('chainPlace')
    .execute();
  const live = rows.filter(({ status }) => isLive(status));
  // A doctor sees every step of a care plan, but only their own visits of a series.
  const steps = live.filter(
    ({ resourceId }) =>
      chain.kind === 'plan' || actor.role === 'patient' || runsCalendar(actor, resourceId),
  );
  return withIdentity(scope, {
    ...chain,
    patientId: live[0]?.patientId ?? '',
    patientName: live[0]?.patientName ?? '',
    steps: steps.map((step) => ({
      ...step,
      start: time.format(step.start),
      end: time.format(step.end),
    })),
  });
}

export async function listPlans(scope: Scope, query: PlanQuery): Promise<Page<Chain>> {
  if (query.patientId) await findPatient(scope, query.patientId);
  const plans = visibleChains(scope, query.patientId).where('kind', '=', 'plan');
  const page = await fetchPage(plans, { table: 'chains', column: 'name', type: 'text' }, query);
  const items: Chain[] = [];
  for (const row of page.items) items.push(await describeChain(scope, row));
  return { items, next: page.next };
}
