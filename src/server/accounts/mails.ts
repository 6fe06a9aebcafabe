import type { Mail } from '../mail/outbox.js';

export const CODE_MINUTES = 10;
export const PASSWORD_LINK_DAYS = 3;

const LINK_ADVICE = `The link works once, within ${PASSWORD_LINK_DAYS} days.`;

export function codeMail(clinic: string, code: string): Mail {
  return {
    subject: `Your sign-in code for ${clinic}`,
    paragraphs: [
      `Your code is ${code}`,
      `It works once, within ${CODE_MINUTES} minutes. If you did not ask for it, ignore this email.`,
    ],
  };
}

export function staffCodeRefusalMail(clinic: string, publicUrl: URL): Mail {
  return {
    subject: `Signing in to ${clinic}`,
    paragraphs: [
      'Someone asked for a sign-in code for this address. It belongs to a staff account, which ' +
        'signs in with a password:',
      new URL('sign-in/staff', publicUrl).href,
      'To book as a patient, use a personal email address.',
    ],
  };
}

export function invitationMail(clinic: string, name: string, link: string): Mail {
  return {
    subject: `Your staff account at ${clinic}`,
    paragraphs: [
      `Hello ${name},`,
      `You have been invited to the appointment portal of ${clinic}. Choose your password here:`,
      link,
      LINK_ADVICE,
    ],
  };
}

export function passwordResetMail(clinic: string, name: string, link: string): Mail {
  return {
    subject: `A new password for ${clinic}`,
    paragraphs: [
      `Hello ${name},`,
      'Your manager has sent you this link to choose a new password:',
      link,
      LINK_ADVICE,
    ],
  };
}
