export const APPOINTMENT_STATUSES = [
  'waiting',
  'confirmed',
  'arrived',
  'completed',
  'no-show',
  'declined',
  'expired',
  'cancelled',
] as const;
export type AppointmentStatus = (typeof APPOINTMENT_STATUSES)[number];

/** A live appointment holds its time; the others give it back. */
export const LIVE_STATUSES: readonly AppointmentStatus[] = [
  'waiting',
  'confirmed',
  'arrived',
  'completed',
  'no-show',
];

const NEXT_STATUSES: Partial<Record<AppointmentStatus, readonly AppointmentStatus[]>> = {
  waiting: ['confirmed', 'declined', 'expired', 'cancelled'],
  confirmed: ['arrived', 'completed', 'no-show', 'cancelled'],
  arrived: ['completed'],
};

/** The verbs of the API, and the status that each leads to. */
export const STATUS_AFTER = {
  confirm: 'confirmed',
  decline: 'declined',
  cancel: 'cancelled',
  arrive: 'arrived',
  complete: 'completed',
  'no-show': 'no-show',
} as const satisfies Record<string, AppointmentStatus>;
export type StatusVerb = keyof typeof STATUS_AFTER;

/** Who asked for a cancellation. */
export const CANCELLERS = ['patient', 'clinic'] as const;
export type Canceller = (typeof CANCELLERS)[number];

/** A `held` slot is on offer to the waitlist. A doctor learns of a colleague's only that it is `busy`. */
export const SLOT_STATUSES = ['free', 'waiting', 'confirmed', 'blocked', 'held', 'busy'] as const;
export type SlotStatus = (typeof SLOT_STATUSES)[number];

export function isLive(status: AppointmentStatus): boolean {
  return LIVE_STATUSES.includes(status);
}

export function canBecome(from: AppointmentStatus, to: AppointmentStatus): boolean {
  return NEXT_STATUSES[from]?.includes(to) ?? false;
}

/** An open appointment has not reached its outcome, so it can still be moved. */
export function isOpen(status: AppointmentStatus): boolean {
  return status in NEXT_STATUSES;
}
