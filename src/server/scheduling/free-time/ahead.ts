import type { Span } from '../../platform/database/tables.js';
import { Problem } from '../../platform/problems/problem.js';
import { type Scope, whenIn } from '../../platform/scope/context.js';

/** A patient acts before the start. Staff have until the end, for a walk-in or an overrun. */
export function assertAhead(scope: Scope, span: Span): void {
  if ((scope.actor.role === 'patient' ? span.start : span.end) <= scope.now) {
    const when = whenIn(scope, span.start);
    throw new Problem('in-the-past', `${when} has already passed.`);
  }
}
