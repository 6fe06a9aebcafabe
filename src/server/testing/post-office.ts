/** The servers that messages go to, on loopback: real SMTP, and a stand-in for Twilio. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import ICAL from 'ical.js';
import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';
import { smtpTransport } from '../platform/outbox/mail-transports.js';
import type { Transport } from '../platform/outbox/transport.js';
import { twilioTransport } from '../platform/outbox/twilio.js';

export const FROM = 'desk@clinic.example';
export const TWILIO = {
  accountSid: `AC${'0'.repeat(32)}`,
  authToken: 'made-up',
  from: '+15005550006',
};

/** A calendar file as a second parser reads it. */
export function readCalendar(text: string) {
  const calendar = new ICAL.Component(ICAL.parse(text));
  const events = calendar.getAllSubcomponents('vevent').map((event) => ({
    ...Object.fromEntries(
      event.getAllProperties().map((property) => [property.name, String(property.getFirstValue())]),
    ),
    names: event.getAllProperties().map(({ name }) => name),
    sequence: Number(event.getFirstPropertyValue('sequence')),
  }));
  return { method: calendar.getFirstPropertyValue('method'), events };
}

export class PostOffice {
  mails = [];
  texts = [];
  /** Specs replace these to play a server that refuses or hangs. */
  onConnect: () => Promise<unknown>;
  onRecipient: (address: string) => Promise<unknown>;
  onMessage: () => Promise<unknown>;
  twilioAnswer: { status: number; body: object };
  /** What Twilio says when it is asked how a text has ended, and each such request. */
  twilioReport: { status: number; body: object };
  asked = [];
  mail!: Transport;
  sms!: Transport;
  smtpUrl = '';
  twilioUrl!: URL;

  private smtp;
  private readonly twilio = createServer(async (request, response) => {
    const form = Object.fromEntries(
      new URLSearchParams(Buffer.concat(await request.toArray()).toString()),
    );
    const isQuestion = request.method === 'GET';
    const { status, body } = isQuestion ? this.twilioReport : this.twilioAnswer;
    if (isQuestion) this.asked.push({ url: request.url, headers: request.headers });
    else if (status < 300)
      this.texts.push({
        ...form,
        url: request.url,
        method: request.method,
        headers: request.headers,
      });
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });

  /** Sends an outbox row on its channel. */
  readonly send = (message) => this[message.channel].send(message);

  async open(smtpOptions = {}) {
    this.asked = [];
    this.twilioReport = { status: 200, body: { status: 'delivered' } };
    this.mails = [];
    this.texts = [];
    this.onConnect = this.onRecipient = this.onMessage = async () => undefined;
    this.twilioAnswer = { status: 201, body: { sid: `SM${'0'.repeat(32)}`, status: 'queued' } };
    this.smtp = new SMTPServer({
      disabledCommands: ['AUTH', 'STARTTLS'],
      disableReverseLookup: true,
      closeTimeout: 1,
      onConnect: (_session, done) => void this.onConnect().then(() => done(), done),
      onRcptTo: ({ address }, _session, done) =>
        void this.onRecipient(address).then(() => done(), done),
      onData: async (stream, session, done) => {
        const raw = Buffer.concat(await stream.toArray());
        const mail = await PostalMime.parse(raw, { attachmentEncoding: 'utf8' });
        const file = mail.attachments.find(({ mimeType }) => mimeType === 'text/calendar');
        const invitation = file && {
          partMethod: file.method,
          ...readCalendar(file.content as string),
        };
        const recipients = session.envelope.rcptTo.map(({ address }) => address);
        this.mails.push({
          ...mail,
          body: mail.text,
          calendar: file?.content,
          invitation,
          recipients,
          greeting: session.hostNameAppearsAs,
          user: session.user,
        });
        this.onMessage().then(() => done(), done);
      },
      ...smtpOptions,
    });
    await once(this.smtp.listen(0, '127.0.0.1'), 'listening');
    await once(this.twilio.listen(0, '127.0.0.1'), 'listening');
    this.twilioUrl = new URL(`http://127.0.0.1:${(this.twilio.address() as AddressInfo).port}/`);
    this.smtpUrl = `smtp://127.0.0.1:${this.smtp.server.address().port}`;
    this.mail = smtpTransport(this.smtpUrl, FROM);
    this.sms = twilioTransport({ ...TWILIO, baseUrl: this.twilioUrl });
  }

  async close() {
    this.mail.close();
    this.twilio.closeAllConnections();
    await Promise.all(
      [this.smtp, this.twilio].map((server) => new Promise((done) => server.close(done))),
    );
  }
}

/** Gives each spec of the suite an empty one. */
export function usePostOffice() {
  const office = new PostOffice();
  beforeEach(() => office.open());
  afterEach(() => office.close());
  return office;
}
