/** Few enough rows for one statement to stay under either database's limit on parameters. */
const BATCH_SIZE = 1_000;

export function* batchesOf<T>(items: readonly T[]): Generator<T[]> {
  for (let index = 0; index < items.length; index += BATCH_SIZE) {
    yield items.slice(index, index + BATCH_SIZE);
  }
}
