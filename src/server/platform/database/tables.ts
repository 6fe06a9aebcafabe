/** The rows as stored. Instants are UTC milliseconds, flags are 0 or 1, and JSON is text. */
import type { Generated, Kysely } from 'kysely';
import type { AccessKind } from '../../../contract/access-log.js';
import type { Language } from '../../../contract/languages.js';
import type { NewsKind } from '../../../contract/messages.js';
import type { Role } from '../../../contract/permissions.js';
import type { Offer } from '../../../contract/schemas/waitlist.js';
import type { AppointmentStatus } from '../../../contract/status.js';

export type Flag = 0 | 1;

export function flagOf(value: boolean): Flag;
export function flagOf(value: boolean | undefined): Flag | undefined;
export function flagOf(value: boolean | undefined): Flag | undefined {
  if (value === undefined) return undefined;
  return value ? 1 : 0;
}

export interface Span {
  start: number;
  end: number;
}

interface Versioned {
  id: string;
  version: number;
}

export interface ClinicRow extends Versioned {
  settings: string;
}

/** An account is a patient's unless it has one of these, under the same id. */
export interface StaffRow extends Versioned {
  name: string;
  role: Exclude<Role, 'patient'>;
  active: Flag;
}

export interface VisitTypeRow extends Versioned {
  name: string;
  minutes: number;
  color: string;
  resourceIds: string | null;
  online: Flag;
  instructions: string;
  checklist: string;
  followUp: string | null;
  homeVisit: Flag;
  archived: Flag;
}

export interface BlockRow extends Versioned, Span {
  resourceId: string | null;
  title: string;
  note: string;
  /** The one account that may read it, if it is private. */
  privateTo: string | null;
}

export interface DepartmentRow extends Versioned {
  name: string;
}

export interface ResourceRow extends Versioned {
  kind: 'doctor' | 'facility';
  name: string;
  departmentId: string | null;
  accountId: string | null;
  slotMinutes: number;
  gapMinutes: number;
  shifts: string;
  keepWeeks: number;
  online: Flag;
  archived: Flag;
}

export interface PatientRow extends Versioned {
  accountId: string | null;
  name: string;
  email: string | null;
  phone: string | null;
  otherPhone: string | null;
  birthDate: string | null;
  language: Language | null;
  smsConsent: Flag;
  /** When they replied STOP to a text, which took the consent away. */
  smsStoppedAt: number | null;
  /** Twilio has reported that `phone` is a landline. */
  landline: Flag;
  archived: Flag;
  mergedInto: string | null;
  erasureAskedAt: number | null;
  erased: Flag;
  /** These three follow from the rest, for sorting and searching. */
  initial: string;
  searchName: string;
  searchText: string;
}

export interface SlotRow extends Versioned, Span {
  resourceId: string;
}

interface CareColumns {
  checklist: string;
  followUp: string | null;
  /** The date that `followUp` gives. It is stored so that the recall list has an index. */
  dueOn: string | null;
  waived: Flag;
  invitedAt: number | null;
  /** The visit whose follow-up this is. */
  followsId: string | null;
  chainId: string | null;
  chainPlace: number;
  waitMinutes: number;
  address: string;
  travelMinutes: number;
}

export const NO_CARE: CareColumns = {
  checklist: '[]',
  followUp: null,
  dueOn: null,
  waived: 0,
  invitedAt: null,
  followsId: null,
  chainId: null,
  chainPlace: 0,
  waitMinutes: 0,
  address: '',
  travelMinutes: 0,
};

/** Its id is that of its account. */
export interface ApiKeyRow extends Versioned {
  name: string;
  readOnly: Flag;
  secretHash: string;
  revoked: Flag;
  createdAt: number;
  madeBy: string | null;
  /** A manager chose that it goes on without its maker. */
  kept: Flag;
}

export interface ChainRow extends Versioned {
  kind: 'plan' | 'series';
  name: string;
  color: string;
}

export interface TemplateRow extends Versioned {
  name: string;
  color: string;
  steps: string;
}

export interface AppointmentRow extends Versioned, Span, CareColumns {
  resourceId: string;
  patientId: string;
  visitTypeId: string | null;
  status: AppointmentStatus;
  arrivedAt: number | null;
  attending: Flag;
  reason: string;
  statusReason: string;
  staffNote: string;
  withdrawn: Flag;
  createdAt: number;
}

/** Its span is the range in which a visit may start. */
export interface WaitlistRow extends Versioned, Span {
  patientId: string;
  resourceId: string | null;
  departmentId: string | null;
  visitTypeId: string | null;
  /** The appointment that an earlier time would replace. */
  appointmentId: string | null;
  timeFrom: string | null;
  timeTo: string | null;
  state: 'waiting' | 'booked' | 'left';
  /** The lowest has waited longest. */
  place: number;
  createdAt: number;
}

export interface OfferRow extends Versioned, Span {
  entryId: string;
  patientId: string;
  slotId: string;
  resourceId: string;
  state: Offer['state'];
  sendAt: number;
  /** Its messages have been queued. */
  announced: Flag;
  expiresAt: number;
  /** The patient who gave the time up. It is handed on with the time. */
  leftBy: string | null;
  /** What accepting it booked. */
  appointmentId: string | null;
}

