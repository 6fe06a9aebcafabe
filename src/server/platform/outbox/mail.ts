export interface LinkButton {
  label: string;
  url: string;
}

export interface Mail {
  subject: string;
  /** Only a `LinkButton` becomes a link, so nothing that a person typed can. */
  paragraphs: (string | LinkButton)[];
  language?: string;
  /** An iCalendar invitation, or several, one after the other. */
  calendar?: string;
}

export function textOf({ paragraphs }: Mail): string {
  const texts = paragraphs.map((part) =>
    typeof part === 'string' ? part : `${part.label}:\n${part.url}`,
  );
  return `${texts.join('\n\n')}\n`;
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const PAGE_STYLE = 'max-width:36rem;margin:0 auto;padding:16px;font:16px/1.5 system-ui,sans-serif';
const LINK_STYLE =
  'display:inline-block;padding:12px 20px;border-radius:8px;background:#0b5cad;color:#fff;' +
  'font-weight:600;text-decoration:none';

export function htmlOf({ subject, paragraphs, language = 'en' }: Mail): string {
  const parts = paragraphs.map((part) =>
    typeof part === 'string'
      ? escaped(part).replaceAll('\n', '<br>')
      : `<a href="${escaped(part.url)}" style="${LINK_STYLE}">${escaped(part.label)}</a>`,
  );
  return [
    `<!doctype html><html lang="${language}"><head><meta charset="utf-8">`,
    '<meta name="viewport" content="width=device-width">',
    `<title>${escaped(subject)}</title></head><body style="${PAGE_STYLE}">`,
    ...parts.map((part) => `<p>${part}</p>`),
    '</body></html>',
  ].join('\n');
}
