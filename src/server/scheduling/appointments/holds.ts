/** An open offer holds its time: nobody but its patient can take it. */
import { runsCalendar } from '../../../contract/permissions.js';
import type { Write } from '../../journal/write.js';
import { precompiled } from '../../platform/database/precompiled.js';
import { offerIsOpen, overlapping } from '../../platform/database/spans.js';
import type { Span } from '../../platform/database/tables.js';
import { Problem, slotTaken } from '../../platform/problems/problem.js';
import { whenIn } from '../../platform/scope/context.js';
import { withTravel } from '../free-time/travel.js';
import type { AppointmentRow } from './table.js';

const holdsOver = precompiled((db, span: Span & { resourceId: string }) =>
  db
    .selectFrom('offers')
    .select(['patientId', 'start', 'end', 'sendAt'])
    .where('resourceId', '=', span.resourceId)
    .where(overlapping('offers', span))
    .where(offerIsOpen),
);

/** Refuses time that is held for someone else. Returns true if it is on offer to this patient. */
export async function checkHolds(write: Write, row: AppointmentRow): Promise<boolean> {
  const { db, actor, now, original } = write;
  const holds = await holdsOver(db, { ...withTravel(row), resourceId: row.resourceId });

  // Until the offer goes out, whatever freed the time may still be a slip to undo.
  const rival = holds.find(
    ({ patientId, sendAt }) => patientId !== row.patientId && !(original && sendAt > now),
  );
  if (!rival)
    return holds.some(
      ({ patientId, start, end }) =>
        patientId === row.patientId && start === row.start && end === row.end,
    );
  if (!runsCalendar(actor, row.resourceId)) throw slotTaken();
  throw new Problem(
    'held',
    `${whenIn(write, rival.start)} is on offer to a patient on the waitlist. To use it, open the slot and release it.`,
  );
}
