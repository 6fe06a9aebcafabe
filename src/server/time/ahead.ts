import { shortMomentInWords } from '../../contract/wording.js';
import type { Scope } from '../context.js';
import type { Span } from '../database/tables.js';
import { Problem } from '../problem.js';

/** A patient acts before the start. Staff have until the end, for a walk-in or an overrun. */
export function assertAhead({ actor, now, time }: Scope, span: Span): void {
  if ((actor.role === 'patient' ? span.start : span.end) <= now) {
    const when = shortMomentInWords(time.format(span.start));
    throw new Problem('in-the-past', `${when} has already passed.`);
  }
}
