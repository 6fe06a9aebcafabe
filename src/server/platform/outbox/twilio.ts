/** Twilio's 2010-04-01 Messages API. */
import { z } from 'zod';
import type { TwilioSettings } from '../settings/settings.js';
import { NumberRefused, type TextProgress, type Transport, Undeliverable } from './transport.js';

const TIMEOUT = 15_000;

const twilioError = z.object({ message: z.string(), code: z.number().nullish() });
const twilioMessage = z.object({
  sid: z
    .string()
    .regex(/^\w{1,64}$/)
    .optional(),
  status: z.string().optional(),
  error_code: z.number().nullish(),
  error_message: z.string().nullish(),
});
type TwilioMessage = z.infer<typeof twilioMessage>;

/** The error codes that stop all texts to a number. Any other code fails only the one text. */
const ABOUT_THE_NUMBER: Partial<Record<number, NumberRefused['reason']>> = {
  21610: 'stop',
  21614: 'landline',
  21635: 'landline',
  30006: 'landline',
};

function refusal(text: string, code: number | null | undefined): Undeliverable {
  const reason = ABOUT_THE_NUMBER[code ?? 0];
  return reason ? new NumberRefused(text, reason) : new Undeliverable(text);
}

function progressIn({
  status = '',
  error_code: code,
  error_message: why,
}: TwilioMessage): TextProgress {
  if (['failed', 'undelivered', 'canceled'].includes(status))
    return refusal(
      `Twilio reports the text as ${status}${code ? ` (${code})` : ''}${why ? `: ${why}` : '.'}`,
      code,
    );
  if (['delivered', 'read'].includes(status)) return 'delivered';
  return ['accepted', 'scheduled', 'queued', 'sending'].includes(status) ? 'waiting' : 'sent';
}

export function twilioTransport({
  baseUrl,
  accountSid,
  authToken,
  from,
}: TwilioSettings): Transport {
  const authorization = `Basic ${Buffer.from(`${accountSid}:${authToken}`).toString('base64')}`;
  const sender = /^MG[0-9a-f]{32}$/i.test(from) ? 'MessagingServiceSid' : 'From';

  const call = async (path: string, request: RequestInit): Promise<TwilioMessage> => {
    const response = await fetch(
      new URL(`2010-04-01/Accounts/${accountSid}/${path}.json`, baseUrl),
      {
        ...request,
        headers: { authorization },
        redirect: 'error',
        signal: AbortSignal.timeout(TIMEOUT),
      },
    );
    const answer: unknown = await response.json().catch(() => null);
    if (response.ok) return twilioMessage.safeParse(answer).data ?? {};
    const error = twilioError.safeParse(answer).data;
    const text = `Twilio answered ${error?.code ?? response.status}: ${error?.message ?? response.statusText}`;
    // A 400 is about this message. The rest are about the account or the load.
    throw response.status === 400
      ? refusal(text, error?.code)
      : Object.assign(new Error(text), { code: response.status });
  };

  return {
    async send({ recipient, body }) {
      const message = await call('Messages', {
        method: 'POST',
        body: new URLSearchParams({ To: recipient, [sender]: from, Body: body }),
      });
      const progress = progressIn(message);
      if (progress instanceof Undeliverable) throw progress;
      return message.sid;
    },
    progressOf: async (sid) => progressIn(await call(`Messages/${sid}`, {})),
  };
}
