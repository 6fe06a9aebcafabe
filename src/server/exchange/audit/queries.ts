import { type RawBuilder, sql, type SqlBool } from 'kysely';
import type { AuditEntry, AuditQuery, Difference } from '../../../contract/schemas/audit.js';
import type { Page, PageQuery } from '../../../contract/schemas/common.js';
import { ERASED_DOMAIN } from '../../access/accounts/queries.js';
import { actionNamed } from '../../journal/catalog.js';
import { entriesWithAction, isIndexedByRow, loadChanges } from '../../journal/entries.js';
import { type Labelled, labelOf, namesOf } from '../../journal/labels.js';
import { fetchPage } from '../../platform/database/paging.js';
import type { Scope } from '../../platform/scope/context.js';
import { readInstant } from '../../platform/time/read-times.js';
import { findAppointment } from '../../scheduling/appointments/queries.js';
import { differencesOf } from './differences.js';
import { changesOwnedBy, differencesInFull, namedDifferences, type Owner } from './own-changes.js';

export function listAudit(
  scope: Scope,
  { accountId, patientId, from, to, ...page }: AuditQuery,
): Promise<Page<AuditEntry>> {
  const conditions = [
    accountId && sql`journal."accountId" = ${accountId}`,
    patientId &&
      sql`journal.seq in (select "entrySeq" from "journalChanges" where "patientId" = ${patientId})`,
    from && sql`journal.at >= ${readInstant(scope.time, from, 'from')}`,
    to && sql`journal.at < ${readInstant(scope.time, to, 'to')}`,
  ].filter(Boolean);
  return readTrail(
    scope,
    sql`(${sql.join([sql`true`, ...conditions], sql` and `)})`,
    page,
    patientId ? { patientId } : undefined,
  );
}

export async function auditOfAppointment(
  scope: Scope,
  id: string,
  page: PageQuery,
): Promise<Page<AuditEntry>> {
  await findAppointment(scope, id);
  const touchesIt = sql<SqlBool>`journal.seq in (select "entrySeq" from "journalChanges" where "rowId" = ${id} and ${isIndexedByRow})`;
  return readTrail(scope, touchesIt, page, { rowId: id });
}

/** An undo or a redo takes its label from the original entry, which is joined as `action`. */
async function readTrail(
  scope: Scope,
  condition: RawBuilder<SqlBool>,
  query: PageQuery,
  owner?: Owner,
): Promise<Page<AuditEntry>> {
  const entries = entriesWithAction(scope.db)
    .leftJoin('accounts', 'accounts.id', 'journal.accountId')
    .leftJoin('staff', 'staff.id', 'journal.accountId')
    .leftJoin('apiKeys', 'apiKeys.id', 'journal.accountId')
    .select([
      'journal.id',
      'journal.seq',
      'journal.at',
      'journal.accountId',
      'journal.via',
      'journal.action as kind',
    ])
    .select([
      'action.action',
      'action.rowCount',
      'action.subjectId',
      'action.resourceId',
      'action.patientId',
      'action.start',
      'action.lastStart',
    ])
    .select(['staff.name as staffName', 'accounts.email', 'apiKeys.name as keyName'])
    .select(namesOf(scope.catalog, 'action'))
    .where(condition);
  const page = await fetchPage(
    entries,
    { table: 'journal', column: 'seq', type: 'number', direction: 'desc' },
    query,
  );

  const items: AuditEntry[] = [];
  for (const entry of page.items) {
    items.push({
      id: entry.id,
      at: scope.time.format(entry.at),
      accountId: entry.accountId,
      by: authorOf(entry),
      label: tell(scope, entry),
      changes: await (owner ? ownChanges(scope, entry, owner) : changesShown(scope, entry)),
    });
  }
  return { items, next: page.next };
}

type Numbered = Labelled & { seq: number };

/** The record that an entry is about, if that is only one. */
function subjectOf({ catalog }: Scope, { action, rowCount, subjectId }: Numbered): string | null {
  return rowCount === 1 || actionNamed(catalog, action).audits === 'subject' ? subjectId : null;
}

/** For the trail of a visit or a patient: what changed for them, and nothing of anybody else's. */
async function ownChanges(scope: Scope, entry: Numbered, owner: Owner): Promise<Difference[]> {
  const subject = subjectOf(scope, entry);
  const describeOther = 'rowId' in owner ? differencesInFull : namedDifferences;
  const differences: Difference[] = [];
  for (const change of await changesOwnedBy(scope, entry.seq, owner))
    differences.push(
      ...(await (change.id === subject ? differencesOf : describeOther)(scope, change)),
    );
  return differences;
}

/** Field by field, where the entry is about one record. */
async function changesShown(scope: Scope, entry: Numbered): Promise<Difference[]> {
  const { seq } = entry;
  const subject = subjectOf(scope, entry);
  const [change] = subject === null ? [] : await changesOwnedBy(scope, seq, { rowId: subject });
  const differences = change ? await differencesOf(scope, change) : [];
  if (actionNamed(scope.catalog, entry.action).audits !== 'named-rows') return differences;

  for (const other of await loadChanges(scope, seq)) {
    if (other.id === subject || !other.after || !('name' in other.after)) continue;
    const { name } = other.after;
    for (const difference of await differencesOf(scope, other))
      differences.push({ ...difference, field: `${difference.field} (${name})` });
  }
  return differences;
}

export function authorOf({
  staffName,
  keyName,
  email,
  via,
}: Record<'staffName' | 'keyName' | 'email' | 'via', string | null>): string {
  if (via === 'link') return 'Patient (by the link in a message)';
  if (keyName) return `API key (${keyName})`;
  if (via === 'erased' || email?.endsWith(ERASED_DOMAIN)) return 'Patient (erased)';
  return staffName ?? (email ? `Patient (${email})` : 'Daybook');
}

function tell(scope: Scope, entry: Labelled & { kind: string }): string {
  const label = labelOf(scope, entry);
  if (entry.kind === entry.action) return label;
  return `${entry.kind === 'undo' ? 'Undo' : 'Redo'}: ${label}`;
}
