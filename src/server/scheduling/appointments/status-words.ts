import type { AppointmentStatus } from '../../../contract/status.js';

/** For a refusal that staff read, to whom "waiting" means the waiting room or the waitlist. */
export function marked(status: AppointmentStatus): string {
  return status === 'waiting' ? 'marked as awaiting confirmation' : `marked ${status}`;
}
