import { namesOfResources } from '../../directory/resources/queries.js';
import { findVisitType, toVisitType } from '../../directory/visit-types/queries.js';
import { type Column, IMPERSONAL } from '../../journal/columns.js';
import type { Db } from '../../platform/database/tables.js';

/** The further calendars that a visit or an offer takes: a room, or a second person. */
export function othersOf({ otherResourceIds }: { otherResourceIds: string }): string[] {
  return otherResourceIds === '[]' ? [] : (JSON.parse(otherResourceIds) as string[]);
}

export function calendarsOf(row: { resourceId: string; otherResourceIds: string }): string[] {
  return [row.resourceId, ...othersOf(row)];
}

/** How a table describes its column `otherResourceIds`. */
export const OTHERS: Column<string> = {
  ...IMPERSONAL,
  addedAs: '[]',
  label: 'Also with',
  format: async (json, { db }) =>
    (await namesOfResources(db, JSON.parse(String(json)) as string[])).join(', '),
};

export async function needsOf(db: Db, visitTypeId: string | null | undefined): Promise<string[][]> {
  return visitTypeId ? toVisitType(await findVisitType(db, visitTypeId)).needs : [];
}

export function meetsNeeds(others: string[], needs: string[][]): boolean {
  return others.length === needs.length && others.every((id, index) => needs[index]?.includes(id));
}
