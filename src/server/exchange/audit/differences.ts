import { type Language, LANGUAGE_NAMES } from '../../../contract/languages.js';
import type { ChecklistItem } from '../../../contract/schemas/appointments.js';
import type { Difference } from '../../../contract/schemas/audit.js';
import { capitalised } from '../../../contract/wording.js';
import { settingsOf } from '../../directory/clinic/queries.js';
import { shiftsOf } from '../../directory/resources/queries.js';
import type { Change, Row, TableName } from '../../journal/changes.js';
import { isNotAboutSlot, toChange } from '../../journal/entries.js';
import type { ResourceRow } from '../../platform/database/tables.js';
import { type Scope, whenIn } from '../../platform/scope/context.js';

type Facts = Record<string, string | number | boolean | null>;

const HIDDEN = [
  'id',
  'version',
  'createdAt',
  'initial',
  'searchName',
  'searchText',
  'privateTo',
  'withdrawn',
  'place',
  'announced',
  'entryId',
  'slotId',
  'appointmentId',
  'chainPlace',
  'followsId',
  'steps',
  'secretHash',
  'madeBy',
  'leftBy',
];
const TIMES = [
  'start',
  'end',
  'arrivedAt',
  'sendAt',
  'expiresAt',
  'invitedAt',
  'erasureAskedAt',
  'smsStoppedAt',
];
const DATES = ['birthDate', 'dueOn'];
const FLAGS = [
  'active',
  'online',
  'archived',
  'attending',
  'smsConsent',
  'waived',
  'homeVisit',
  'erased',
  'readOnly',
  'revoked',
  'kept',
  'landline',
];
const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

/** Where a column's own name would not read well. */
const FIELD_NAMES: Record<string, string> = {
  birthDate: 'Date of birth',
  color: 'Colour',
  dueOn: 'Next visit due',
  kept: 'Kept without its maker',
  maxPatientsPerAccount: 'People in each account',
  maxUpcoming: 'Upcoming visits for each account',
  requireTotp: 'Two-step sign-in required',
  smsConsent: 'Agrees to texts',
  smsFirstHour: 'First hour for texts',
  smsLastHour: 'Last hour for texts',
  smsStoppedAt: 'Replied STOP',
  statusReason: 'Reason given',
};

/** A column that holds an id shows the name behind it. */
const REFERENCES: Record<
  string,
  {
    field: string;
    table: 'resources' | 'patients' | 'departments' | 'visitTypes' | 'accounts' | 'chains';
  }
> = {
  resourceId: { field: 'With', table: 'resources' },
  resourceIds: { field: 'Offered by', table: 'resources' },
  patientId: { field: 'Patient', table: 'patients' },
  mergedInto: { field: 'Merged into', table: 'patients' },
  departmentId: { field: 'Department', table: 'departments' },
  visitTypeId: { field: 'Type', table: 'visitTypes' },
  chainId: { field: 'Plan', table: 'chains' },
  accountId: { field: 'Account', table: 'accounts' },
};

/** What changed in a row, in words that this reader may see. */
export async function differencesOf(
  scope: Scope,
  { table, id, before, after }: Change,
): Promise<Difference[]> {
  const [old, current] = [factsOf(table, before), factsOf(table, after)];
  const hidden =
    table === 'blocks' && (await wasEverPrivate(scope, id)) ? [...HIDDEN, 'title', 'note'] : HIDDEN;
  const differences: Difference[] = [];
  for (const key of new Set([...Object.keys(old), ...Object.keys(current)])) {
    if (hidden.includes(key) || old[key] === current[key]) continue;
    const field =
      REFERENCES[key]?.field ??
      FIELD_NAMES[key] ??
      capitalised(key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));
    const difference = {
      field,
      before: await inWords(scope, key, old[key]),
      after: await inWords(scope, key, current[key]),
    };
    if (difference.before || difference.after) differences.push(difference);
  }
  return differences;
}

/** Making an entry private also hides what it said before. */
async function wasEverPrivate({ db }: Scope, blockId: string): Promise<boolean> {
  const changes = await db
    .selectFrom('journalChanges')
    .selectAll()
    .where('rowId', '=', blockId)
    .where(isNotAboutSlot)
    .execute();
  return changes
    .map(toChange)
    .some(({ after }) => after && 'privateTo' in after && after.privateTo);
}

function factsOf(table: TableName, row: Row | null): Facts {
  if (!row) return {};
  if ('settings' in row) {
    const settings = settingsOf(row);
    return { ...settings, reminderHours: settings.reminderHours.join(', ') };
  }
  return table === 'resources'
    ? { ...row, shifts: describeShifts(row as ResourceRow) }
    : { ...row };
}

function describeShifts(resource: ResourceRow): string {
  return shiftsOf(resource)
    .map(
      ({ weekdays, start, end }) =>
        `${weekdays.map((day) => WEEKDAYS[day - 1]).join(' ')} ${start}–${end}`,
    )
    .join('; ');
}

function describeChecklist(json: string): string {
  const items = JSON.parse(json) as (ChecklistItem | string)[];
  return items
    .map((item) => (typeof item === 'string' ? item : `${item.done ? '☑' : '☐'} ${item.text}`))
    .join(', ');
}

async function inWords(
  scope: Scope,
  key: string,
  value: Facts[string] | undefined,
): Promise<string> {
  if (value === null || value === undefined) return '';
  if (TIMES.includes(key)) return whenIn(scope, Number(value));
  if (DATES.includes(key)) return scope.words.date(String(value));
  if (key === 'language') return LANGUAGE_NAMES[value as Language];
  if (key === 'checklist') return describeChecklist(String(value));
  if (key === 'weekStart') return WEEKDAYS[Number(value) - 1] ?? '';
  if (typeof value === 'boolean' || FLAGS.includes(key)) return value ? 'yes' : 'no';
  const table = REFERENCES[key]?.table;
  if (!table) return String(value);

  const ids = key === 'resourceIds' ? (JSON.parse(String(value)) as string[]) : [String(value)];
  const rows = await scope.db
    .selectFrom(table)
    .select(table === 'accounts' ? 'email as name' : 'name')
    .where('id', 'in', ids)
    .execute();
  return rows.map((row) => row.name).join(', ') || (table === 'chains' ? 'A series' : '(deleted)');
}
