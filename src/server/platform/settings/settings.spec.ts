import { publicUrlOf, readSettings } from './settings.js';

describe('Settings', () => {
  it('default to loopback and port 4200, and treat an empty value as unset', () => {
    expect(publicUrlOf(readSettings({ PORT: '', PUBLIC_URL: '' }, 'data')).href).toBe(
      'http://127.0.0.1:4200/',
    );
  });

  it('read a list of proxies or a yes', () => {
    const trust = (TRUST_PROXY) => readSettings({ TRUST_PROXY }, 'data').trustProxy;
    expect([trust('true'), trust('false'), trust('127.0.0.1, ::1')]).toEqual([
      true,
      false,
      '127.0.0.1, ::1',
    ]);
  });

  it('take Twilio’s all together or not at all', () => {
    const twilio = { TWILIO_ACCOUNT_SID: `AC${'0'.repeat(32)}`, TWILIO_AUTH_TOKEN: 'made-up' };
    expect(() => readSettings(twilio, 'data')).toThrowError(/^TWILIO_FROM must/);
    const whole = { ...twilio, TWILIO_FROM: 'Clinic', TWILIO_BASE_URL: 'http://127.0.0.1:1/sms' };
    expect(readSettings(whole, 'data').twilio.baseUrl.href).toBe('http://127.0.0.1:1/sms/');
  });

  const BAD = {
    PORT: ['http', '70000', '-1'],
    HOST: ['two words', 'a:b'],
    DATABASE_URL: ['mysql://localhost/db'],
    PUBLIC_URL: [
      'clinic.example',
      'ftp://clinic.example',
      'https://clinic.example/"><b>',
      'http://[',
    ],
    TRUST_PROXY: ['sometimes'],
    TWILIO_ACCOUNT_SID: ['SK123', 'AC../..'],
    TWILIO_BASE_URL: ['twilio.example'],
    SMTP_URL: ['mail.clinic.example', 'https://mail.clinic.example'],
    MAIL_FROM: ['Clinic', 'a@b.example\nBcc: c@d.example'],
  };
  for (const [name, values] of Object.entries(BAD)) {
    it(`refuse a bad ${name} in one line that names it`, () => {
      for (const value of values) {
        expect(() => readSettings({ [name]: value }, 'data'))
          .withContext(value)
          .toThrowError(new RegExp(`^${name} must .*$`));
      }
    });
  }
});