/** The tables that change only through the write path. */
export interface JournalledTables {
  clinic: ClinicRow;
  staff: StaffRow;
  visitTypes: VisitTypeRow;
  blocks: BlockRow;
  departments: DepartmentRow;
  resources: ResourceRow;
  patients: PatientRow;
  slots: SlotRow;
  appointments: AppointmentRow;
  apiKeys: ApiKeyRow;
  chains: ChainRow;
  planTemplates: TemplateRow;
  waitlist: WaitlistRow;
  offers: OfferRow;
}

export interface JournalRow {
  seq: Generated<number>;
  id: string;
  at: number;
  accountId: string | null;
  /** Why a patient's entry has no account: they acted by a link, or have been erased. */
  via: 'link' | 'erased' | null;
  action: string;
  /** For an undo or a redo, the entry whose action it reverses or repeats. */
  originalSeq: number | null;
  /** The rest summarises the rows that the action is about. */
  rowCount: number;
  /** The id of its first row. */
  subjectId: string | null;
  /** Set when all the entry's rows agree on it. */
  resourceId: string | null;
  patientId: string | null;
  start: number | null;
  lastStart: number | null;
}

export interface JournalChangeRow {
  entrySeq: number;
  position: number;
  tableName: keyof JournalledTables;
  rowId: string;
  patientId: string | null;
  before: string | null;
  after: string | null;
}

export interface HistoryRow {
  entrySeq: number;
  accountId: string;
  state: 'done' | 'undone' | 'cleared';
  skipped: Flag;
  /** The entry itself at first, and then its latest undo or redo. */
  latestSeq: number;
}

export interface StoredAnswerRow {
  accountId: string;
  key: string;
  fingerprint: string;
  /** Empty once it has been forgotten. */
  answer: string;
  at: number;
}

export interface AccessRow {
  id: string;
  at: number;
  lastAt: number;
  accountId: string;
  what: AccessKind;
  patientId: string | null;
}

export interface NoticeRow {
  appointmentId: string;
  dueAt: number;
  /** The appointment as the patient last heard of it, or null if they never have. */
  told: string | null;
}

/** What news or a link is about. One of the two is set. */
export interface Topic {
  appointmentId: string | null;
  offerId: string | null;
}

export interface NewsRow extends Topic {
  id: string;
  kind: NewsKind;
  /** The start that the patient last heard of, if that was another. */
  formerStart: number | null;
  state: 'unheard' | 'heard' | 'superseded';
  createdAt: number;
  until: number;
}

export interface PreferencesRow {
  accountId: string;
  language: Language | null;
  mailOnRequest: Generated<Flag>;
  namesInFeed: Generated<Flag>;
  feedHash: string | null;
}

export interface OutboxRow {
  id: string;
  channel: 'mail' | 'sms' | 'webhook';
  /** An address, a number, or the id of a webhook. */
  recipient: string;
  subject: string;
  body: string;
  html: string | null;
  calendar: string | null;
  newsId: string | null;
  /** Whom it names, if it is no news, so that erasure finds it. */
  patientId: string | null;
  state: 'queued' | 'sent' | 'failed' | 'superseded';
  attempts: number;
  lastError: string | null;
  createdAt: number;
  dueAt: number;
  expiresAt: number;
  /** A server is handing it over at this moment. */
  sending: Flag;
  /** Twilio's id for a text that it has accepted. */
  receiptId: string | null;
  /** When to ask next how that text has ended. Null once that is known. */
  checkAt: number | null;
  checks: number;
}

/** better-auth owns the next three tables, and keeps its own formats for dates and flags. */
interface AuthRow {
  id: string;
  createdAt: string;
  updatedAt: string;
}

export interface AccountRow extends AuthRow {
  email: string;
  emailVerified: boolean;
  name: string;
}

export interface CredentialRow extends AuthRow {
  userId: string;
  accountId: string;
  providerId: string;
  password: string | null;
}

export interface SessionRow extends AuthRow {
  userId: string;
  token: string;
  expiresAt: string | Date;
  /** Our own, for the idle time-out. */
  lastSeenAt: number | null;
}

export interface Tables extends JournalledTables {
  journal: JournalRow;
  journalChanges: JournalChangeRow;
  history: HistoryRow;
  storedAnswers: StoredAnswerRow;
  accessLog: AccessRow;
  notices: NoticeRow;
  news: NewsRow;
  outbox: OutboxRow;
  links: Topic & {
    tokenHash: string;
    recipient: string;
    createdAt: number;
    openUntil: number | null;
  };
  preferences: PreferencesRow;
  consents: { patientId: string; at: number; text: string };
  webhooks: { id: string; url: string; secret: string; active: Flag; madeBy: string | null };
  codeRequests: { email: string; count: number; lastAt: number };
  requestClocks: { appointmentId: string; since: number; warnedAt: number | null };
  secondFactors: { accountId: string; secret: string; confirmed: Flag; lastStep: number };
  recoveryCodes: { codeHash: string; accountId: string };
  signInTries: { keyHash: string; count: number; until: number };
  accounts: AccountRow;
  credentials: CredentialRow;
  sessions: SessionRow;
  /** Patients' sign-in codes. */
  verifications: AuthRow & { identifier: string; value: string; expiresAt: string };
  passwordLinks: { tokenHash: string; accountId: string; expiresAt: number; madeBy: string | null };
  /** The day before which the server has generated a resource's slots. */
  generationMarks: { resourceId: string; until: string };
  /** How many days away a resource's third next free slot was on a date. */
  waitSamples: { resourceId: string; date: string; days: number };
  installation: { key: string; value: string };
}

/** The database, or a transaction on it. */
export type Db = Kysely<Tables>;
