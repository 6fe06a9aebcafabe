import type { AccessEntry, AuditQuery } from '../../../contract/schemas/audit.js';
import type { Page } from '../../../contract/schemas/common.js';
import { withDuplicates } from '../../directory/patients/queries.js';
import { fetchPage, mapPage } from '../../platform/database/paging.js';
import type { Scope } from '../../platform/scope/context.js';
import { readInstant } from '../../platform/time/read-times.js';
import { authorOf } from '../audit/queries.js';

/** Newest first. A patient's log takes in the records that have been merged into theirs. */
export async function listAccess(
  scope: Scope,
  { patientId, accountId, from, to, ...page }: AuditQuery,
): Promise<Page<AccessEntry>> {
  const { db, time } = scope;
  let rows = db
    .selectFrom('accessLog')
    .leftJoin('staff', 'staff.id', 'accessLog.accountId')
    .leftJoin('apiKeys', 'apiKeys.id', 'accessLog.accountId')
    .leftJoin('patients', 'patients.id', 'patientId')
    .selectAll('accessLog')
    .select(['staff.name as staffName', 'apiKeys.name as keyName', 'patients.name as patientName']);
  if (patientId) rows = rows.where('patientId', 'in', await withDuplicates(db, patientId));
  if (accountId) rows = rows.where('accessLog.accountId', '=', accountId);
  if (from) rows = rows.where('lastAt', '>=', readInstant(time, from, 'from'));
  if (to) rows = rows.where('at', '<', readInstant(time, to, 'to'));
  const order = { table: 'accessLog', column: 'at', type: 'number', direction: 'desc' } as const;
  return mapPage(
    await fetchPage(rows, order, page),
    ({ staffName, keyName, at, lastAt, ...row }) => ({
      ...row,
      at: time.format(at),
      lastAt: time.format(lastAt),
      by: authorOf({ staffName, keyName, email: null, via: null }),
    }),
  );
}
