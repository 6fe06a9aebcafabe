import { mkdir, rename, writeFile } from 'node:fs/promises';
import { isIPv4 } from 'node:net';
import { join } from 'node:path';
import nodemailer, { type SendMailOptions } from 'nodemailer';
import { MINUTE } from '../../../contract/wall-clock.js';
import { isLoopback } from '../settings/settings.js';
import { isFinal, type SmtpError } from './smtp-replies.js';
import type { DeliveryRow } from './table.js';
import { SENT_AT_ONCE, type Transport, Undeliverable } from './transport.js';

const SETUP_TIMEOUT = 15_000;
/** RFC 5321 allows this long for the answer to a whole message. Giving up sooner delivers it twice. */
const ANSWER_TIMEOUT = 10 * MINUTE;

const NO_TLS =
  'The mail server offers no encryption (STARTTLS), so neither the password nor the mail was sent. Use smtps://, ' +
  'or for a relay on a network that you trust, add ?requireTLS=false to SMTP_URL.';

/** An invitation may be about one event only (RFC 5546), so several go as a file each. */
function invitationsIn(
  calendar: string | null,
): Pick<SendMailOptions, 'icalEvent' | 'attachments'> {
  const invitations = (calendar?.split(/^(?=BEGIN:VCALENDAR\r$)/m) ?? []).map((content) => ({
    content,
    method: /^METHOD:(\w+)/m.exec(content)?.[1],
  }));
  if (invitations.length < 2) return { icalEvent: invitations[0] };
  return {
    attachments: invitations.map(({ content, method }, index) => ({
      content,
      filename: `appointment-${index + 1}.ics`,
      contentType: `text/calendar; charset=utf-8; method=${method}`,
    })),
  };
}

function compose(mail: DeliveryRow, from: string): SendMailOptions {
  return {
    from,
    to: { name: '', address: mail.recipient },
    subject: mail.subject,
    text: mail.body,
    html: mail.html ?? undefined,
    ...invitationsIn(mail.calendar),
    date: new Date(mail.createdAt),
    // The same on every attempt, so that a mailbox can drop a message that arrives twice.
    messageId: `<${mail.id}@daybook>`,
  };
}

interface SmtpOptions {
  publicUrl?: URL | undefined;
  /** How long the server may take to get as far as asking for the message. */
  patience?: number;
}

/** The URL's own options win over these. */
function optionsFor(
  url: string,
  publicUrl: URL | undefined,
): { requireTLS: boolean; name?: string } {
  const { username, password, hostname, searchParams } = new URL(url);
  const hasLogin = username !== '' || password !== '';
  const requireTLS =
    hasLogin && !isLoopback(hostname.toLowerCase()) && searchParams.get('ignoreTLS') !== 'true';
  if (!publicUrl) return { requireTLS };
  // A container's own name has no dot, for which nodemailer says [127.0.0.1], and some relays refuse that.
  const host = publicUrl.hostname;
  return { requireTLS, name: isIPv4(host) ? `[${host}]` : host.replace('[', '[IPv6:') };
}

export function smtpTransport(
  url: string,
  from: string,
  { publicUrl, patience = 2 * SETUP_TIMEOUT }: SmtpOptions = {},
): Transport {
  const transporter = nodemailer.createTransport({
    url,
    ...optionsFor(url, publicUrl),
    pool: true,
    maxConnections: SENT_AT_ONCE,
    // Retries are the courier's job.
    maxRequeues: 0,
    connectionTimeout: SETUP_TIMEOUT,
    greetingTimeout: SETUP_TIMEOUT,
    socketTimeout: ANSWER_TIMEOUT,
  });
  // nodemailer has one time-out for all replies, but only the last deserves ten minutes. So our own, shorter
  // deadline runs until the mail's content has been sent.
  const deadlines = new WeakMap<AbortSignal, NodeJS.Timeout>();
  transporter.use('stream', ({ message, data }, done) => {
    message.processFunc((content) =>
      content.once('end', () => clearTimeout(data.signal && deadlines.get(data.signal))),
    );
    done();
  });
  return {
    async send(mail): Promise<undefined> {
      const giveUp = new AbortController();
      const { signal } = giveUp;
      deadlines.set(
        signal,
        setTimeout(() => giveUp.abort(), patience),
      );
      try {
        await transporter.sendMail({ ...compose(mail, from), signal });
      } catch (error) {
        throw signal.aborted
          ? Object.assign(new Error('The mail server stopped answering.'), { code: 'ETIMEDOUT' })
          : explained(error as SmtpError);
      } finally {
        clearTimeout(deadlines.get(signal));
      }
    },
    close: () => transporter.close({ force: true }),
  };
}

function explained(error: SmtpError): Error {
  const lacksTls =
    error.command === 'STARTTLS'
      ? (error.responseCode ?? 0) >= 500
      : error.message.includes('required STARTTLS');
  if (lacksTls) return Object.assign(new Error(NO_TLS), { code: 'ETLS' });
  return isFinal(error) ? new Undeliverable(error.message) : error;
}

export function mailFolder(dataDir: string): string {
  return join(dataDir, 'mail');
}

/** Writes each message as a file, under a name that sorts by time. */
export function fileTransport(dataDir: string, from: string): Transport {
  const composer = nodemailer.createTransport({ streamTransport: true, newline: 'windows' });
  const folder = mailFolder(dataDir);
  return {
    async send(mail): Promise<undefined> {
      const { message } = await composer.sendMail(compose(mail, from));
      const stamp = new Date(mail.createdAt).toISOString().replace(/[-:.]/g, '');
      const path = join(folder, `${stamp}-${mail.id}`);
      await mkdir(folder, { recursive: true, mode: 0o700 });
      // Renamed when whole, so that no reader sees half a message.
      await writeFile(`${path}.part`, message, { mode: 0o600 });
      await rename(`${path}.part`, `${path}.eml`);
    },
  };
}
