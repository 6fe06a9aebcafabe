import { type RawBuilder, sql, type SqlBool } from 'kysely';

export const offerIsOpen = sql<SqlBool>`offers.state = 'open'`;
/**
 * True while a waitlist entry can get an offer. It is worked out and not stored, so that the waitlist entry comes
 * back by itself when the cancelling of its appointment is undone.
 */
export function isWaiting(now: number): RawBuilder<SqlBool> {
  return sql`(waitlist.state = 'waiting' and waitlist."end" > ${now}
    and exists (select 1 from patients where id = waitlist."patientId" and archived = 0)
    and not exists (select 1 from resources where id = waitlist."resourceId" and archived = 1)
    and (waitlist."appointmentId" is null or exists (select 1 from appointments
      where id = waitlist."appointmentId" and status in ('waiting', 'confirmed') and start > ${now})))`;
}
