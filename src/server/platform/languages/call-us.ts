import type { ProblemCode } from '../../../contract/problem.js';
import { Problem } from '../problems/problem.js';
import { en } from './en.js';

/** A refusal of what staff could still arrange. In each language it ends with how to reach them. */
export class CallUs extends Problem {
  constructor(
    code: ProblemCode,
    reason: string,
    readonly phone: string,
  ) {
    super(code, `${reason} ${en.contactUs(phone)}`);
  }
}
