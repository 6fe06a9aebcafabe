import { dayAndMonthInWords, shortMomentInWords } from '../../contract/wording.js';
import type { Scope } from '../context.js';
import type { UndoableAction } from '../journal/actions.js';
import type { Summary } from '../journal/entries.js';

export interface Labelled extends Summary {
  action: UndoableAction;
  patientName: string | null;
  resourceName: string | null;
}

/** Made when read, so that the journal holds no names. */
export function labelOf({ time, actor }: Scope, entry: Labelled): string {
  const start = time.format(entry.start ?? 0);
  const when = shortMomentInWords(start);
  const days = [start, time.format(entry.lastStart ?? 0)].map(dayAndMonthInWords);
  const range = [...new Set(days)].join(' – ');
  const slots = `${entry.rowCount.toLocaleString('en')} ${entry.rowCount === 1 ? 'slot' : 'slots'}`;
  const patient = entry.patientName ?? 'a patient';
  const doctor = entry.resourceName ?? 'several doctors';
  const forWhom = entry.resourceId && entry.resourceId === actor.resourceId ? '' : ` for ${doctor}`;
  // To a patient, the doctor tells appointments apart; to staff, the patient does.
  const visit = actor.role === 'patient' ? `appointment with ${doctor}` : patient;

  const labels: Record<UndoableAction, string> = {
    generate: `Generate ${slots}${forWhom}, ${range}`,
    clear: `Delete ${slots}${forWhom}, ${range}`,
    'add-slot': `Add a slot${forWhom}, ${when}`,
    'move-slot': `Move a slot${forWhom} to ${when}`,
    'delete-slot': `Delete a slot${forWhom}, ${when}`,
    request: `Request ${visit}, ${when}`,
    book: `Book ${visit}, ${when}`,
    move: `Move ${visit} to ${when}`,
    edit: `Edit the notes for ${visit}, ${when}`,
    confirm: `Confirm ${visit}, ${when}`,
    decline: `Decline ${visit}, ${when}`,
    cancel: `Cancel ${visit}, ${when}`,
    arrive: `Check in ${visit}, ${when}`,
    complete: `Complete the visit of ${visit}, ${when}`,
    'no-show': `Mark ${visit} as a no-show, ${when}`,
  };
  return labels[entry.action];
}
