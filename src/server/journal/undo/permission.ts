import { can } from '../../../contract/permissions.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { actionNamed, tableNamed } from '../catalog.js';
import { alters, type Change } from '../changes.js';
import { isUndoable } from '../define-actions.js';
import type { Entry } from '../history.js';

/**
 * Refuses someone who may no longer undo or redo the entry. It runs before the check for conflicts, whose refusal
 * would reveal what has happened to the rows since.
 */
export async function assertMayReverse(
  scope: Scope,
  entry: Entry,
  changes: Change[],
): Promise<void> {
  const { actor, catalog } = scope;
  const action = actionNamed(catalog, entry.action);
  const { permission, ownRows = [] } = action.undo ?? {};
  const altered = changes.filter(alters);
  const mayChange = ({ table, before, after }: Change): boolean =>
    ownRows.includes(table) ||
    [before, after].every((row) => !row || tableNamed(catalog, table).mayChange(actor, row));

  if (
    !isUndoable(action, actor) ||
    (permission && !can(actor, permission)) ||
    !altered.every(mayChange)
  )
    throw new Problem('forbidden', 'Your role no longer allows this change.');
  for (const { table, id } of altered) await tableNamed(catalog, table).assertMaySee?.(scope, id);
}
