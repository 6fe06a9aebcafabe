/** One character outside the GSM alphabet (3GPP TS 23.038) cuts a text's segments from 160 characters to 70. */

const IN_ALPHABET = /^[\n\r -_a-~£¥¤€§¡¿àäåæèéìñòöøùüßÄÅÆÇÉÑÖØÜΓΔΘΛΞΠΣΦΨΩ]*$/;

const PLAIN_MARKS: [RegExp, string][] = [
  [/[‘’‚ʼ´`]/g, "'"],
  [/[“”„«»]/g, '"'],
  [/\p{Dash_Punctuation}/gu, '-'],
  [/\p{Space_Separator}/gu, ' '],
  [/…/g, '...'],
];

export function isGsm(text: string): boolean {
  return IN_ALPHABET.test(text);
}

/** Swaps punctuation, and never a letter: a name that needs another alphabet is worth its cost. */
export function preferGsm(text: string): string {
  const plain = PLAIN_MARKS.reduce(
    (all, [marks, mark]) => all.replace(marks, mark),
    text.normalize(),
  );
  return isGsm(plain) ? plain : text;
}
