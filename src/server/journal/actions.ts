import type { Actor } from '../platform/scope/context.js';
import type { TableName } from './changes.js';

/**
 * What can be undone, and the table that each action is about: it may touch others on the way. The
 * journal stores these names, so one that has been released keeps its meaning.
 */
const UNDOABLE = {
  generate: 'slots',
  clear: 'slots',
  'add-slot': 'slots',
  'move-slot': 'slots',
  'delete-slot': 'slots',
  request: 'appointments',
  book: 'appointments',
  move: 'appointments',
  edit: 'appointments',
  confirm: 'appointments',
  decline: 'appointments',
  cancel: 'appointments',
  arrive: 'appointments',
  complete: 'appointments',
  'no-show': 'appointments',
  rebook: 'appointments',
  reschedule: 'appointments',
  attend: 'appointments',
  'accept-offer': 'appointments',
  'follow-up': 'appointments',
  tick: 'appointments',
  waive: 'appointments',
  recall: 'appointments',
  'add-series': 'appointments',
  'add-plan': 'appointments',
  'add-step': 'appointments',
  'edit-plan': 'chains',
  'add-template': 'planTemplates',
  'delete-template': 'planTemplates',
  'join-waitlist': 'waitlist',
  'leave-waitlist': 'waitlist',
  'add-block': 'blocks',
  'edit-block': 'blocks',
  'delete-block': 'blocks',
  'add-patient': 'patients',
  'edit-patient': 'patients',
  'link-patient': 'patients',
  'merge-patients': 'patients',
  'add-department': 'departments',
  'edit-department': 'departments',
  'delete-department': 'departments',
  'add-resource': 'resources',
  'edit-resource': 'resources',
  'archive-resource': 'resources',
  'restore-resource': 'resources',
  'add-visit-type': 'visitTypes',
  'edit-visit-type': 'visitTypes',
  invite: 'staff',
  'edit-staff': 'staff',
  'edit-clinic': 'clinic',
  'import-patients': 'patients',
  'import-doctors': 'resources',
  'import-closures': 'blocks',
} as const satisfies Record<string, TableName>;

const FINAL = {
  undo: null,
  redo: null,
  skip: null,
  'reset-password': 'staff',
  'reset-totp': 'staff',
  'turn-on-totp': null,
  'turn-off-totp': null,
  'retry-message': null,
  'export-patients': null,
  'export-appointments': null,
  'export-report': null,
  'export-patient': 'patients',
  consent: null,
  'ask-erasure': 'patients',
  erase: 'patients',
  'make-key': 'apiKeys',
  'revoke-key': 'apiKeys',
  'change-webhooks': null,
  'choose-sms': 'patients',
  'stop-texts': 'patients',
  'find-landline': 'patients',
  expire: 'appointments',
  'send-offer': 'offers',
  'lapse-offer': 'offers',
  'decline-offer': 'offers',
  'release-offer': 'offers',
  'keep-generated': 'slots',
  'set-up': 'clinic',
  'add-sample': 'slots',
} as const satisfies Record<string, TableName | null>;

const SUBJECTS = { ...UNDOABLE, ...FINAL };

export type Action = keyof typeof SUBJECTS;

/** These change no journalled row, but the audit trail must show who did them. */
export function isAlwaysLogged(action: Action): boolean {
  return (
    action === 'reset-password' ||
    action === 'change-webhooks' ||
    action.startsWith('export-') ||
    action.endsWith('-totp')
  );
}

export function subjectOf(action: Action): TableName | null {
  return SUBJECTS[action];
}

/** To a patient, giving their name is a part of booking, and no step to go back to. */
const PATIENT_ACTIONS = [
  'request',
  'cancel',
  'reschedule',
  'attend',
  'accept-offer',
  'follow-up',
  'join-waitlist',
  'leave-waitlist',
] as const satisfies (keyof typeof UNDOABLE)[];

export type PatientAction = (typeof PATIENT_ACTIONS)[number];

export function isPatientAction(action: Action): action is PatientAction {
  return (PATIENT_ACTIONS as Action[]).includes(action);
}

/** A link has no account, and so no history. */
export function isUndoable(action: Action, actor: Actor): boolean {
  return actor.role === 'patient' ? isPatientAction(action) && !actor.link : action in UNDOABLE;
}
