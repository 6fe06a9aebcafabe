import type { OutboxRow } from '../database/tables.js';

export type Channel = OutboxRow['channel'];

export interface Transport {
  /** Any error but `Undeliverable` means that a later try may succeed. */
  send(message: OutboxRow): Promise<void>;
  close?(): void;
}

export type Transports = Partial<Record<Channel, Transport>>;

/** The message was refused for good, as one to an address that does not exist is. */
export class Undeliverable extends Error {}
