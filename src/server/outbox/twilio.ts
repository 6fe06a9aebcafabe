import { z } from 'zod';
import type { TwilioSettings } from '../settings.js';
import { type Transport, Undeliverable } from './transport.js';

const TIMEOUT = 15_000;

const twilioError = z.object({ message: z.string(), code: z.number().nullish() });

/** Creates a Message through Twilio's 2010-04-01 API. */
export function twilioTransport({
  baseUrl,
  accountSid,
  authToken,
  from,
}: TwilioSettings): Transport {
  const url = new URL(`2010-04-01/Accounts/${accountSid}/Messages.json`, baseUrl);
  const authorization = `Basic ${Buffer.from(`${accountSid}:${authToken}`).toString('base64')}`;
  const sender = /^MG[0-9a-f]{32}$/i.test(from) ? 'MessagingServiceSid' : 'From';
  return {
    async send({ recipient, body }) {
      const response = await fetch(url, {
        method: 'POST',
        headers: { authorization },
        body: new URLSearchParams({ To: recipient, [sender]: from, Body: body }),
        redirect: 'error',
        signal: AbortSignal.timeout(TIMEOUT),
      });
      const answer: unknown = await response.json().catch(() => null);
      if (response.ok) return;

      const error = twilioError.safeParse(answer).data;
      const text = `Twilio answered ${error?.code ?? response.status}: ${error?.message ?? response.statusText}`;
      // Twilio advises against logic on its own codes, which change. A 400 is about this message,
      // such as a landline or someone who has replied STOP. The rest are about the account or load.
      throw response.status === 400
        ? new Undeliverable(text)
        : Object.assign(new Error(text), { code: response.status });
    },
  };
}
