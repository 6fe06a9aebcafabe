/** How a feature describes what people can do: the label of each action, and anything special about its undo. */
import type { RawBuilder } from 'kysely';
import type { Permission } from '../../contract/permissions.js';
import type { Database } from '../platform/database/connect.js';
import type { Actor, Scope } from '../platform/scope/context.js';
import type { Change, TableName } from './changes.js';
import type { Entry } from './history.js';
import type { LabelParts } from './labels.js';
import type { Write } from './write.js';

export interface Action {
  /** The journal stores it, so a name that has been released keeps its meaning. */
  name: string;
  /** The table that the action is about. The action may change other tables too. */
  subject: TableName | null;
  label: (parts: LabelParts) => string;
  /** Counts over the entry's rows in `journalChanges`, for a label that needs more than its subject. */
  tallies?: RawBuilder<number>[];
  /** The name of a narrower action to journal the write as, where its changes show that it was one. */
  recordedAs?(changes: readonly Change[]): string | undefined;
  /** An action without this is final, and is in nobody's history. */
  undo?: UndoRules;
  /** It gets a journal entry even if it changes no row, since the audit trail must show who did it. */
  isAlwaysLogged?: true;
  /** It runs long and only adds rows, so on PostgreSQL even the writes that run alone need not wait for it. */
  onlyAdds?: true;
  /** It makes slots or moves visits without freeing any time, so the waitlist gets no turn. */
  freesNoTime?: true;
  /** Patients hear nothing of it. */
  isSilent?: true;
  /** For an action on several rows: the audit trail shows its subject's fields, or also each named row's. */
  audits?: 'subject' | 'named-rows';
  /** For what cannot be done inside a transaction. */
  afterCommit?(database: Database): Promise<void>;
}

export interface UndoRules {
  /** Patients can undo it too. */
  byPatients?: true;
  /** A permission that undo and redo need, besides the right to change the rows. */
  permission?: Permission;
  /** Its author may put these tables' rows back even where they could not edit them. */
  ownRows?: TableName[];
  /** Advice on what to do instead, appended to the refusal when a row has changed since. */
  conflictAdvice?: string;
  /** The change shows on no calendar, so there is nothing for the page to scroll to. */
  hasNoFocus?: true;
  /**
   * Repeats the checks that the operation makes itself, since a redo must pass whatever the action would pass
   * today. `changes` are those of the undo, so each `before` is what the redo brings back.
   */
  checkRedo?(write: Write, changes: Change[], entry: Entry): Promise<void>;
  /** Adjusts the rows that a redo brings back, where today's settings would give a different result. */
  adjustRedo?(scope: Scope, changes: Change[]): Change[];
  /** Takes the place of `revertRows`, for an undo and a redo. Returns how many rows it had to leave. */
  revert?(write: Write, entry: Entry, changes: Change[]): Promise<number>;
}

export function defineActions<Name extends string>(
  actions: Record<Name, Omit<Action, 'name'>>,
): Record<Name, Action> {
  const named = Object.entries<Omit<Action, 'name'>>(actions).map(([name, action]) => [
    name,
    { ...action, name },
  ]);
  return Object.fromEntries(named) as Record<Name, Action>;
}

/** Whoever acts by a link has no account, and so no history to undo from. */
export function isUndoable({ undo }: Action, actor: Actor): boolean {
  return (
    undo !== undefined && (actor.role !== 'patient' || (undo.byPatients === true && !actor.link))
  );
}
