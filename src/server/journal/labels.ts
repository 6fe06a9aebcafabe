import { type AliasedRawBuilder, type RawBuilder, sql } from 'kysely';
import { TRANSLATIONS } from '../platform/languages/texts.js';
import { type Scope, whenIn } from '../platform/scope/context.js';
import { type Action, isPatientAction } from './actions.js';
import type { TableName } from './changes.js';
import type { Summary } from './summary.js';

type Name = 'patientName' | 'resourceName' | 'subjectName';

export interface Labelled extends Summary, Record<Name, string | null> {
  action: Action;
}

/** The names that a label needs, for a query on the journal under this alias. */
export function namesOf(journal: string): AliasedRawBuilder<string | null, Name>[] {
  const nameIn = (table: TableName, column: string): RawBuilder<string | null> =>
    sql`(select name from ${sql.table(table)} as named where named.id = ${sql.ref(`${journal}.${column}`)})`;
  const named: TableName[] = [
    'patients',
    'resources',
    'staff',
    'departments',
    'visitTypes',
    'planTemplates',
    'apiKeys',
  ];
  return [
    nameIn('patients', 'patientId').as('patientName'),
    nameIn('resources', 'resourceId').as('resourceName'),
    sql<string | null>`coalesce(${sql.join(named.map((table) => nameIn(table, 'subjectId')))})`.as(
      'subjectName',
    ),
  ];
}

function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Made when read, so that an entry holds no names. A block's title may be private, so none shows. */
export function labelOf(scope: Scope, entry: Labelled): string {
  const { time, words, actor } = scope;
  const when = whenIn(scope, entry.start ?? 0);
  const days = [entry.start, entry.lastStart].map((at) => words.dayAndMonth(time.format(at ?? 0)));
  const range = [...new Set(days)].join(' – ');
  const slots = counted(entry.rowCount, 'slot');
  const doctor = entry.resourceName ?? `several ${words.doctors}`;
  const forWhom = entry.resourceId && entry.resourceId === actor.resourceId ? '' : ` for ${doctor}`;
  if (scope.language !== 'en' && isPatientAction(entry.action))
    return TRANSLATIONS[scope.language].history(`${doctor}, ${when}`)[entry.action];

  // To a patient, the doctor tells appointments apart; to staff, the patient does.
  const whose = actor.role === 'patient' ? `appointment with ${doctor}` : (entry.patientName ?? '');
  const visit =
    entry.rowCount > 1
      ? `${counted(entry.rowCount, 'appointment')}, ${range}`
      : `${whose}, ${when}`;
  const block = `${entry.resourceId ? `a block${forWhom}` : 'a closure'}, ${range}`;
  const patient = entry.patientName ?? '';
  const name = entry.subjectName ?? 'that has since been deleted';

  const labels: Record<Action, string> = {
    generate: `Generate ${slots}${forWhom}, ${range}`,
    clear: `Delete ${slots}${forWhom}, ${range}`,
    'add-slot': `Add a slot${forWhom}, ${when}`,
    'move-slot': `Move a slot${forWhom} to ${when}`,
    'delete-slot': `Delete a slot${forWhom}, ${when}`,
    request: `Request ${visit}`,
    book: `Book ${visit}`,
    move: entry.rowCount > 1 ? `Move ${visit}` : `Move ${whose} to ${when}`,
    edit: `Edit the details of ${visit}`,
    confirm: `Confirm ${visit}`,
    decline: `Decline ${visit}`,
    cancel: `Cancel ${visit}`,
    arrive: `Check in ${visit}`,
    complete: `Complete the visit of ${visit}`,
    'no-show': `Record a no-show for ${visit}`,
    rebook: `Rebook ${visit}`,
    reschedule: `Move ${whose} to ${when}`,
    attend: `Confirm attendance for ${visit}`,
    expire: `Let the request expire for ${visit}`,
    'follow-up': `Book the follow-up ${visit}`,
    tick: `Change the checklist for ${visit}`,
    waive: `Change whether a follow-up is needed for ${visit}`,
    recall: `Invite ${patient} to book a follow-up`,
    'add-series': `Book a series for ${patient}, ${range}`,
    'add-plan': `Make a care plan for ${patient}, ${range}`,
    'add-step': `Add a step for ${visit}`,
    'edit-plan': 'Rename or recolour a care plan',
    'add-template': `Add the template ${name}`,
    'delete-template': 'Delete a template',
    'join-waitlist': `Put ${patient} on the waitlist`,
    'leave-waitlist': `Take ${patient} off the waitlist`,
    'send-offer': `Offer ${when} to ${patient}`,
    'lapse-offer': `Let the offer of ${when} to ${patient} lapse`,
    'accept-offer': `Accept the offer for ${visit}`,
    'decline-offer': `Decline the offer of ${when} to ${patient}`,
    'release-offer': `Release ${when} from the waitlist`,
    'choose-sms': `Choose about texts for ${name}`,
    'stop-texts': `Stop the texts to ${name}, who replied STOP`,
    'find-landline': `Note that the number of ${name} is a landline`,
    'import-patients': `Import ${counted(entry.rowCount, 'patient')}`,
    'import-doctors': `Import ${entry.rowCount} ${entry.rowCount === 1 ? words.doctor : words.doctors}`,
    'import-closures': `Import ${counted(entry.rowCount, 'block')}, ${range}`,
    'export-patients': 'Export the patients',
    'export-appointments': 'Export appointments',
    'export-report': 'Export the report',
    'export-patient': `Export the data of ${name}`,
    consent: 'Accept the consent text',
    'ask-erasure': `Ask for the erasure of ${name}, or withdraw that`,
    erase: 'Erase a patient',
    'make-key': `Make the API key ${name}`,
    'revoke-key': `Revoke the API key ${name}`,
    'change-webhooks': 'Change the webhooks',
    'retry-message': 'Retry a message',
    'add-block': `Add ${block}`,
    'edit-block': `Change ${block}`,
    'delete-block': `Remove ${block}`,
    'add-patient': `Add the patient ${name}`,
    'edit-patient': `Change the record of ${name}`,
    'link-patient': `Change the account of ${name}`,
    'merge-patients': `Merge the records of ${name}`,
    'add-department': `Add the department ${name}`,
    'edit-department': `Rename the department ${name}`,
    'delete-department': 'Delete a department',
    'add-resource': `Add ${name}`,
    'edit-resource': `Change ${name}`,
    'archive-resource': `Archive ${name}`,
    'restore-resource': `Restore ${name}`,
    'add-visit-type': `Add the visit type ${name}`,
    'edit-visit-type': `Change the visit type ${name}`,
    invite: `Invite ${name}`,
    'edit-staff': `Change the account of ${name}`,
    'reset-password': `Make a password link for ${name}`,
    'reset-totp': `Turn off two-step sign-in for ${name}`,
    'turn-on-totp': 'Turn on two-step sign-in',
    'turn-off-totp': 'Turn off two-step sign-in',
    'edit-clinic': 'Change the settings',
    'keep-generated': `Generate ${slots}${forWhom}, ${range}`,
    'set-up': 'Set up the clinic',
    'add-sample': 'Add sample data',
    undo: 'Undo',
    redo: 'Redo',
    skip: 'Skip',
  };
  return labels[entry.action];
}
