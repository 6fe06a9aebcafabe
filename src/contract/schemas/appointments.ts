import { z } from 'zod';
import { LIMITS } from '../limits.js';
import { APPOINTMENT_STATUSES, CANCELLERS } from '../status.js';
import { MINUTES_PER_DAY } from '../wall-clock.js';
import { boundary, id, note, pageQuery, time, timeInput, version, wholeNumber } from './common.js';
import { patientIdentity } from './patients.js';
import { visitMode } from './visit-types.js';

const status = z.enum(APPOINTMENT_STATUSES);

const travelMinutes = wholeNumber(0, LIMITS.travelMinutes);
export const waitMinutes = wholeNumber(0, LIMITS.rangeDays * MINUTES_PER_DAY);

const checklistItem = z.object({ text: z.string(), done: z.boolean() });
export type ChecklistItem = z.infer<typeof checklistItem>;

/** Another time that staff named when they declined a request. It is not held. */
export const proposal = z.object({
  resourceId: z.string(),
  resourceName: z.string(),
  siteId: z.string(),
  start: time,
  end: time,
});

export const appointment = z.object({
  id: z.string(),
  resourceId: z.string(),
  resourceName: z.string(),
  patientId: z.string(),
  patientName: z.string(),
  ...patientIdentity.shape,
  start: time,
  end: time,
  status,
  visitTypeId: z.string().nullable(),
  siteId: z.string(),
  mode: visitMode,
  /** Null unless it is a video visit that is still live, and the clinic has set its `videoUrl`. */
  videoUrl: z.string().nullable(),
  /** The room or second person that it takes as well: one for each of its type's `needs`. */
  otherResourceIds: z.array(z.string()),
  /** Staff have let it overlap other visits. */
  squeezeIn: z.boolean(),
  /** The group slot in which it has a place. */
  group: z.object({ slotId: z.string(), places: z.number() }).nullable(),
  arrivedAt: time.nullable(),
  /** When they were called in from the waiting room. */
  calledAt: time.nullable(),
  /** The patient has said that they will come at this time. */
  attending: z.boolean(),
  /** When a waiting request runs out. */
  expiresAt: time.nullable(),
  /** Why the patient is coming. */
  reason: z.string(),
  /** Why it was declined or cancelled. The patient sees this. */
  statusReason: z.string(),
  /** Who asked for it to be cancelled. Null if it is not cancelled, or that was not recorded. */
  cancelledBy: z.enum(CANCELLERS).nullable(),
  /** Null once it has been answered, or its time has come. */
  proposal: proposal.nullable(),
  /** Never sent to a patient. */
  staffNote: z.string().optional(),
  /** Empty unless it is a home visit. */
  address: z.string(),
  travelMinutes: z.number(),
  /** Never sent to a patient. */
  checklist: z.array(checklistItem).optional(),
  followUp: z
    .object({
      period: z.string(),
      dueDate: z.string(),
      state: z.enum(['open', 'booked', 'waived']),
      nextStart: time.nullable(),
      /** The next visit is a request that has had no answer. */
      isNextWaiting: z.boolean(),
      invitedAt: time.nullable(),
    })
    .nullable(),
  /** The checklist is complete and the follow-up is booked or waived. False for a visit that has neither. */
  done: z.boolean(),
  /** Its care plan or series, in which it is `step` of `steps`. */
  chain: z
    .object({
      id: z.string(),
      kind: z.enum(['plan', 'series']),
      name: z.string(),
      color: z.string(),
      step: z.number(),
      steps: z.number(),
      waitMinutes: z.number(),
      afterId: z.string().nullable(),
    })
    .nullable(),
  /** The earliest start and latest end that keep it in order with its plan, series or follow-up. */
  notBefore: time.nullable(),
  notAfter: time.nullable(),
  /** Cancelled by undoing its booking. */
  withdrawn: z.boolean(),
  createdAt: time,
  version: z.number(),
});
export type Appointment = z.infer<typeof appointment>;

