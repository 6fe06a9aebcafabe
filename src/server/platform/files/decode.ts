/** Turns a file's bytes into text. */
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { type Encoding, ENCODINGS } from '../../../contract/imports.js';
import { fieldProblem } from '../problems/problem.js';

const CODE_PAGES = ENCODINGS.filter((name) => !name.startsWith('utf'));
const SAMPLED_WORDS = 2_000;

/** Patterns that real names lack and a wrong code page produces, each with its weight. */
const ODDITIES: [RegExp, number][] = [
  [/[\ufffd\u0080-\u009f]/g, 5],
  [/[^\p{L}\p{ASCII}’‘´–—“”„«»°·€\u00a0]/gu, 2],
  [/\p{L}[‘“”„«»°·€\u00a0–—](?=\p{L})/gu, 2],
  [/\p{Ll}(?=[^\P{Lu}A-Z])|[^\P{Ll}a-z](?=\p{Lu})/gu, 2],
  [/\p{sc=Latin}[\p{sc=Cyrillic}\p{sc=Greek}]|[\p{sc=Cyrillic}\p{sc=Greek}]\p{sc=Latin}/gu, 3],
  [/[A-Za-z]\p{sc=Han}|\p{sc=Han}[A-Za-z]/gu, 1],
  [/[^\P{sc=Latin}A-Za-z]{4}/gu, 2],
  [/ς\p{L}|σ$|^[ъыь]|[ђѓѕљњћќџ]/gmu, 1],
  [/[ÿŸƒðþÐÞ]|œ(?!u)/g, 1],
];

/** One damaged byte must not spoil every other name. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const others = bytes.toString('utf8', 0, 1_000_000).match(/\P{ASCII}/gu) ?? [];
  return others.filter((character) => character === '\ufffd').length * 3 < others.length;
}

export function detectEncoding(bytes: Buffer): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a byte order mark, UTF-16 shows by the zero byte in each ASCII character.
  const zeros = (parity: number): number =>
    bytes.subarray(0, 400).filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const least = Math.min(400, bytes.length) / 8;
  if (zeros(1) > least && zeros(0) < least) return 'utf-16le';
  if (zeros(0) > least && zeros(1) < least) return 'utf-16be';
  if (isUtf8(bytes) || isMostlyUtf8(bytes)) return 'utf-8';

  // Detectors that count letters misread short files, so this looks for what would be nonsense.
  const words: string[] = [];
  for (const [word] of bytes.toString('latin1').matchAll(/[A-Za-z\x80-\xff]+/g)) {
    if (/[\x80-\xff]/.test(word) && words.push(word) === SAMPLED_WORDS) break;
  }
  const sample = Buffer.from(words.join('\n'), 'latin1');
  const oddnessIn = (encoding: Encoding): number => {
    const text = iconv.decode(sample, encoding);
    return ODDITIES.reduce(
      (sum, [pattern, weight]) => sum + weight * (text.match(pattern)?.length ?? 0),
      0,
    );
  };
  return CODE_PAGES.toSorted((a, b) => oddnessIn(a) - oddnessIn(b))[0] ?? 'windows-1252';
}

export function decode(bytes: Buffer, chosen?: Encoding): { text: string; encoding: Encoding } {
  const encoding = chosen ?? detectEncoding(bytes);
  // Some programs end a file with Ctrl-Z, or pad it with NULs.
  // eslint-disable-next-line no-control-regex
  const text = iconv.decode(bytes, encoding).replace(/[\0\x1a]{1,4096}$/, '');
  if (text.trim() === '') throw fieldProblem('file', 'The file is empty.');
  // eslint-disable-next-line no-control-regex
  if (!chosen && /[\0-\x08]/.test(text.slice(0, 10_000)))
    throw fieldProblem('file', 'This is not a text file. Save it as CSV, XLSX or iCalendar.');
  return { text, encoding };
}
