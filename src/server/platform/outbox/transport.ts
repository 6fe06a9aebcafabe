import type { DeliveryRow } from './table.js';

export type Channel = DeliveryRow['channel'];

/** How far a text has come. `sent` means that it has left for the carrier, which may never say more. */
export type TextProgress = 'waiting' | 'sent' | 'delivered' | Undeliverable;

export interface Transport {
  /**
   * Resolves with an id if `progressOf` can follow the delivery. Any error but `Undeliverable` means that a
   * later try may succeed.
   */
  send(delivery: DeliveryRow): Promise<string | undefined>;
  progressOf?: ((receiptId: string) => Promise<TextProgress>) | undefined;
  close?(): void;
}

export type Transports = Partial<Record<Channel, Transport>>;

/** The delivery was refused for good, as when the address does not exist. */
export class Undeliverable extends Error {}

/** No later text to this number would arrive either. */
export class NumberRefused extends Undeliverable {
  constructor(
    message: string,
    readonly reason: 'stop' | 'landline',
  ) {
    super(message);
  }
}

/** PostgreSQL cannot store a NUL, which another server's words may hold. */
export function errorText({ message }: Error): string {
  return message.replaceAll('\0', '');
}

/** How many deliveries a server has under way on each channel. */
export const SENT_AT_ONCE = 8;
