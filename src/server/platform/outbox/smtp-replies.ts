export interface SmtpError extends Error {
  command?: string;
  response?: string;
  responseCode?: number;
}

/** RFC 3463: no such mailbox or domain, a bad address, or a mailbox that is closed or full. */
const ABOUT_THE_RECIPIENT = /^5\.(1\.([1-3]|6|10)|2\.[12])$/;
/** A bad sender, a sending quota, or a matter of policy such as relaying or a login. */
const ABOUT_THE_CLINIC = /^5\.(1\.[78]|4\.5|7\.\d+)$/;
/** Many servers give no such code, or a vague one. */
const CLINIC_WORDS =
  /relay|authenticat|sender|not verified|quota|limit|exceeded|paused|suspended|client host|block(ed|list)|blacklist/i;

/**
 * True if the server refuses this recipient or this mail for good. A refusal of the clinic as a sender is a 5xx
 * too, but it may pass or be mended, so such mail is tried again.
 */
export function isFinal({ command = '', response = '', responseCode = 0 }: SmtpError): boolean {
  const isAboutLogin = responseCode >= 530 && responseCode < 540;
  if (responseCode < 500 || isAboutLogin || !['RCPT TO', 'DATA'].includes(command)) return false;
  const status = /^\d{3}[ -]#?(5\.\d+\.\d+)/.exec(response)?.[1] ?? '';
  const words = response.replace(/\S+@\S+/g, '');
  if (ABOUT_THE_RECIPIENT.test(status)) return !/sender address/i.test(words);
  if (command === 'DATA' && /spam|virus|content/i.test(words)) return true;
  return !ABOUT_THE_CLINIC.test(status) && !CLINIC_WORDS.test(words);
}
