import type { Entry } from '../../journal/history.js';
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

/** An undo may put back a time that was already past when the action was taken, but none that has passed since. */
export function assertNotPassedSince(scope: Scope, entry: Entry, span: Span): void {
  if (span.end > entry.at) assertAhead(scope, span);
}
