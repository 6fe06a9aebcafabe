import { type Scope, whenIn } from '../context.js';
import type { Span } from '../database/tables.js';
import { Problem } from '../problem.js';

/** A patient acts before the start. Staff have until the end, for a walk-in or an overrun. */
export function assertAhead(scope: Scope, span: Span): void {
  if ((scope.actor.role === 'patient' ? span.start : span.end) <= scope.now) {
    const when = whenIn(scope, span.start);
    throw new Problem('in-the-past', `${when} has already passed.`);
  }
}
