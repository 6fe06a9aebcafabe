import { STATUS_CODES } from 'node:http';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { hasZodFastifySchemaValidationErrors } from 'fastify-type-provider-zod';
import { type FieldErrors, PROBLEM_STATUS, type ProblemBody } from '../../../contract/problem.js';
import { outageOf } from '../database/outages.js';
import { languageOf, translateProblem } from '../languages/requests.js';
import { logFailure } from '../logging/logging.js';
import { Problem } from '../problems/problem.js';

const MOST_FIELD_ERRORS = 20;

export function sendProblem(error: Error, request: FastifyRequest, reply: FastifyReply): void {
  const problem = problemFor(error, request);
  const { code } = problem;
  const { message, errors } = translateProblem(problem, languageOf(request));
  const status = PROBLEM_STATUS[code];
  if (code === 'unavailable') reply.header('retry-after', 5);
  const title = STATUS_CODES[status] ?? '';
  const body: ProblemBody = { type: 'about:blank', title, status, code, detail: message, errors };
  void reply.code(status).type('application/problem+json').send(JSON.stringify(body));
}

export function problemFor(error: Error, request: FastifyRequest): Problem {
  if (error instanceof Problem) return error;
  const { statusCode = 500 } = error as FastifyError;

  if (hasZodFastifySchemaValidationErrors(error)) {
    const errors: FieldErrors = {};
    for (const { instancePath, message = '' } of error.validation.slice(0, MOST_FIELD_ERRORS)) {
      errors[instancePath.slice(1).replaceAll('/', '.') || 'body'] ??= message;
    }
    const detail = Object.entries(errors).map(([field, message]) => `${field}: ${message}`);
    return new Problem('invalid-input', detail.join('\n'), errors);
  }
  if (statusCode === 413) {
    return new Problem(
      'too-large',
      `A request can hold at most ${request.routeOptions.bodyLimit / 1e6} MB.`,
    );
  }
  if (statusCode === 415) return new Problem('unsupported-type', 'Send application/json.');
  if (statusCode < 500) return new Problem('bad-request', error.message);
  logFailure(request.log, error, 'A request');
  if (outageOf(error))
    return new Problem(
      'unavailable',
      'The clinic’s server is unavailable just now. Please try again in a moment.',
    );
  return new Problem('server-error', 'Something went wrong on the server. Please try again.');
}
