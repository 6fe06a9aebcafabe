import { z } from 'zod';
import { date, email, id, language, line, name, note, pageQuery, time, version } from './common.js';

export const patient = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string().nullable(),
  /** Their mobile. */
  phone: z.string().nullable(),
  otherPhone: z.string().nullable(),
  birthDate: z.string().nullable(),
  /** A record or insurance number. A family may share one. */
  number: z.string().nullable(),
  address: z.string().nullable(),
  /** What the directory files them under. Without it, the name as it is written. */
  surname: z.string().nullable(),
  /** What staff should know before they book or check in. Never sent to a patient. */
  alert: z.string().nullable().optional(),
  /** The language of their messages, unless their account has chosen one. Null means the clinic's. */
  language: language.nullable(),
  /** They have agreed to texts on their mobile. */
  smsConsent: z.boolean(),
  /** When they replied STOP to a text, which took that consent away. */
  smsStoppedAt: time.nullable(),
  /** They have agreed to texts, but get none, since their number is a landline. */
  landline: z.boolean(),
  /** The address of the account that sees and books for them. */
  accountEmail: z.string().nullable(),
  archived: z.boolean(),
  mergedInto: z.string().nullable(),
  /** When they last accepted the clinic's consent text. */
  consentAt: time.nullable(),
  erasureAskedAt: time.nullable(),
  erased: z.boolean(),
  version: z.number(),
});
export type Patient = z.infer<typeof patient>;

/** Goes beside `patientName` in an answer to staff. Never sent to a patient. */
export const patientIdentity = z
  .object({
    patientBirthDate: z.string().nullable(),
    patientNumber: z.string().nullable(),
    /** Empty if the record has none. */
    patientAlert: z.string(),
  })
  .partial();
export type PatientIdentity = z.infer<typeof patientIdentity>;

export const patientQuery = pageQuery.extend({
  q: line.optional(),
  initial: line.optional(),
  archived: z.stringbool().optional(),
  /** Only those who have asked to be erased, archived or not. */
  erasureAsked: z.stringbool().optional(),
  /** For staff: if no name matches `q`, adds those that are spelled almost like it. */
  suggest: z.stringbool().optional(),
});
export type PatientQuery = z.infer<typeof patientQuery>;

export const foundPatient = patient.extend({
  /** They do not match the search, but may be who was meant. */
  suggested: z.boolean().optional(),
});
export type FoundPatient = z.infer<typeof foundPatient>;

export const initialCount = z.object({ initial: z.string(), count: z.number() });
export type InitialCount = z.infer<typeof initialCount>;

export const newPatient = z.object({
  name,
  email: email.nullish(),
  phone: line.nullish(),
  otherPhone: line.nullish(),
  birthDate: date.nullish(),
  /** Only staff may set it. */
  number: line.nullish(),
  address: note.nullish(),
  surname: line.nullish(),
  /** Only staff may set it. */
  alert: note.nullish(),
  language: language.nullish(),
  smsConsent: z.boolean().optional(),
});
export type NewPatient = z.infer<typeof newPatient>;

export const patientChanges = newPatient.extend({ archived: z.boolean(), version }).partial();
export type PatientChanges = z.infer<typeof patientChanges>;

/** What a patient account may change about its own people. */
export const smsChoice = z.object({
  smsConsent: z.boolean(),
  phone: line.nullish(),
  version: version.optional(),
});
export type SmsChoice = z.infer<typeof smsChoice>;

export const likeness = z.object({ name, birthDate: date.optional(), number: line.optional() });
export type Likeness = z.infer<typeof likeness>;

export const merge = z.object({
  duplicateId: id,
  /** Where only one of the two has an online account: false leaves the merged record without it. */
  linkAccount: z.boolean().optional(),
  version: version.optional(),
});
export type Merge = z.infer<typeof merge>;

/** Null takes the patient out of their account. */
export const accountLink = z.object({ email: email.nullable(), version: version.optional() });
export type AccountLink = z.infer<typeof accountLink>;
