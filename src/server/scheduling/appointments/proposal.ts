/**
 * The other time that staff name when they decline a request. It holds nothing, so it is in nobody's way and needs no
 * timer: it can be taken until it starts, if it is still free.
 */
import type { Appointment } from '../../../contract/schemas/appointments.js';
import { findResource } from '../../directory/resources/queries.js';
import type { Value } from '../../journal/columns.js';
import { type OpenScope, whenIn } from '../../platform/scope/context.js';
import { hasSameTime, type Placed } from '../free-time/spans.js';
import type { AppointmentRow } from './table.js';

export interface Proposal extends Placed {
  siteId: string;
}

type Proposing = Pick<AppointmentRow, 'proposal'>;

export function proposalOf({ proposal }: Partial<Proposing>): Proposal | null {
  return proposal ? (JSON.parse(proposal) as Proposal) : null;
}

export function openProposalOf({ now }: OpenScope, row: Proposing): Proposal | null {
  const proposal = proposalOf(row);
  return proposal && proposal.start > now ? proposal : null;
}

export function isAtProposedTime(before: Partial<Proposing> | null, after: Placed): boolean {
  const proposal = before && proposalOf(before);
  return proposal !== null && hasSameTime(proposal, after);
}

export async function describeProposal(
  scope: OpenScope,
  row: Proposing,
): Promise<Appointment['proposal']> {
  const proposal = openProposalOf(scope, row);
  return (
    proposal && {
      ...proposal,
      resourceName: (await findResource(scope.db, proposal.resourceId)).name,
      start: scope.time.format(proposal.start),
      end: scope.time.format(proposal.end),
    }
  );
}

/** "Mon 8 Mar, 9:00 am with Dr Example". */
export async function whenAndWhom(scope: OpenScope, place: Placed): Promise<string> {
  const { name } = await findResource(scope.db, place.resourceId);
  return `${whenIn(scope, place.start)} with ${name}`;
}

export function asProposal(json: Value, scope: OpenScope): Promise<string> {
  return whenAndWhom(scope, JSON.parse(String(json)) as Proposal);
}
