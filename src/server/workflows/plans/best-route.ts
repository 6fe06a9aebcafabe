/** Chooses one time for each step of a plan. It is pure, so that a test can check it by brute force. */
import { DAY } from '../../../contract/wall-clock.js';
import type { Span } from '../../platform/database/tables.js';

/** A plan may end this much later than it could, to save the patient a trip. */
export const PATIENCE = 7 * DAY;

export interface Option extends Span {
  day: string;
}

export interface StepOptions<T extends Option> {
  /** The least time after the step before. */
  wait: number;
  /** Earliest first, and all of one length. */
  options: T[];
}

/** The best way to reach an option: the fewest trips, and then the latest start of the first step. */
interface Path<T> {
  option: T;
  trips: number;
  began: number;
  previous?: Path<T>;
}

export type Route<T> = { chosen: T[]; trips: number; earliestEnd: number } | { stuckAt: number };

/**
 * Of the routes that end within `PATIENCE` of the earliest, the one with the fewest trips; of those
 * the one that ends first; and of those the one with the least waiting.
 */
export function bestRoute<T extends Option>(steps: StepOptions<T>[]): Route<T> {
  let paths: Path<T>[] = [];
  for (const [index, step] of steps.entries()) {
    paths =
      index === 0
        ? step.options.map((option) => ({ option, trips: 1, began: option.start }))
        : extend(paths, step);
    if (paths.length === 0) return { stuckAt: index };
  }
  const earliestEnd = paths[0]?.option.end ?? 0;
  const [best] = paths
    .filter(({ option }) => option.end <= earliestEnd + PATIENCE)
    .sort((a, b) => a.trips - b.trips || a.option.end - b.option.end || b.began - a.began);

  const chosen: T[] = [];
  for (let path = best; path; path = path.previous) chosen.unshift(path.option);
  return { chosen, trips: best?.trips ?? 0, earliestEnd };
}

function better<T>(a: Path<T> | undefined, b: Path<T>): Path<T> {
  return a && (a.trips - b.trips || b.began - a.began) <= 0 ? a : b;
}

/** One sweep through time, keeping the best path that has ended: of all, and of each day. */
function extend<T extends Option>(paths: Path<T>[], { wait, options }: StepOptions<T>): Path<T>[] {
  const bestOfDay = new Map<string, Path<T>>();
  let bestOfAll: Path<T> | undefined;
  let ended = 0;

  return options.flatMap((option) => {
    for (
      let path = paths[ended];
      path && path.option.end + wait <= option.start;
      path = paths[++ended]
    ) {
      bestOfAll = better(bestOfAll, path);
      bestOfDay.set(path.option.day, better(bestOfDay.get(path.option.day), path));
    }
    if (!bestOfAll) return [];
    const after = (previous: Path<T>, moreTrips: number): Path<T> => ({
      option,
      previous,
      began: previous.began,
      trips: previous.trips + moreTrips,
    });
    const sameDay = bestOfDay.get(option.day);
    return better(sameDay && after(sameDay, 0), after(bestOfAll, 1));
  });
}
