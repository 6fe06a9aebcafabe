/** A feed is an account's appointments at a secret address, for a calendar app to poll. */
import { DAY, HOUR } from '../../../contract/wall-clock.js';
import { findAccount } from '../../access/accounts/queries.js';
import { hashOf, newToken } from '../../access/accounts/tokens.js';
import { storePreferences } from '../../access/preferences/store.js';
import { calendarOf, eventOf, patientEventOf } from '../../messaging/messages/calendar-events.js';
import { visitReader, visits } from '../../messaging/messages/visits.js';
import { notFound } from '../../platform/problems/problem.js';
import { inLanguage, type OpenScope, type Scope } from '../../platform/scope/context.js';
import { oneLine } from '../../platform/text/one-line.js';
import { appointmentIsLive, isOnCalendar } from '../../scheduling/appointments/conditions.js';
import type { AccessRecorder } from '../access-log/recorder.js';

const PAST_SHOWN = 30 * DAY;

/** Replaces the account's earlier address. */
export async function newFeedLink(scope: Scope, publicUrl: URL): Promise<string> {
  const token = newToken();
  await storePreferences(scope, { feedHash: hashOf(token) });
  return new URL(`api/feeds/${token}/calendar.ics`, publicUrl).href;
}

function initialsOf(name: string): string {
  return (
    (name.match(/(?<![\p{L}\p{M}'’])\p{L}\p{M}*/gu) ?? [])
      .map((letter) => `${letter}.`)
      .join(' ') || '?'
  );
}

export async function readFeed(
  open: OpenScope,
  accessLog: AccessRecorder,
  token: string,
): Promise<string> {
  const { db, now, clinic } = open;
  const feed = await db
    .selectFrom('preferences')
    .selectAll()
    .where('feedHash', '=', hashOf(token))
    .executeTakeFirst();
  const account = feed && (await findAccount(db, 'id', feed.accountId));
  if (!feed || !account?.active) throw notFound('feed');

  const scope = inLanguage(open, feed.language ?? clinic.language);
  const isPatient = account.role === 'patient';
  if (!isPatient) accessLog.note(account.id, { what: 'visit-list' });
  const rows = await visits(db)
    .where((eb) =>
      isPatient
        ? eb('patients.accountId', '=', account.id)
        : isOnCalendar(account.resourceId ?? ''),
    )
    .where('start', '>', now - PAST_SHOWN)
    .where(appointmentIsLive)
    .orderBy('start')
    .execute();
  const events = rows
    .map(await visitReader(scope))
    .map((visit) =>
      isPatient
        ? patientEventOf(scope, visit)
        : feed.namesInFeed
          ? eventOf(scope, visit, visit.patient)
          : eventOf(
              scope,
              { ...visit, address: visit.address && 'Home visit' },
              initialsOf(visit.patient),
            ),
    );
  return calendarOf({ name: oneLine(clinic.name), ttl: HOUR / 1000, events });
}
