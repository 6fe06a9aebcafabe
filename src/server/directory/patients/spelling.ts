/** A typo is a letter that is wrong, missing or extra, or two neighbours that have changed places. */

/** The shortest text that the search index can find. */
export const TRIGRAM = 3;

const LATIN = 'abcdefghijklmnopqrstuvwxyz';

/** A word that is only begun counts a little against a name, and less than a typo does. */
const UNFINISHED = 0.4;

function typosAllowed({ length }: string): number {
  if (length < TRIGRAM) return 0;
  return length < 7 ? 1 : 2;
}

/** For each length of `word`'s beginning, how many typos lie between that and `typed`. */
function typosToBeginnings(typed: string, word: string): number[] {
  let twoAbove: number[] = [];
  let above = Array.from({ length: word.length + 1 }, (_, column) => column);
  for (let row = 1; row <= typed.length; row++) {
    const counts = [row];
    for (let column = 1; column <= word.length; column++) {
      const isSwap = typed[row - 1] === word[column - 2] && typed[row - 2] === word[column - 1];
      counts[column] = Math.min(
        (above[column] ?? Infinity) + 1,
        (counts[column - 1] ?? Infinity) + 1,
        (above[column - 1] ?? Infinity) + (typed[row - 1] === word[column - 1] ? 0 : 1),
        isSwap ? (twoAbove[column - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [twoAbove, above] = [above, counts];
  }
  return above;
}

/** How far a typed word is from a word of a name. Infinity if it is too far to have meant it. */
export function distance(typed: string, word: string): number {
  const allowed = typosAllowed(typed);
  if (word.length < typed.length - allowed) return Infinity;
  const counts = typosToBeginnings(typed, word);
  const [whole = Infinity, begun] = [counts.at(-1), Math.min(...counts)];
  // Too many names begin almost like any three letters.
  const allowedIfBegun = typed.length > TRIGRAM ? 1 : 0;
  return Math.min(
    whole <= allowed ? whole : Infinity,
    begun <= allowedIfBegun ? begun + UNFINISHED : Infinity,
  );
}

function withOneTypo(letters: string[]): string[] {
  const alphabet = [...new Set([...Array.from(LATIN), ...letters])];
  return letters.flatMap((letter, index) => {
    const before = letters.slice(0, index).join('');
    const [next = '', ...rest] = letters.slice(index + 1);
    const after = next + rest.join('');
    return [
      before + after,
      before + next + letter + rest.join(''),
      ...alphabet.flatMap((other) => [before + other + after, before + other + letter + after]),
    ];
  });
}

/**
 * Pieces of text for the index to find, one of which is in any word that is one typo from this one. A typo
 * leaves a half of a long word whole. The few spellings that spoil both halves are listed in full.
 */
export function piecesOf(typed: string): string[] {
  const letters = Array.from(typed);
  const middle = Math.floor(letters.length / 2);
  const halves = [
    letters.slice(0, Math.max(TRIGRAM, middle)).join(''),
    letters.slice(-Math.max(TRIGRAM, letters.length - middle)).join(''),
  ];
  const others = withOneTypo(letters).filter(
    (word) => Array.from(word).length >= TRIGRAM && !halves.some((half) => word.includes(half)),
  );
  return [...new Set([...halves, ...others])];
}
