import { randomUUID } from 'node:crypto';

/**
 * A UUID of version 7, for rows that come in bulk. It begins with the time, so they share a few pages of
 * each index.
 */
export function sequentialId(): string {
  const time = Date.now().toString(16).padStart(12, '0');
  return [time.slice(0, 8), time.slice(8), `7${randomUUID().slice(15)}`].join('-');
}
