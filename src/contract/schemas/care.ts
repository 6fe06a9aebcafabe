import { z } from 'zod';
import { LIMITS } from '../limits.js';
import { APPOINTMENT_STATUSES } from '../status.js';
import { newAppointment, waitMinutes } from './appointments.js';
import {
  boundary,
  color,
  date,
  id,
  minutes,
  name,
  pageQuery,
  period,
  time,
  version,
} from './common.js';
import { patientIdentity } from './patients.js';
import { place } from './rebooking.js';

export const tick = z.object({ index: z.int().min(0), done: z.boolean() });
export type Tick = z.infer<typeof tick>;

export const waiver = z.object({ waived: z.boolean().default(true), version: version.optional() });
export type Waiver = z.infer<typeof waiver>;

export const followUpQuery = z.object({ resourceId: id.optional() });
export type FollowUpQuery = z.infer<typeof followUpQuery>;

export const followUpTimes = z.object({
  dueDate: z.string(),
  /** Nearest to the due date first. Each `id` is that of the slot at which the visit would start. */
  slots: z.array(place.extend({ id: z.string() })),
});
export type FollowUpTimes = z.infer<typeof followUpTimes>;

export const followUpBooking = z.object({ slotId: id });

/** By due date. Without `from`, everyone who is overdue is among them. */
export const recallQuery = pageQuery.extend({
  from: date.optional(),
  to: date,
  resourceId: id.optional(),
});
export type RecallQuery = z.infer<typeof recallQuery>;

/** Only a single booking or move can squeeze a visit in. */
const unsqueezed = newAppointment.omit({ squeezeIn: true });
const visit = unsqueezed.omit({ patientId: true });
const TOO_MANY_VISITS = `A series has at most ${LIMITS.seriesVisits} visits.`;

export const seriesPattern = unsqueezed.extend({
  every: period,
  count: z
    .int('Enter a number of visits.')
    .min(2, 'A series has at least 2 visits.')
    .max(LIMITS.seriesVisits, TOO_MANY_VISITS),
});
export type SeriesPattern = z.infer<typeof seriesPattern>;

export const seriesVisit = place.extend({
  /** Why it cannot be booked. */
  clash: z.string().nullable(),
  /** False outside the slots, where staff may still book. */
  isOnSlots: z.boolean(),
  alternatives: z.array(place),
});
export type SeriesVisit = z.infer<typeof seriesVisit>;

export const newSeries = z.object({
  patientId: id,
  visits: z.array(visit).min(1).max(LIMITS.seriesVisits, TOO_MANY_VISITS),
});
export type NewSeries = z.infer<typeof newSeries>;

const wait = { waitMinutes: waitMinutes.optional() };
const TOO_MANY_STEPS = `A plan has at most ${LIMITS.planSteps} steps.`;

/** An appointment that exists, or one to book. */
export const newStep = z.union([z.object({ appointmentId: id, ...wait }), visit.extend(wait)], {
  error: 'Give an appointmentId, or a resourceId with a start and an end.',
});
export type NewStep = z.infer<typeof newStep>;

/** Goes to the end, unless `afterId` names the step before it, or is null for the start. */
export const addedStep = newStep.and(z.object({ afterId: id.nullish() }));
export type AddedStep = z.infer<typeof addedStep>;

export const newPlan = z.object({
  patientId: id,
  name,
  color: color.optional(),
  steps: z.array(newStep).min(1).max(LIMITS.planSteps, TOO_MANY_STEPS),
});
export type NewPlan = z.infer<typeof newPlan>;

export const planChanges = z.object({ name, color, version }).partial();
export type PlanChanges = z.infer<typeof planChanges>;

/** A care plan or a series, with its live steps in order. It holds no reasons or notes. */
export const chain = z.object({
  id: z.string(),
  kind: z.enum(['plan', 'series']),
  name: z.string(),
  color: z.string(),
  patientId: z.string(),
  patientName: z.string(),
  ...patientIdentity.shape,
  steps: z.array(
    z.object({
      appointmentId: z.string(),
      resourceId: z.string(),
      resourceName: z.string(),
      siteId: z.string(),
      visitTypeId: z.string().nullable(),
      start: time,
      end: time,
      status: z.enum(APPOINTMENT_STATUSES),
      waitMinutes: z.number(),
    }),
  ),
  version: z.number(),
});
export type Chain = z.infer<typeof chain>;

export const planQuery = pageQuery.extend({ patientId: id.optional() });
export type PlanQuery = z.infer<typeof planQuery>;

const templateStep = z.object({
  /** Null for anyone who offers the type, or without a type for any doctor. */
  resourceId: id.nullable().default(null),
  visitTypeId: id.nullable().default(null),
  minutes,
  waitMinutes: waitMinutes.default(0),
});
export type TemplateStep = z.infer<typeof templateStep>;

export const newTemplate = z.object({
  name,
  color: color.optional(),
  steps: z.array(templateStep).min(1).max(LIMITS.planSteps, TOO_MANY_STEPS),
});
export type NewTemplate = z.infer<typeof newTemplate>;

export const templateChanges = newTemplate.extend({ version }).partial();
export type TemplateChanges = z.infer<typeof templateChanges>;

export const template = z.object({
  id: z.string(),
  name: z.string(),
  color: z.string(),
  steps: z.array(templateStep),
  version: z.number(),
});
export type Template = z.infer<typeof template>;

export const planSearch = z.object({
  patientId: id,
  from: boundary.optional(),
  /** Takes the steps that are for anyone, as far as this calendar offers them. */
  resourceId: id.optional(),
});
export type PlanSearch = z.infer<typeof planSearch>;

/** Ready to post to `/plans`. */
export const foundPlan = z.object({
  patientId: z.string(),
  name: z.string(),
  color: z.string(),
  steps: z.array(place.extend({ visitTypeId: z.string().optional(), waitMinutes: z.number() })),
  /** On how many days the patient has to come. */
  trips: z.number(),
});
export type FoundPlan = z.infer<typeof foundPlan>;
