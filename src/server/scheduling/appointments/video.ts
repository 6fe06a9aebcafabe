import { randomBytes } from 'node:crypto';
import type { ClinicSettings } from '../../../contract/schemas/clinic.js';
import { isLive } from '../../../contract/status.js';
import type { AppointmentRow } from './table.js';

/** 128 random bits, in characters that every video service takes in a room's name. */
export function newVideoRoom(): string {
  return randomBytes(16).toString('hex');
}

/** It is made from today's template, so that a clinic can change its video service. */
export function videoUrlOf(
  { videoUrl }: ClinicSettings,
  { videoRoom, status }: Pick<AppointmentRow, 'videoRoom' | 'status'>,
): string | null {
  return videoUrl && videoRoom && isLive(status) ? videoUrl.replaceAll('{room}', videoRoom) : null;
}
