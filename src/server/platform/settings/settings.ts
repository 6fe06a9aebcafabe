import { resolve } from 'node:path';
import { z } from 'zod';
import { StartupError } from '../problems/problem.js';

export interface TwilioSettings {
  baseUrl: URL;
  accountSid: string;
  authToken: string;
  /** A number, a sender name, or the SID of a messaging service. */
  from: string;
}

export interface Settings {
  port: number;
  host: string;
  dataDir: string;
  databaseUrl: string | undefined;
  publicUrl: URL | undefined;
  trustProxy: boolean | string;
  smtpUrl: string | undefined;
  mailFrom: string;
  twilio: TwilioSettings | undefined;
  allowsPrivateWebhooks: boolean;
  logLevel: (typeof LOG_LEVELS)[number];
  metricsToken: string | undefined;
  rateLimit: number;
  maxEventStreams: number;
  backupsKept: number;
  shutdownSeconds: number;
}

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
const HOST_MESSAGE = 'must be a host name or an IP address';
const PROXY_MESSAGE = 'must be true, false, or the addresses of your proxies with commas between';

const proxy = z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()]);
const proxyList = z
  .string()
  .refine(
    (list) => list.split(',').every((item) => proxy.safeParse(item.trim()).success),
    PROXY_MESSAGE,
  );

function numberUpTo(most: number, usual: number): z.ZodType<number, string | undefined> {
  const message = `must be a number from 0 to ${most}`;
  return z
    .string()
    .regex(/^\d+$/, message)
    .transform(Number)
    .pipe(z.number().max(most, message))
    .default(usual);
}

const environment = z.object({
  PORT: numberUpTo(65_535, 4200),
  HOST: z.union([z.hostname(HOST_MESSAGE), z.ipv6()], HOST_MESSAGE).default('127.0.0.1'),
  DATA_DIR: z.string().optional(),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must start with postgres://')
    .optional(),
  PUBLIC_URL: z
    .string()
    .regex(/^https?:\/\/[^/?#@\s]+(\/[\w.~/-]*)?$/, 'must be like https://clinic.example/portal/')
    .refine((url) => URL.canParse(url), 'must be a valid address')
    .transform((url) => new URL(url.replace(/\/*$/, '/')))
    .optional(),
  TRUST_PROXY: z.union([z.stringbool(), proxyList], PROXY_MESSAGE).default(false),
  SMTP_URL: z
    .url({ protocol: /^smtps?$/, error: 'must be like smtp://user:password@host:587' })
    .optional(),
  MAIL_FROM: z
    .string()
    .regex(
      /^([^<>\r\n]*<[^@\s]+@[^@\s]+>|[^@\s<>]+@[^@\s<>]+)$/,
      'must be like Clinic <mail@clinic.example>',
    )
    .default('Daybook <daybook@localhost>'),
  WEBHOOK_ALLOW_PRIVATE: z.stringbool('must be true or false').default(false),
  LOG_LEVEL: z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(', ')}`).default('info'),
  METRICS_TOKEN: z.string().min(16, 'must have at least 16 characters').optional(),
  RATE_LIMIT: numberUpTo(1e9, 6_000),
  MAX_EVENT_STREAMS: numberUpTo(1e6, 4_000),
  BACKUPS_KEPT: numberUpTo(3_650, 7),
  SHUTDOWN_SECONDS: numberUpTo(3_600, 20),
  TWILIO_ACCOUNT_SID: z
    .string()
    .regex(/^AC[0-9a-f]{32}$/i, 'must be AC and 32 hexadecimal digits')
    .optional(),
  TWILIO_AUTH_TOKEN: z.string().optional(),
  TWILIO_FROM: z.string().optional(),
  TWILIO_BASE_URL: z
    .url({ protocol: /^https?$/, error: 'must be like https://api.twilio.com' })
    .default('https://api.twilio.com'),
});

/** An empty value counts as unset. */
export function readSettings(values: NodeJS.ProcessEnv, defaultDataDir: string): Settings {
  const parsed = environment.safeParse(
    Object.fromEntries(Object.entries(values).filter(([, value]) => value)),
  );
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    throw new StartupError(`${String(issue?.path[0])} ${issue?.message ?? 'is not valid'}.`);
  }
  const { data } = parsed;
  return {
    port: data.PORT,
    host: data.HOST,
    dataDir: resolve(data.DATA_DIR ?? defaultDataDir),
    databaseUrl: data.DATABASE_URL,
    publicUrl: data.PUBLIC_URL,
    trustProxy: data.TRUST_PROXY,
    smtpUrl: data.SMTP_URL,
    mailFrom: data.MAIL_FROM,
    twilio: twilioOf(data),
    allowsPrivateWebhooks: data.WEBHOOK_ALLOW_PRIVATE,
    logLevel: data.LOG_LEVEL,
    metricsToken: data.METRICS_TOKEN,
    rateLimit: data.RATE_LIMIT,
    maxEventStreams: data.MAX_EVENT_STREAMS,
    backupsKept: data.BACKUPS_KEPT,
    shutdownSeconds: data.SHUTDOWN_SECONDS,
  };
}

function twilioOf(data: z.infer<typeof environment>): TwilioSettings | undefined {
  const { TWILIO_ACCOUNT_SID: accountSid, TWILIO_AUTH_TOKEN: authToken, TWILIO_FROM: from } = data;
  if (accountSid && authToken && from)
    return {
      accountSid,
      authToken,
      from,
      baseUrl: new URL(data.TWILIO_BASE_URL.replace(/\/*$/, '/')),
    };
  const missing = (['TWILIO_ACCOUNT_SID', 'TWILIO_AUTH_TOKEN', 'TWILIO_FROM'] as const).filter(
    (name) => !data[name],
  );
  if (missing.length < 3)
    throw new StartupError(`${missing.join(' and ')} must be set too, to send texts.`);
  return undefined;
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/.test(host);
}

/** Where people reach the portal: `PUBLIC_URL`, or else the address that it listens on. */
export function publicUrlOf({ publicUrl, host, port }: Settings): URL {
  const name = host === '0.0.0.0' || host === '::' ? 'localhost' : host;
  return publicUrl ?? new URL(`http://${name.includes(':') ? `[${name}]` : name}:${port}/`);
}

/** The sample clinic, or a real one. */
export type Mode = 'demo' | 'clinic';
