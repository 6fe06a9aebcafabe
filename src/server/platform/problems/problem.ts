import type { FieldErrors, ProblemCode } from '../../../contract/problem.js';

/** A refusal. Its message goes to the caller, so it says only what they may know. */
export class Problem extends Error {
  constructor(
    readonly code: ProblemCode,
    detail: string,
    readonly errors?: FieldErrors,
  ) {
    super(detail);
  }
}

export function fieldProblem(
  field: string,
  message: string,
  code: ProblemCode = 'invalid-input',
): Problem {
  return new Problem(code, message, { [field]: message });
}

/** Also the answer for someone else's record, which must look the same as none. */
export function notFound(thing: string): Problem {
  return new Problem('not-found', `That ${thing} was not found. It may have been removed.`);
}

export function slotTaken(): Problem {
  return new Problem('slot-taken', 'That time has been taken. Please choose another.');
}

export function assertVersion(row: { version: number }, seen: number | undefined): void {
  if (seen !== undefined && seen !== row.version) {
    throw new Problem(
      'stale-version',
      'Someone changed this after you loaded it. Check it again, then retry.',
    );
  }
}

export function assertNotArchived({ name, archived }: { name: string; archived: number }): void {
  if (archived) throw new Problem('archived', `${name} is archived.`);
}

/** A reason that a command cannot run, for the operator to read as one line. */
export class StartupError extends Error {}
