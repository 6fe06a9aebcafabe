import { createHash, randomBytes } from 'node:crypto';

export function newToken(bytes = 32): string {
  return randomBytes(bytes).toString('base64url');
}

/** Only a token's hash is stored, so that a copy of the database gives nobody a working token. */
export function hashOf(token: string): string {
  return createHash('sha256').update(token).digest('base64url');
}

/** A fragment stays in the browser, and so out of every proxy's log. */
export function linkWith(token: string, page: string, publicUrl: URL): string {
  return new URL(`${page}#${token}`, publicUrl).href;
}
