import type {
  NewTemplate,
  Template,
  TemplateChanges,
  TemplateStep,
} from '../../../contract/schemas/care.js';
import type { Page, PageQuery, VersionQuery } from '../../../contract/schemas/common.js';
import { findResource } from '../../directory/resources/queries.js';
import { assertOffers, findVisitType, toVisitType } from '../../directory/visit-types/queries.js';
import { deleteRecord, insertRecord, updateRecord } from '../../journal/records.js';
import { newRow, type Write } from '../../journal/write.js';
import { fetchPage, mapPage } from '../../platform/database/paging.js';
import type { Db } from '../../platform/database/tables.js';
import { assertVersion, fieldProblem, notFound, Problem } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { PLAN_COLOR } from './edit.js';
import { type TemplateRow, templateTable } from './table.js';

export function toTemplate(row: TemplateRow): Template {
  return { ...row, steps: JSON.parse(row.steps) as TemplateStep[] };
}

export async function findTemplate(db: Db, id: string): Promise<TemplateRow> {
  const row = await db
    .selectFrom('planTemplates')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirst();
  if (!row) throw notFound('template');
  return row;
}

export async function listTemplates({ db }: Scope, query: PageQuery): Promise<Page<Template>> {
  const order = { table: 'planTemplates', column: 'name', type: 'text' } as const;
  return mapPage(
    await fetchPage(db.selectFrom('planTemplates').selectAll(), order, query),
    toTemplate,
  );
}

export async function addTemplate(
  write: Write,
  { name, color = PLAN_COLOR, steps }: NewTemplate,
): Promise<Template> {
  await assertAllSound(write.db, steps);
  return toTemplate(
    await insertRecord(
      write,
      templateTable,
      newRow<'planTemplates'>({ name, color, steps: JSON.stringify(steps) }),
    ),
  );
}

/** A plan keeps nothing of its template, so those that are booked stay as they are. */
export async function editTemplate(
  write: Write,
  id: string,
  { version, steps, ...changes }: TemplateChanges,
): Promise<Template> {
  const row = await findTemplate(write.db, id);
  assertVersion(row, version);
  await assertAllSound(write.db, steps ?? []);
  return toTemplate(
    await updateRecord(write, templateTable, row, {
      ...changes,
      steps: steps && JSON.stringify(steps),
    }),
  );
}

export async function deleteTemplate(
  write: Write,
  id: string,
  { version }: VersionQuery,
): Promise<void> {
  const row = await findTemplate(write.db, id);
  assertVersion(row, version);
  await deleteRecord(write, templateTable, row);
}

/** A refusal names the step. */
export async function assertAllSound(db: Db, steps: TemplateStep[]): Promise<void> {
  for (const [index, step] of steps.entries()) {
    await assertSound(db, step).catch((error: unknown) => {
      throw error instanceof Problem
        ? fieldProblem(`steps.${index}`, `Step ${index + 1}: ${error.message}`, error.code)
        : error;
    });
  }
}

async function assertSound(db: Db, { resourceId, visitTypeId }: TemplateStep): Promise<void> {
  const resource = resourceId ? await findResource(db, resourceId) : null;
  const type = visitTypeId ? toVisitType(await findVisitType(db, visitTypeId)) : null;
  if (type?.homeVisit)
    throw new Problem(
      'invalid-input',
      'A template cannot hold a home visit, which needs an address.',
    );
  if (type && resource) assertOffers(type, resource);
}
