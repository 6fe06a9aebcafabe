import { HOUR, MINUTE } from '../../../contract/wall-clock.js';
import type { Span } from '../../platform/database/tables.js';
import { daytimeFrom } from '../../platform/outbox/night.js';
import type { OpenScope } from '../../platform/scope/context.js';

/**
 * When an offer expires. The hold starts to count by day, and one that would end at night runs into the morning. It
 * always ends by the clinic's minimum notice before the visit.
 */
export function holdEnd(scope: OpenScope, { start }: Span, from: number): number {
  const length = scope.clinic.offerHoldMinutes * MINUTE;
  const end = daytimeFrom(scope, from) + length;
  const morning = daytimeFrom(scope, end - 1);
  return Math.min(
    morning < end ? end : morning + Math.min(length, HOUR),
    start - scope.clinic.minNoticeMinutes * MINUTE,
  );
}
