import { once } from 'node:events';
import { expect } from '@playwright/test';
import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';

/** A mail server on loopback that keeps what it is sent. */
export class Mailbox {
  private readonly mails = [];
  private readonly smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    onData: async (stream, _session, done) => {
      this.mails.push(await PostalMime.parse(Buffer.concat(await stream.toArray())));
      done();
    },
  });

  get url() {
    return `smtp://127.0.0.1:${this.smtp.server.address().port}`;
  }

  async start() {
    await once(this.smtp.listen(0, '127.0.0.1'), 'listening');
    return this;
  }

  stop() {
    return new Promise((resolve) => this.smtp.close(resolve));
  }

  /** Waits for a mail to the address that matches, and returns the match. */
  async find(address: string, pattern: RegExp) {
    const find = () =>
      this.mails
        .filter(({ to }) => to[0].address === address)
        .map(({ text }) => pattern.exec(text)?.[0])
        .find(Boolean);
    await expect.poll(find).toBeDefined();
    return find();
  }
}
