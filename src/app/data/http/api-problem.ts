import type { FieldErrors, ProblemBody, ProblemCode } from '../../../contract/problem';

/** A refusal by the server, or a failure to reach it. The message is fit to show. */
export class ApiProblem extends Error {
  constructor(
    readonly code: ProblemCode | 'unreachable',
    message: string,
    readonly errors: FieldErrors = {},
  ) {
    super(message);
  }

  get isDenial(): boolean {
    return ['sign-in-required', 'forbidden', 'totp-required'].includes(this.code);
  }

  static from({ code, detail, errors }: ProblemBody): ApiProblem {
    // For bad input, `detail` uses the API's field names, so people are shown the fields' own
    // errors instead.
    return new ApiProblem(
      code,
      errors ? [...new Set(Object.values(errors))].join('\n') : detail,
      errors,
    );
  }

  /** For input that a form can refuse without asking the server. */
  static inFields(errors: FieldErrors): ApiProblem {
    return new ApiProblem('invalid-input', Object.values(errors).join('\n'), errors);
  }

  static unreachable(): ApiProblem {
    const message = $localize`The clinic’s server cannot be reached. Check your connection and try again.`;
    return new ApiProblem('unreachable', message);
  }
}

/** Anything else that is thrown is a bug, and goes on to the error handler. */
export function problemOf(error: unknown): ApiProblem {
  if (error instanceof ApiProblem) return error;
  throw error;
}
