import { TEXTS } from '../../platform/languages/texts.js';
import type { Mail } from '../../platform/outbox/mail.js';
import type { OpenScope } from '../../platform/scope/context.js';

export const CODE_MINUTES = 10;
export const PASSWORD_LINK_DAYS = 3;

const LINK_ADVICE = `The link works once, within ${PASSWORD_LINK_DAYS} days.`;

export function codeMail({ clinic, language }: OpenScope, code: string): Mail {
  return {
    language,
    ...TEXTS[language].code({ clinic: clinic.name, code, minutes: CODE_MINUTES }),
  };
}

export function staffCodeRefusalMail(clinic: string, publicUrl: URL): Mail {
  return {
    subject: `Signing in to ${clinic}`,
    paragraphs: [
      'Someone asked for a sign-in code for this address. It belongs to a staff account, which ' +
        'signs in with a password.',
      { label: 'Sign in as staff', url: new URL('sign-in/staff', publicUrl).href },
      'To book as a patient, use a personal email address.',
    ],
  };
}

export function invitationMail(clinic: string, name: string, link: string): Mail {
  return {
    subject: `Your staff account at ${clinic}`,
    paragraphs: [
      `Hello ${name},`,
      `You have been invited to the appointment portal of ${clinic}.`,
      { label: 'Choose your password', url: link },
      LINK_ADVICE,
    ],
  };
}

export function passwordResetMail(clinic: string, name: string, link: string): Mail {
  return {
    subject: `A new password for ${clinic}`,
    paragraphs: [
      `Hello ${name},`,
      'Your manager has sent you this link.',
      { label: 'Choose a new password', url: link },
      LINK_ADVICE,
    ],
  };
}
