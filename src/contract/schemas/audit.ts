import { z } from 'zod';
import { ACCESS_KINDS } from '../access-log.js';
import { boundary, id, pageQuery, time } from './common.js';

const difference = z.object({ field: z.string(), before: z.string(), after: z.string() });
export type Difference = z.infer<typeof difference>;

export const auditEntry = z.object({
  id: z.string(),
  at: time,
  /** Null for the server itself. */
  accountId: z.string().nullable(),
  by: z.string(),
  label: z.string(),
  /** Field by field, where the entry is about one record. In a visit's or a patient's trail, always their own. */
  changes: z.array(difference),
});
export type AuditEntry = z.infer<typeof auditEntry>;

export const auditQuery = pageQuery.extend({
  accountId: id.optional(),
  patientId: id.optional(),
  from: boundary.optional(),
  to: boundary.optional(),
});
export type AuditQuery = z.infer<typeof auditQuery>;

export const accessEntry = z.object({
  id: z.string(),
  at: time,
  /** Repeated looks are logged as one. This is the time of the last. */
  lastAt: time,
  accountId: z.string(),
  by: z.string(),
  what: z.enum(ACCESS_KINDS),
  /** Null for a search or a listing. */
  patientId: z.string().nullable(),
  patientName: z.string().nullable(),
});
export type AccessEntry = z.infer<typeof accessEntry>;
