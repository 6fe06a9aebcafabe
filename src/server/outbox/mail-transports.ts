import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import nodemailer, { type SendMailOptions } from 'nodemailer';
import type { OutboxRow } from '../database/tables.js';
import { SENT_AT_ONCE } from './courier.js';
import { type Transport, Undeliverable } from './transport.js';

const SMTP_TIMEOUT = 15_000;

function compose(mail: OutboxRow, from: string): SendMailOptions {
  const { calendar } = mail;
  return {
    from,
    to: { name: '', address: mail.recipient },
    subject: mail.subject,
    text: mail.body,
    html: mail.html ?? undefined,
    icalEvent: calendar
      ? { content: calendar, method: /^METHOD:(\w+)/m.exec(calendar)?.[1] }
      : undefined,
    date: new Date(mail.createdAt),
    // The same on every attempt, so that a mailbox can drop a message that arrives twice.
    messageId: `<${mail.id}@daybook>`,
  };
}

interface SmtpError extends Error {
  command?: string;
  responseCode?: number;
}

export function smtpTransport(url: string, from: string): Transport {
  const transporter = nodemailer.createTransport({
    url,
    pool: true,
    maxConnections: SENT_AT_ONCE,
    // Retries are the courier's job.
    maxRequeues: 0,
    connectionTimeout: SMTP_TIMEOUT,
    greetingTimeout: SMTP_TIMEOUT,
    socketTimeout: SMTP_TIMEOUT,
  });
  return {
    async send(mail) {
      await transporter.sendMail(compose(mail, from)).catch((error: unknown) => {
        const { command = '', responseCode = 0, message } = error as SmtpError;
        // A refused login or sender is the clinic's fault and can be mended, so that mail waits.
        throw responseCode >= 500 && ['RCPT TO', 'DATA'].includes(command)
          ? new Undeliverable(message)
          : error;
      });
    },
    close: () => transporter.close(),
  };
}

export function mailFolder(dataDir: string): string {
  return join(dataDir, 'mail');
}

/** Writes each message as a file, under a name that sorts by time. */
export function fileTransport(dataDir: string, from: string): Transport {
  const composer = nodemailer.createTransport({ streamTransport: true, newline: 'windows' });
  const folder = mailFolder(dataDir);
  return {
    async send(mail) {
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
