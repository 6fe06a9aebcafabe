import { runsCalendar } from '../../../contract/permissions.js';
import type { ChecklistItem } from '../../../contract/schemas/appointments.js';
import type { VisitMode } from '../../../contract/schemas/visit-types.js';
import type { AppointmentStatus, Canceller } from '../../../contract/status.js';
import { SITE } from '../../directory/sites/table.js';
import { MODE } from '../../directory/visit-types/table.js';
import {
  asDate,
  FLAG,
  IMPERSONAL,
  INTERNAL,
  namedBy,
  TIME,
  type Value,
} from '../../journal/columns.js';
import type { TableDefinition } from '../../journal/define-table.js';
import type { Flag, Span, Versioned } from '../../platform/database/tables.js';
import { OTHERS, othersOf } from '../free-time/others.js';
import { asProposal } from './proposal.js';
import { findAppointment } from './queries.js';
import { explainChangedAppointment, revertAppointment } from './revert.js';

export interface CareColumns {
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

export interface AppointmentRow extends Versioned, Span, CareColumns {
  resourceId: string;
  patientId: string;
  visitTypeId: string | null;
  siteId: string;
  /** One calendar for each of its type's needs, as a JSON list. */
  otherResourceIds: string;
  squeezeIn: Flag;
  mode: VisitMode;
  /** The secret part of a video visit's address. */
  videoRoom: string | null;
  status: AppointmentStatus;
  arrivedAt: number | null;
  calledAt: number | null;
  attending: Flag;
  reason: string;
  statusReason: string;
  cancelledBy: Canceller | null;
  /** A `Proposal` as JSON. Only a declined request has one. */
  proposal: string | null;
  staffNote: string;
  withdrawn: Flag;
  createdAt: number;
}

declare module '../../platform/database/tables.js' {
  interface JournalledTables {
    appointments: AppointmentRow;
  }
}

function describeChecklist(json: Value): string {
  const items = JSON.parse(String(json)) as ChecklistItem[];
  return items.map(({ done, text }) => `${done ? '☑' : '☐'} ${text}`).join(', ');
}

export const appointmentTable: TableDefinition<'appointments'> = {
  name: 'appointments',
  noun: 'That appointment',
  columns: {
    resourceId: namedBy('With', 'resources'),
    patientId: namedBy('Patient', 'patients'),
    visitTypeId: namedBy('Type', 'visitTypes'),
    siteId: SITE,
    otherResourceIds: OTHERS,
    squeezeIn: { ...FLAG, addedAs: 0, usually: 0, label: 'Squeezed in' },
    mode: MODE,
    videoRoom: { personal: true, erasedAs: null, addedAs: null, shownTo: 'nobody' },
    start: TIME,
    end: TIME,
    status: IMPERSONAL,
    arrivedAt: TIME,
    calledAt: { ...TIME, addedAs: null, label: 'Called in' },
    attending: { ...FLAG, addedAs: 0 },
    reason: { personal: true, erasedAs: '' },
    statusReason: { personal: true, erasedAs: '', label: 'Reason given' },
    cancelledBy: {
      ...IMPERSONAL,
      addedAs: null,
      label: 'Cancellation asked for by',
      format: (who) => `the ${who}`,
    },
    proposal: {
      ...IMPERSONAL,
      addedAs: null,
      erasedAs: null,
      label: 'Proposed time',
      format: asProposal,
    },
    staffNote: { personal: true, erasedAs: '', shownTo: 'staff' },
    withdrawn: INTERNAL,
    createdAt: INTERNAL,
    checklist: {
      personal: true,
      erasedAs: '[]',
      addedAs: '[]',
      shownTo: 'staff',
      format: describeChecklist,
    },
    followUp: { ...IMPERSONAL, addedAs: null },
    dueOn: { ...IMPERSONAL, addedAs: null, label: 'Next visit due', format: asDate },
    waived: { ...FLAG, addedAs: 0 },
    invitedAt: { ...TIME, addedAs: null },
    followsId: { ...INTERNAL, addedAs: null },
    chainId: { ...namedBy('Plan', 'chains', { unnamed: 'A series' }), addedAs: null },
    chainPlace: { ...INTERNAL, addedAs: 0 },
    waitMinutes: { ...IMPERSONAL, addedAs: 0 },
    address: { personal: true, erasedAs: '', addedAs: '' },
    travelMinutes: { ...IMPERSONAL, addedAs: 0 },
  },
  // A linked appointment changes how its neighbours look, on any calendar and any day.
  reloads: (row) =>
    (row.chainId ?? row.followUp ?? row.followsId ?? row.address) ? 'every-calendar' : 'calendar',
  furtherCalendars: othersOf,
  patientColumn: 'patientId',
  lockedBy: ['id', 'resourceId', 'patientId'],
  async assertMaySee(scope, id) {
    if (scope.actor.role === 'patient') await findAppointment(scope, id);
  },
  mayChange: (actor, { resourceId }) => actor.role === 'patient' || runsCalendar(actor, resourceId),
  explainConflict: explainChangedAppointment,
  revertRow: revertAppointment,
};
