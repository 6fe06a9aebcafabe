import { changesTo } from '../../journal/changes.js';
import type { Write } from '../../journal/write.js';
import { precompiled } from '../../platform/database/precompiled.js';
import { queueWebhook } from '../../platform/outbox/queue.js';
import { settingsOf } from '../../platform/scope/clinic-settings.js';
import type { Actor, OpenScope } from '../../platform/scope/context.js';
import { ClinicTime } from '../../platform/time/clinic-time.js';
import type { AppointmentRow } from '../../scheduling/appointments/table.js';
import { othersOf } from '../../scheduling/free-time/others.js';

export function queueEvent(
  scope: OpenScope,
  webhookId: string,
  type: string,
  data: object,
): Promise<string> {
  return queueWebhook(scope, webhookId, {
    subject: type,
    body: JSON.stringify({ type, timestamp: scope.time.format(scope.now), data }),
  });
}

function typeOf(before: AppointmentRow | null, after: AppointmentRow): string {
  if (!before) return 'created';
  if (before.status !== after.status) return after.status.replace('-', '_');
  return (['resourceId', 'start', 'end', 'siteId'] as const).some(
    (key) => before[key] !== after[key],
  )
    ? 'moved'
    : 'updated';
}

const activeWebhooks = precompiled((db) =>
  db.selectFrom('webhooks').select('id').where('active', '=', 1),
);

/** A payload holds ids and times, and no name, note or video link: a receiver that may know more has an API key. */
export async function queueAppointmentEvents(write: Write<Actor | null>): Promise<void> {
  const changes = changesTo('appointments', write.changes);
  if (changes.length === 0) return;
  // The write itself may have changed the zone.
  const settings = changesTo('clinic', write.changes).at(-1)?.after;
  const time = settings ? ClinicTime.in(settingsOf(settings).timeZone) : write.time;
  for (const webhook of await activeWebhooks(write.db, {})) {
    for (const { before, after } of changes) {
      if (!after) continue;
      const { id, resourceId, patientId, status, version, siteId, mode } = after;
      const data = {
        id,
        resourceId,
        patientId,
        status,
        version,
        start: time.format(after.start),
        end: time.format(after.end),
        siteId,
        mode,
        otherResourceIds: othersOf(after),
        squeezeIn: after.squeezeIn === 1,
      };
      await queueEvent(write, webhook.id, `appointment.${typeOf(before, after)}`, data);
    }
  }
}
