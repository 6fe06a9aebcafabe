import { type RawBuilder, type SelectQueryBuilder, sql, type SqlBool } from 'kysely';
import { can } from '../../../contract/permissions.js';
import type { Page, PageQuery } from '../../../contract/schemas/common.js';
import type { Offer, WaitlistEntry, WaitlistQuery } from '../../../contract/schemas/waitlist.js';
import { withIdentities, withIdentity } from '../../directory/patients/identity.js';
import { familyOf, findPatient } from '../../directory/patients/queries.js';
import { modeOfOffer } from '../../messaging/messages/visits.js';
import { fetchPage, mapPage } from '../../platform/database/paging.js';
import type { Tables } from '../../platform/database/tables.js';
import { notFound } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { requestFor } from './answered.js';
import { isWaiting, offerIsOpen } from './conditions.js';
import type { OfferRow } from './offer-table.js';
import type { WaitlistRow } from './table.js';

type Entries<Row> = SelectQueryBuilder<Tables, 'waitlist', Row>;
type Offers<Row> = SelectQueryBuilder<Tables, 'offers', Row>;
type NamedEntry = WaitlistRow & { patientName: string; laterStart: number | null };
type NamedOffer = OfferRow & {
  patientName: string;
  resourceName: string;
  mode: Offer['mode'];
  laterStart: number | null;
  hasRequest: SqlBool;
};

function nameIn(table: 'patients' | 'resources', column: string): RawBuilder<string> {
  return sql`(select name from ${sql.table(table)} where id = ${sql.ref(column)})`;
}

const laterStart = sql<
  number | null
>`(select start from appointments where id = waitlist."appointmentId")`;

function visibleEntries(scope: Scope): Entries<WaitlistRow> {
  const all = scope.db.selectFrom('waitlist').selectAll();
  return can(scope.actor, 'see-timeline') ? all : all.where('patientId', 'in', familyOf(scope));
}

function namedEntries(scope: Scope): Entries<NamedEntry> {
  return visibleEntries(scope).select([
    nameIn('patients', 'patientId').as('patientName'),
    laterStart.as('laterStart'),
  ]);
}

function toEntry({ time }: Scope, row: NamedEntry): WaitlistEntry {
  const { id, patientId, patientName, resourceId, departmentId, visitTypeId, appointmentId } = row;
  return {
    ...{ id, patientId, patientName, resourceId, departmentId, visitTypeId, appointmentId },
    from: time.format(row.start),
    to: time.format(Math.min(row.end, row.laterStart ?? Infinity)),
    timeFrom: row.timeFrom,
    timeTo: row.timeTo,
    createdAt: time.format(row.createdAt),
    version: row.version,
  };
}

export async function findWaitlistEntry(scope: Scope, id: string): Promise<WaitlistRow> {
  const row = await visibleEntries(scope).where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('waitlist entry');
  return row;
}

export async function describeWaitlistEntry(scope: Scope, id: string): Promise<WaitlistEntry> {
  const row = await namedEntries(scope).where('id', '=', id).executeTakeFirstOrThrow();
  return withIdentity(scope, toEntry(scope, row));
}

/** In the order in which they get offers. */
export async function listWaitlist(
  scope: Scope,
  query: WaitlistQuery,
): Promise<Page<WaitlistEntry>> {
  let rows = namedEntries(scope).where(isWaiting(scope.now));
  if (query.patientId)
    rows = rows.where('patientId', '=', (await findPatient(scope, query.patientId)).id);
  const page = await fetchPage(rows, { table: 'waitlist', column: 'place', type: 'number' }, query);
  return withIdentities(
    scope,
    mapPage(page, (row) => toEntry(scope, row)),
  );
}

function visibleOffers(scope: Scope): Offers<OfferRow> {
  const { db, actor, now } = scope;
  const all = db.selectFrom('offers').selectAll();
  if (can(actor, 'see-timeline')) return all;
  if (actor.role === 'doctor') return all.where('resourceId', '=', actor.resourceId ?? '');
  if (actor.link) return all.where('id', '=', actor.link.offerId ?? '');
  return all.where('patientId', 'in', familyOf(scope)).where('sendAt', '<=', now);
}

function namedOffers(scope: Scope): Offers<NamedOffer> {
  return visibleOffers(scope).select([
    nameIn('patients', 'patientId').as('patientName'),
    nameIn('resources', 'resourceId').as('resourceName'),
    modeOfOffer.as('mode'),
    sql<number | null>`(select ${laterStart} from waitlist where id = "entryId")`.as('laterStart'),
    sql<SqlBool>`exists (select 1 from appointments where "patientId" = offers."patientId" and status = 'waiting')`.as(
      'hasRequest',
    ),
  ]);
}

/** An offer lapses at `expiresAt`, even if the background worker has yet to record that. */
export function stateOf({ state, expiresAt }: OfferRow, now: number): OfferRow['state'] {
  return state === 'open' && expiresAt <= now ? 'lapsed' : state;
}

function toOffer({ time, now }: Scope, row: Omit<NamedOffer, 'hasRequest'>): Offer {
  const { id, entryId, patientId, patientName, slotId, resourceId, resourceName, siteId } = row;
  return {
    ...{ id, entryId, patientId, patientName, slotId, resourceId, resourceName, siteId },
    mode: row.mode,
    start: time.format(row.start),
    end: time.format(row.end),
    state: stateOf(row, now),
    sendAt: time.format(row.sendAt),
    expiresAt: time.format(row.expiresAt),
    replacesStart:
      row.laterStart === null || row.state !== 'open' ? null : time.format(row.laterStart),
  };
}

/** The patient must know beforehand that accepting moves a request of theirs. */
async function withTradedRequest(
  scope: Scope,
  { hasRequest, ...offer }: NamedOffer,
): Promise<Omit<NamedOffer, 'hasRequest'>> {
  if (!hasRequest || offer.laterStart !== null) return offer;
  const entry = await scope.db
    .selectFrom('waitlist')
    .selectAll()
    .where('id', '=', offer.entryId)
    .executeTakeFirstOrThrow();
  return { ...offer, laterStart: (await requestFor(scope, entry))?.start ?? null };
}

export async function findOffer(scope: Scope, id: string): Promise<OfferRow> {
  const row = await visibleOffers(scope).where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('offer');
  return row;
}

export async function describeOffer(scope: Scope, id: string): Promise<Offer> {
  const row = await namedOffers(scope).where('id', '=', id).executeTakeFirstOrThrow();
  return withIdentity(scope, toOffer(scope, await withTradedRequest(scope, row)));
}

export async function listOpenOffers(scope: Scope, query: PageQuery): Promise<Page<Offer>> {
  const open = namedOffers(scope).where(offerIsOpen).where('expiresAt', '>', scope.now);
  const page = await fetchPage(open, { table: 'offers', column: 'start', type: 'number' }, query);
  const items: Offer[] = [];
  for (const row of page.items) items.push(toOffer(scope, await withTradedRequest(scope, row)));
  return withIdentities(scope, { items, next: page.next });
}