export const listedVisit = appointment.extend({
  /** Their mobile first. */
  patientPhones: z.array(z.string()),
});
export type ListedVisit = z.infer<typeof listedVisit>;

export const appointmentQuery = pageQuery.extend({
  resourceId: id.optional(),
  patientId: id.optional(),
  siteId: id.optional(),
  from: boundary.optional(),
  to: boundary.optional(),
  /** One status, or several with commas between them. */
  status: z
    .string()
    .transform((list) => list.split(','))
    .pipe(z.array(status))
    .optional(),
});
export type AppointmentQuery = z.infer<typeof appointmentQuery>;

export const slotRequest = z.object({
  patientId: id,
  reason: note.optional(),
  visitTypeId: id.optional(),
  /** The slot's version, so that nobody gets a slot that was moved after they chose it. */
  version: version.optional(),
});
export type SlotRequest = z.infer<typeof slotRequest>;

/** Lets it overlap other visits. If it meets none, it is an ordinary visit. */
const squeezeIn = z.boolean().optional();

export const newAppointment = z.object({
  resourceId: id,
  patientId: id,
  start: timeInput,
  end: timeInput,
  visitTypeId: id.optional(),
  reason: note.optional(),
  /** Makes it a home visit. */
  address: note.optional(),
  travelMinutes: travelMinutes.optional(),
  /** By default, that of the slot or the shift at that time. */
  siteId: id.optional(),
  squeezeIn,
});
export type NewAppointment = z.infer<typeof newAppointment>;

export const walkIn = newAppointment.pick({
  resourceId: true,
  patientId: true,
  visitTypeId: true,
  reason: true,
});
export type WalkIn = z.infer<typeof walkIn>;

export const statusChange = z
  .object({
    reason: note,
    version,
    /** When cancelling, also cancels the later steps of its plan or series. */
    later: z.boolean(),
  })
  .partial();
export type StatusChange = z.infer<typeof statusChange>;

export const cancelling = statusChange.extend({
  /** For staff. A patient's own cancellation is always theirs. */
  cancelledBy: z.enum(CANCELLERS).optional(),
});
export type Cancelling = z.infer<typeof cancelling>;

export const declining = statusChange.extend({
  /** A time on free slots, by default of the same calendar, that the patient can take instead. */
  proposal: z.object({ resourceId: id.optional(), start: timeInput, end: timeInput }).optional(),
});
export type Declining = z.infer<typeof declining>;

export const confirmations = z.object({
  items: z
    .array(z.object({ id, version: version.optional() }))
    .min(1)
    .max(1_000),
});
export type Confirmations = z.infer<typeof confirmations>;

export const appointmentMove = z.object({
  start: timeInput,
  end: timeInput,
  resourceId: id.optional(),
  /** Sends the steps that would be out of order on to their next free times. */
  pushLater: z.boolean().optional(),
  squeezeIn,
  version: version.optional(),
});
export type AppointmentMove = z.infer<typeof appointmentMove>;

export const rescheduling = z.object({
  slotId: id,
  slotVersion: version.optional(),
  version: version.optional(),
});
export type Rescheduling = z.infer<typeof rescheduling>;

export const appointmentEdit = z
  .object({
    reason: note,
    staffNote: note,
    address: note,
    travelMinutes,
    waitMinutes,
    siteId: id,
    /** Swaps a room or a second person for another of the same list. */
    otherResourceIds: z.array(id).max(LIMITS.needs),
    version,
  })
  .partial();
export type AppointmentEdit = z.infer<typeof appointmentEdit>;

/** For each of a visit's needs, the calendars that could meet it, and whether each is free at its time. */
export const needChoices = z.object({
  needs: z.array(z.array(z.object({ resourceId: z.string(), free: z.boolean() }))),
});
export type NeedChoices = z.infer<typeof needChoices>;
