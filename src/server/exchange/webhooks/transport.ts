/** Delivers by the Standard Webhooks specification. */
import { lookup } from 'node:dns';
import http from 'node:http';
import https from 'node:https';
import type { LookupFunction } from 'node:net';
import { Webhook } from 'standardwebhooks';
import { type Transport, Undeliverable } from '../../platform/outbox/transport.js';
import type { Context } from '../../platform/scope/context.js';
import { isPlainlyPrivate, isPublicAddress, PRIVATE_REFUSAL } from './addresses.js';

const TIMEOUT = 15_000;
const GONE = 410;

/** Checks the very addresses that the socket will use, so a name cannot change its answer in between. */
export const publicLookup: LookupFunction = (hostname, options, done) => {
  lookup(hostname, options, (error, found, family) => {
    const addresses = Array.isArray(found) ? found.map(({ address }) => address) : [found];
    done(
      error ?? (addresses.every(isPublicAddress) ? null : new Undeliverable(PRIVATE_REFUSAL)),
      found,
      family,
    );
  });
};

/** Resolves with the status. It follows no redirect, and reads no body. */
function post(url: URL, options: http.RequestOptions, body: string): Promise<number> {
  return new Promise((resolve, reject) => {
    const request = (url.protocol === 'https:' ? https : http).request(url, {
      ...options,
      method: 'POST',
      agent: false,
      signal: AbortSignal.timeout(TIMEOUT),
    });
    request.on('error', reject).on('response', (response) => {
      resolve(response.statusCode ?? 0);
      response.destroy();
    });
    request.end(body);
  });
}

export function webhookTransport({ db, clock, allowsPrivateWebhooks }: Context): Transport {
  return {
    async send({ id, recipient, body }): Promise<undefined> {
      const endpoint = await db
        .selectFrom('webhooks')
        .selectAll()
        .where('id', '=', recipient)
        .executeTakeFirst();
      if (!endpoint?.active) throw new Undeliverable('The webhook is off.');
      const url = new URL(endpoint.url);
      if (!allowsPrivateWebhooks && isPlainlyPrivate(url)) throw new Undeliverable(PRIVATE_REFUSAL);

      const now = new Date(clock());
      const headers = {
        'content-type': 'application/json',
        'webhook-id': id,
        'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
        'webhook-signature': new Webhook(endpoint.secret).sign(id, now, body),
      };
      const status = await post(
        url,
        { headers, lookup: allowsPrivateWebhooks ? undefined : publicLookup },
        body,
      );
      if (status >= 200 && status < 300) return;
      if (status !== GONE)
        throw Object.assign(new Error(`The receiver answered ${status}.`), { code: status });
      await db.updateTable('webhooks').set({ active: 0 }).where('id', '=', recipient).execute();
      throw new Undeliverable('The receiver answered 410, so the webhook has been turned off.');
    },
  };
}
