import { z } from 'zod';
import { date, email, line, name, pageQuery } from './common.js';

export const patient = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string().nullable(),
  phone: z.string().nullable(),
  birthDate: z.string().nullable(),
  version: z.number(),
});
export type Patient = z.infer<typeof patient>;

export const patientQuery = pageQuery.extend({ q: line.optional() });
export type PatientQuery = z.infer<typeof patientQuery>;

export const newPatient = z.object({
  name,
  email: email.optional(),
  phone: line.optional(),
  birthDate: date.optional(),
});
export type NewPatient = z.infer<typeof newPatient>;
