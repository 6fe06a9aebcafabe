import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import nodemailer, { type SendMailOptions } from 'nodemailer';
import type { OutboxRow } from '../database/tables.js';

export type Transport = (mail: OutboxRow) => Promise<void>;

const SMTP_TIMEOUT = 15_000;

function compose(mail: OutboxRow, from: string): SendMailOptions {
  return {
    from,
    to: { name: '', address: mail.recipient },
    subject: mail.subject,
    text: mail.body,
    date: new Date(mail.createdAt),
    // The same on every attempt, so that a mailbox can drop a message that arrives twice.
    messageId: `<${mail.id}@daybook>`,
  };
}

export function smtpTransport(url: string, from: string): Transport {
  const transporter = nodemailer.createTransport({
    url,
    connectionTimeout: SMTP_TIMEOUT,
    greetingTimeout: SMTP_TIMEOUT,
    socketTimeout: SMTP_TIMEOUT,
  });
  return async (mail) => void (await transporter.sendMail(compose(mail, from)));
}

export function mailFolder(dataDir: string): string {
  return join(dataDir, 'mail');
}

/** Writes each message as a file, under a name that sorts by time. */
export function fileTransport(dataDir: string, from: string): Transport {
  const composer = nodemailer.createTransport({ streamTransport: true, newline: 'windows' });
  const folder = mailFolder(dataDir);
  return async (mail) => {
    const { message } = await composer.sendMail(compose(mail, from));
    const stamp = new Date(mail.createdAt).toISOString().replace(/[-:.]/g, '');
    const path = join(folder, `${stamp}-${mail.id}`);
    await mkdir(folder, { recursive: true, mode: 0o700 });
    // Renamed when whole, so that no reader sees half a message.
    await writeFile(`${path}.part`, message, { mode: 0o600 });
    await rename(`${path}.part`, `${path}.eml`);
  };
}
