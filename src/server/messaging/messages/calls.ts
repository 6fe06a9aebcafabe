/** Reception's list of patients whom no message has reached. */
import { type RawBuilder, sql } from 'kysely';
import type { Page, PageQuery } from '../../../contract/schemas/common.js';
import type { Call } from '../../../contract/schemas/messages.js';
import type { VisitMode } from '../../../contract/schemas/visit-types.js';
import { withIdentities } from '../../directory/patients/identity.js';
import { fetchPage } from '../../platform/database/paging.js';
import { notFound } from '../../platform/problems/problem.js';
import type { Scope, Sender } from '../../platform/scope/context.js';
import { hasNext } from '../../scheduling/appointments/next-visit.js';
import { describeProposal } from '../../scheduling/appointments/proposal.js';
import { messagesIn } from './carriers.js';
import type { MessageRow } from './table.js';
import { modeOfOffer, visitRowOf } from './visits.js';

/** A delivery that has failed this often is still retried, but its patient goes on the list to call. */
const HOPEFUL_ATTEMPTS = 3;

export async function listCalls(
  scope: Scope,
  { sendsMail }: Sender,
  query: PageQuery,
): Promise<Page<Call>> {
  const { db, now, time } = scope;
  const deliveries = sql`select 1 from outbox where "newsId" = news.id ${sendsMail ? sql`` : sql`and channel <> 'mail'`}`;
  const ofTopic = <T>(column: string): RawBuilder<T> =>
    sql<T>`coalesce(${sql.ref(`appointments.${column}`)}, ${sql.ref(`offers.${column}`)})`;
  const calls = db
    .selectFrom('news')
    .leftJoin('appointments', 'appointments.id', 'news.appointmentId')
    .leftJoin('offers', 'offers.id', 'news.offerId')
    .innerJoin('patients', (join) => join.on('patients.id', '=', ofTopic<string>('patientId')))
    .innerJoin('resources', (join) => join.on('resources.id', '=', ofTopic<string>('resourceId')))
    .select([
      'news.id',
      'news.kind',
      'until',
      'formerStart',
      'phone',
      'otherPhone',
      'patients.id as patientId',
    ])
    .select(['patients.name as patientName', 'resources.name as resourceName'])
    .select([
      ofTopic<number>('start').as('start'),
      ofTopic<string>('siteId').as('siteId'),
      sql<VisitMode>`coalesce(appointments.mode, ${modeOfOffer})`.as('mode'),
      'appointments.address',
      'appointments.proposal',
      'news.appointmentId',
      sql<
        boolean | number
      >`exists (select 1 from news as carried where carried."carrierId" = news.id)`.as('carries'),
      sql<boolean | number>`exists (${deliveries})`.as('wasTried'),
    ])
    .where('news.state', '=', 'unheard')
    .where('carrierId', 'is', null)
    .where('until', '>', now)
    // Someone who has answered, arrived or booked has evidently heard.
    .where(
      sql<boolean>`case when news.kind = 'recall' then waived = 0 and not ${hasNext}
      else "arrivedAt" is null
        and not (coalesce(attending, 0) = 1 and news.kind in ('confirmed', 'reminder')) end`,
    )
    .where(
      sql<boolean>`not exists (${deliveries} and (("checkAt" is not null and "lastError" is null)
        or (outbox.state = 'queued' and attempts < ${HOPEFUL_ATTEMPTS})))`,
    );

  const page = await fetchPage(calls, { table: 'news', column: 'until', type: 'number' }, query);
  const items: Call[] = [];
  for (const { id, kind, patientId, patientName, appointmentId, ...row } of page.items) {
    const [first = toldVisit(time, kind, row), ...laterVisits] = row.carries
      ? await visitsCarriedBy(scope, id)
      : [];
    items.push({
      ...{ id, kind, patientId, patientName, appointmentId, laterVisits },
      ...first,
      phones: [row.phone, row.otherPhone].flatMap((phone) => phone ?? []),
      proposal: await describeProposal(scope, row),
      wasTried: Boolean(row.wasTried),
    });
  }
  return withIdentities(scope, { items, next: page.next });
}

type ToldVisit = Call['laterVisits'][number];
type Untold = Pick<ToldVisit, 'resourceName' | 'mode'> &
  Pick<MessageRow, 'formerStart'> & { start: number; siteId: string; address: string | null };

function toldVisit(time: Scope['time'], kind: MessageRow['kind'], visit: Untold): ToldVisit {
  return {
    resourceName: visit.resourceName,
    start: time.format((kind === 'cancelled' ? visit.formerStart : null) ?? visit.start),
    siteId: visit.address ? null : visit.siteId,
    mode: visit.mode,
  };
}

async function visitsCarriedBy({ db, now, time }: Scope, id: string): Promise<ToldVisit[]> {
  const visits: ToldVisit[] = [];
  for (const message of await messagesIn(db, id)) {
    if (message.until <= now) continue;
    const { kind, formerStart } = message;
    const visit = await visitRowOf(db, message);
    visits.push(toldVisit(time, kind, { ...visit, formerStart, resourceName: visit.doctor }));
  }
  return visits.sort((a, b) => Date.parse(a.start) - Date.parse(b.start));
}

/** `done: false` puts a call that was ticked by mistake back on the list. */
export async function recordCall(
  { db }: Scope,
  id: string,
  { done }: { done: boolean },
): Promise<void> {
  const { numUpdatedRows } = await db
    .updateTable('news')
    .set({ state: done ? 'heard' : 'unheard' })
    .where((eb) => eb('id', '=', id).or('carrierId', '=', id))
    .where('state', '<>', 'superseded')
    .executeTakeFirst();
  if (numUpdatedRows === 0n) throw notFound('call');
}
