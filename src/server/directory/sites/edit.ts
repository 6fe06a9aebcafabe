import type { NewSite, Site, SiteChanges } from '../../../contract/schemas/sites.js';
import { FIRST_SITE } from '../../../contract/sites.js';
import { withValues } from '../../journal/changes.js';
import { insertRecord, updateRecord } from '../../journal/records.js';
import { newRow, type Write } from '../../journal/write.js';
import { flagOf } from '../../platform/database/tables.js';
import { assertVersion, fieldProblem } from '../../platform/problems/problem.js';
import type { Actor } from '../../platform/scope/context.js';
import { editClinic } from '../clinic/edit.js';
import { findSiteRow, toSite } from './queries.js';
import { BLANK_SITE, siteTable } from './table.js';

export async function addSite(
  write: Write<Actor | null>,
  { archived, ...fields }: NewSite,
): Promise<Site> {
  const row = withValues(newRow<'sites'>(BLANK_SITE), { ...fields, archived: flagOf(archived) });
  return toSite(write, await insertRecord(write, siteTable, row));
}

export async function editSite(
  write: Write<Actor | null>,
  id: string,
  { version, archived, ...fields }: SiteChanges,
): Promise<Site> {
  const row = await findSiteRow(write.db, id);
  assertVersion(row, version);
  if (id !== FIRST_SITE)
    return toSite(
      write,
      await updateRecord(write, siteTable, row, { ...fields, archived: flagOf(archived) }),
    );

  if (archived)
    throw fieldProblem(
      'archived',
      'The first site cannot be archived. If it has moved, give it its new address.',
      'in-use',
    );
  const { address = write.clinic.address, name, ...others } = fields;
  const ownName = name === write.clinic.name ? '' : name;
  const after = await updateRecord(write, siteTable, row, { ...others, name: ownName });
  await editClinic(write, { address });
  return toSite({ clinic: { ...write.clinic, address } }, after);
}
