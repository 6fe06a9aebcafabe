import { LIMITS } from '../../../contract/limits.js';
import { can } from '../../../contract/permissions.js';
import type { VisitMode, VisitType } from '../../../contract/schemas/visit-types.js';
import { oneOfEach } from '../../../contract/visit-types.js';
import { FLAG, IMPERSONAL } from '../../journal/columns.js';
import type { TableDefinition } from '../../journal/define-table.js';
import type { Db, Flag, Versioned } from '../../platform/database/tables.js';
import { fieldProblem } from '../../platform/problems/problem.js';
import { findResources, isRoomElsewhere, namesOfResources, sitesOf } from '../resources/queries.js';
import { toVisitType } from './queries.js';

export interface VisitTypeRow extends Versioned {
  name: string;
  minutes: number;
  color: string;
  resourceIds: string | null;
  online: Flag;
  instructions: string;
  checklist: string;
  followUp: string | null;
  homeVisit: Flag;
  mode: VisitMode;
  needs: string;
  archived: Flag;
}

declare module '../../platform/database/tables.js' {
  interface JournalledTables {
    visitTypes: VisitTypeRow;
  }
}

export const MODE = { ...IMPERSONAL, addedAs: 'in-person', usually: 'in-person' } as const;

async function assertNeedsCanBeMet(db: Db, { needs, resourceIds }: VisitType): Promise<void> {
  if (needs.length === 0) return;
  const all = await db.selectFrom('resources').selectAll().execute();
  for (const [index, ids] of needs.entries()) {
    const listed = all.filter(({ id }) => ids.includes(id));
    if (listed.length < new Set(ids).size)
      throw fieldProblem(`needs.${index}`, 'One of those calendars was not found.');
    if (listed.every(({ archived }) => archived))
      throw fieldProblem(
        `needs.${index}`,
        `Nobody offers this: ${listed.map(({ name }) => name).join(', ')} is archived.`,
      );
  }
  const inUse = all.filter(({ archived }) => !archived).map(({ id }) => id);
  const canHost = (host: string): boolean =>
    oneOfEach(needs.map((ids) => ids.filter((id) => id !== host && inUse.includes(id)))) !==
    undefined;
  if (!(resourceIds ?? inUse).some(canHost))
    throw fieldProblem(
      'needs',
      'Nobody could offer this: a visit needs a different calendar from each list, besides its own.',
    );

  const hosts = all.filter(
    ({ id, kind }) => inUse.includes(id) && (resourceIds?.includes(id) ?? kind === 'doctor'),
  );
  // Slots that are made by hand, for someone without shifts, could be at any site.
  if (hosts.length === 0 || hosts.some((host) => sitesOf(host).size === 0)) return;
  const sites = hosts.flatMap((host) => [...sitesOf(host)]);
  for (const [index, ids] of needs.entries()) {
    const listed = all.filter(({ id }) => ids.includes(id) && inUse.includes(id));
    if (listed.every((room) => sites.every((siteId) => isRoomElsewhere(room, siteId))))
      throw fieldProblem(
        `needs.${index}`,
        `Nobody who offers this type works at the site of ${listed.map(({ name }) => name).join(' or ')}.`,
      );
  }
}

export const visitTypeTable: TableDefinition<'visitTypes'> = {
  name: 'visitTypes',
  noun: 'That visit type',
  columns: {
    name: IMPERSONAL,
    minutes: IMPERSONAL,
    color: { ...IMPERSONAL, label: 'Colour' },
    resourceIds: {
      ...IMPERSONAL,
      label: 'Offered by',
      format: async (json, { db }) =>
        (await namesOfResources(db, JSON.parse(String(json)) as string[])).join(', '),
    },
    online: { ...FLAG, usually: 1 },
    instructions: IMPERSONAL,
    checklist: {
      ...IMPERSONAL,
      addedAs: '[]',
      format: (json) => (JSON.parse(String(json)) as string[]).join(', '),
    },
    followUp: { ...IMPERSONAL, addedAs: null },
    homeVisit: { ...FLAG, addedAs: 0 },
    mode: MODE,
    needs: {
      ...IMPERSONAL,
      addedAs: '[]',
      async format(json, { db }) {
        const lists: string[] = [];
        for (const ids of JSON.parse(String(json)) as string[][])
          lists.push((await namesOfResources(db, ids)).join(' or '));
        return lists.join(', and ');
      },
    },
    archived: FLAG,
  },
  reloads: () => 'clinic',
  namedAs: ['subjectId'],
  mayChange: (actor) => can(actor, 'manage-clinic'),
  retired: { archived: 1 },

  async check({ db }, before, after) {
    if (after?.homeVisit && after.minutes < LIMITS.homeVisitMinutes)
      throw fieldProblem(
        'minutes',
        `A home visit lasts at least ${LIMITS.homeVisitMinutes} minutes.`,
      );
    const resourceIds = after && toVisitType(after).resourceIds;
    if (resourceIds) await findResources(db, resourceIds);
    if (after?.homeVisit && after.mode !== 'in-person')
      throw fieldProblem('mode', 'A home visit is in person.');
    const isAsBefore = (['needs', 'resourceIds', 'archived'] as const).every(
      (key) => before?.[key] === after?.[key],
    );
    if (after && !after.archived && !isAsBefore) await assertNeedsCanBeMet(db, toVisitType(after));
  },
};
