import type { Write } from '../../journal/write.js';
import type { Refusal } from './people.js';

export interface Tally {
  created: number;
  updated: number;
  /** How many rows were known already. */
  skipped: number;
  refusals: Refusal[];
}

/** Called with the share that is done, from 0 to 1. */
export type Progress = (share: number) => void;

/** A file that has been read, which is slow and needs no transaction, and is ready to be stored. */
export interface Job {
  refusals: Refusal[];
  samples: string[][];
  /** With no `progress` it is a dry run, which only counts. It may run more than once. */
  run(write: Write, progress: Progress | null): Promise<Tally>;
}
