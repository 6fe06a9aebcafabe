import { patientsWithMobile } from '../../directory/patients/queries.js';
import { commit } from '../../journal/commit.js';
import { NumberRefused } from '../../platform/outbox/transport.js';
import type { Context } from '../../platform/scope/context.js';
import { deliveryActions } from './actions.js';

/** What Twilio says of a number holds for everyone who has it as their mobile. */
export async function noteRefusal(context: Context, number: string, error: Error): Promise<void> {
  if (!(error instanceof NumberRefused)) return;
  const isStop = error.reason === 'stop';
  await commit(
    context,
    { actor: null, action: deliveryActions[isStop ? 'stop-texts' : 'find-landline'] },
    async (write) => {
      for (const patient of await patientsWithMobile(write, number)) {
        if (!patient.smsConsent) continue;
        await write.update(
          'patients',
          patient,
          isStop ? { smsConsent: 0, smsStoppedAt: write.now } : { landline: 1 },
        );
      }
    },
  );
}
