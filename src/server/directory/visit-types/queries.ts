import { can } from '../../../contract/permissions.js';
import type { Page, PageQuery } from '../../../contract/schemas/common.js';
import type { VisitType } from '../../../contract/schemas/visit-types.js';
import { offers } from '../../../contract/visit-types.js';
import { fetchPage, mapPage } from '../../platform/database/paging.js';
import type { Db } from '../../platform/database/tables.js';
import { notFound, Problem } from '../../platform/problems/problem.js';
import type { OpenScope } from '../../platform/scope/context.js';
import type { ResourceRow } from '../resources/table.js';
import type { VisitTypeRow } from './table.js';

export function toVisitType(row: VisitTypeRow): VisitType {
  const resourceIds = row.resourceIds === null ? null : (JSON.parse(row.resourceIds) as string[]);
  return {
    ...row,
    resourceIds,
    checklist: JSON.parse(row.checklist) as string[],
    needs: JSON.parse(row.needs) as string[][],
    homeVisit: row.homeVisit === 1,
    online: row.online === 1 && row.homeVisit === 0,
    archived: row.archived === 1,
  };
}

export async function findVisitType(db: Db, id: string): Promise<VisitTypeRow> {
  const row = await db.selectFrom('visitTypes').selectAll().where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('visit type');
  return row;
}

/** A type that this person may book. */
export async function findBookableType({ db, actor }: OpenScope, id: string): Promise<VisitType> {
  const type = toVisitType(await findVisitType(db, id));
  if (type.archived || !(type.online || can(actor, 'manage-appointments')))
    throw notFound('visit type');
  return type;
}

export function assertOffers(type: VisitType, resource: ResourceRow): void {
  if (!offers(type, resource.id))
    throw new Problem('not-offered', `${resource.name} does not offer ${type.name}.`);
}

/** Staff get every type. A patient also gets those of their own appointments, for the instructions. */
export async function listVisitTypes(
  { db, actor }: OpenScope,
  query: PageQuery,
): Promise<Page<VisitType>> {
  let types = db.selectFrom('visitTypes').selectAll();
  const isStaff = can(actor, 'manage-appointments');
  if (!isStaff) {
    const mine = db
      .selectFrom('appointments')
      .innerJoin('patients', 'patients.id', 'patientId')
      .select('visitTypeId')
      .where('accountId', '=', actor?.id ?? '');
    types = types.where((eb) =>
      eb.and({ online: 1, homeVisit: 0, archived: 0 }).or('id', 'in', mine),
    );
  }
  return mapPage(
    await fetchPage(types, { table: 'visitTypes', column: 'name', type: 'text' }, query),
    (row) => ({ ...toVisitType(row), ...(!isStaff && { checklist: [] }) }),
  );
}
