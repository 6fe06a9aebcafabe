import type { StatusVerb } from '../../contract/status.js';

const UNDOABLE = [
  'generate',
  'clear',
  'add-slot',
  'move-slot',
  'delete-slot',
  'request',
  'book',
  'move',
  'edit',
  'confirm',
  'decline',
  'cancel',
  'arrive',
  'complete',
  'no-show',
] as const;

/** An action that goes into its author's history. */
export type UndoableAction = (typeof UNDOABLE)[number] | StatusVerb;

/** The journal stores these names, so one that has been released keeps its meaning. */
export type Action =
  | UndoableAction
  | 'undo'
  | 'redo'
  | 'skip'
  | 'add-patient'
  | 'add-department'
  | 'add-resource'
  | 'edit-clinic'
  | 'add-sample';

export function isUndoable(action: Action): action is UndoableAction {
  return (UNDOABLE as readonly Action[]).includes(action);
}
