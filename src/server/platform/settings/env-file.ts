import { parseEnv } from 'node:util';

/** The settings in the text of a `.env` file. */
export function parseEnvFile(text: string): NodeJS.Dict<string> {
  // Node's parser silently drops the setting after a line of spaces, and knows no lone carriage return.
  return parseEnv(text.replace(/\r\n?/g, '\n').replace(/^\uFEFF|^[ \t]+(?=#|$)/gm, ''));
}
