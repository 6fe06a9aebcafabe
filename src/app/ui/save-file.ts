import { MINUTE } from '../../contract/wall-clock';

/** For a file that a plain link cannot fetch, because its request needs a header. */
export function saveFile(name: string, file: Blob): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // A phone may ask its owner first, and read the file only then.
  setTimeout(() => URL.revokeObjectURL(href), MINUTE);
}
