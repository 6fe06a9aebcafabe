import type { SelectQueryBuilder } from 'kysely';
import type { Page, PageQuery } from '../../../contract/schemas/common.js';
import type { Maker } from '../../../contract/schemas/integration.js';
import type { StaffMember } from '../../../contract/schemas/staff.js';
import { fetchPage, mapPage } from '../../platform/database/paging.js';
import type { Db, Flag, Tables } from '../../platform/database/tables.js';
import { notFound } from '../../platform/problems/problem.js';
import { hasTotp } from '../accounts/queries.js';
import { manages } from './managers.js';
import type { StaffRow } from './table.js';

type FullRow = StaffRow & {
  email: string;
  resourceId: string | null;
  credentialId: string | null;
  hasTotp: Flag;
};

function allStaff(db: Db): SelectQueryBuilder<Tables, 'staff' | 'accounts', FullRow> {
  return db
    .selectFrom('staff')
    .innerJoin('accounts', 'accounts.id', 'staff.id')
    .selectAll('staff')
    .select((eb) => [
      'email',
      hasTotp.as('hasTotp'),
      eb
        .selectFrom('resources')
        .select('resources.id')
        .whereRef('accountId', '=', 'staff.id')
        .as('resourceId'),
      eb
        .selectFrom('credentials')
        .select('credentials.id')
        .whereRef('userId', '=', 'staff.id')
        .as('credentialId'),
    ]);
}

function toStaffMember({ active, credentialId, ...row }: FullRow): StaffMember {
  return {
    ...row,
    active: active === 1,
    hasTotp: row.hasTotp === 1,
    hasPassword: credentialId !== null,
  };
}

export async function findStaff(db: Db, id: string): Promise<StaffRow> {
  const row = await db.selectFrom('staff').selectAll().where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('staff account');
  return row;
}

export async function describeStaff(db: Db, id: string): Promise<StaffMember> {
  return toStaffMember(await allStaff(db).where('staff.id', '=', id).executeTakeFirstOrThrow());
}

export async function listStaff(db: Db, query: PageQuery): Promise<Page<StaffMember>> {
  return mapPage(
    await fetchPage(allStaff(db), { table: 'staff', column: 'name', type: 'text' }, query),
    toStaffMember,
  );
}

/** Gives the function that describes the maker of a key or a webhook. */
export async function makerFinder(db: Db): Promise<(id: string | null) => Maker> {
  const staff = await db.selectFrom('staff').selectAll().execute();
  return (id) => {
    const row = staff.find((member) => member.id === id);
    return row ? { id: row.id, name: row.name, isManager: manages(row) } : null;
  };
}
