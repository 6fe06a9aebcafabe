import type { Mode, Settings } from '../settings/settings.js';
import { fileTransport, smtpTransport } from './mail-transports.js';
import { type Transport, type Transports, Undeliverable } from './transport.js';
import { twilioTransport } from './twilio.js';

/** For texts that were queued before the settings were taken away. */
const NO_SMS: Transport = {
  send: () => Promise.reject(new Undeliverable('Twilio is not set up.')),
};

export function transportsFor(
  { smtpUrl, mailFrom, dataDir, twilio, publicUrl }: Settings,
  mode: Mode,
): Transports {
  const file = fileTransport(dataDir, mailFrom);
  const mail = smtpUrl ? smtpTransport(smtpUrl, mailFrom, { publicUrl }) : undefined;
  const sms = twilio && twilioTransport(twilio);
  if (mode === 'clinic') return { mail: mail ?? file, sms: sms ?? NO_SMS };

  // The demo's inbox page reads the files, and shows texts among the mail.
  return {
    mail: {
      async send(delivery) {
        await mail?.send(delivery);
        return file.send(delivery);
      },
      close: () => mail?.close?.(),
    },
    sms: {
      async send(delivery) {
        const receiptId = await sms?.send(delivery);
        await file.send({
          ...delivery,
          subject: 'Text message',
          recipient: `${delivery.recipient}@sms.example`,
        });
        return receiptId;
      },
      progressOf: sms?.progressOf,
    },
  };
}
