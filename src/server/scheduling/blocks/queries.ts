import type { SelectQueryBuilder } from 'kysely';
import { mayEditBlocks, runsCalendar } from '../../../contract/permissions.js';
import type { Account } from '../../../contract/schemas/accounts.js';
import type { Block } from '../../../contract/schemas/blocks.js';
import type { Page } from '../../../contract/schemas/common.js';
import type { CalendarQuery } from '../../../contract/schemas/slots.js';
import { findResource } from '../../directory/resources/queries.js';
import { fetchPage, mapPage } from '../../platform/database/paging.js';
import type { Db, Span, Tables } from '../../platform/database/tables.js';
import { notFound } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { readRange } from '../../platform/time/read-times.js';
import type { BlockRow } from './table.js';

/** With a resource, its own blocks and the clinic's closures. */
export function blocksOver(
  db: Db,
  { start, end }: Span,
  resourceId?: string,
): SelectQueryBuilder<Tables, 'blocks', object> {
  const blocks = db.selectFrom('blocks').where('start', '<', end).where('end', '>', start);
  return resourceId
    ? blocks.where((eb) => eb('resourceId', '=', resourceId).or('resourceId', 'is', null))
    : blocks;
}

export function mayRead(actor: Account, { privateTo, resourceId }: BlockRow): boolean {
  if (privateTo) return privateTo === actor.id;
  return resourceId === null || runsCalendar(actor, resourceId);
}

export function toBlock({ actor, time }: Scope, row: BlockRow): Block {
  const { id, resourceId, siteId, repeatId, version } = row;
  const isReadable = mayRead(actor, row);
  return {
    ...{
      id,
      resourceId,
      siteId,
      repeatId,
      version,
      start: time.format(row.start),
      end: time.format(row.end),
    },
    title: isReadable ? row.title : 'Busy',
    note: isReadable ? row.note : '',
    private: row.privateTo !== null,
    editable: isReadable && mayEditBlocks(actor, resourceId),
  };
}

export async function listBlocks(scope: Scope, query: CalendarQuery): Promise<Page<Block>> {
  if (query.resourceId) await findResource(scope.db, query.resourceId);
  const blocks = blocksOver(scope.db, readRange(scope.time, query), query.resourceId).selectAll();
  return mapPage(
    await fetchPage(blocks, { table: 'blocks', column: 'start', type: 'number' }, query),
    (row) => toBlock(scope, row),
  );
}

export async function findBlock(db: Db, id: string): Promise<BlockRow> {
  const row = await db.selectFrom('blocks').selectAll().where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('block');
  return row;
}
