/** Every problem code, with its HTTP status. Codes are stable: programs may rely on them. */
export const PROBLEM_STATUS = {
  'bad-request': 400,
  'sign-in-required': 401,
  'wrong-credentials': 401,
  'code-required': 401,
  forbidden: 403,
  'totp-required': 403,
  'wrong-origin': 403,
  'not-found': 404,
  'slot-taken': 409,
  'slot-booked': 409,
  overlap: 409,
  'patient-busy': 409,
  'illegal-status': 409,
  'stale-version': 409,
  'already-exists': 409,
  'in-the-past': 409,
  blocked: 409,
  held: 409,
  'consent-required': 409,
  'travel-time': 409,
  'out-of-order': 409,
  /** Out of order, and a move with `pushLater` would mend it. */
  'later-steps': 409,
  'does-not-fit': 409,
  'offer-closed': 409,
  archived: 409,
  'not-offered': 409,
  'too-soon': 409,
  'too-far-ahead': 409,
  'past-cutoff': 409,
  'too-many-open': 409,
  'too-many-upcoming': 409,
  'too-many-people': 409,
  'in-use': 409,
  'last-manager': 409,
  'changed-since': 409,
  'already-undone': 409,
  'not-undone': 409,
  'redo-cleared': 409,
  'too-large': 413,
  'unsupported-type': 415,
  'invalid-input': 422,
  'over-limit': 422,
  'key-reused': 422,
  'link-expired': 422,
  'too-many-requests': 429,
  'server-error': 500,
  unavailable: 503,
} as const;
export type ProblemCode = keyof typeof PROBLEM_STATUS;

/** A message for each field at fault, by its path, such as `shifts.0.start`. */
export type FieldErrors = Record<string, string>;

/** An RFC 9457 problem. */
export interface ProblemBody {
  type: 'about:blank';
  title: string;
  status: number;
  code: ProblemCode;
  detail: string;
  errors?: FieldErrors;
}
