import { z } from 'zod';
import { line, name, time, version } from './common.js';

function isTimeZone(zone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone: zone });
    // Newer runtimes accept a bare offset, which knows nothing of clock changes.
    return /^[a-z]/i.test(zone);
  } catch {
    return false;
  }
}

export const clinic = z.object({
  name: z.string(),
  timeZone: z.string(),
  noticeDelaySeconds: z.number(),
  version: z.number(),
  /** The server's clock. Clients use it in place of their own. */
  now: time,
});
export type Clinic = z.infer<typeof clinic>;

export const clinicChanges = z
  .object({
    name,
    timeZone: line.refine(isTimeZone, 'Enter an IANA time zone, like Europe/Berlin.'),
    noticeDelaySeconds: z.int().min(0).max(3_600),
    version,
  })
  .partial();
export type ClinicChanges = z.infer<typeof clinicChanges>;
