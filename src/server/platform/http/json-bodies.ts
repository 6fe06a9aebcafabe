import type { FastifyInstance } from 'fastify';

/** Accepts JSON alone, and reads a missing or empty body as `{}`, since many actions need none. */
export function acceptJson(api: FastifyInstance): void {
  const parse = api.getDefaultJsonParser('error', 'error');
  api.removeAllContentTypeParsers();
  api.addContentTypeParser<string>(
    'application/json',
    { parseAs: 'string' },
    (request, body, done) => void parse(request, body || '{}', done),
  );
  api.addHook('preValidation', (request, _reply, done) => {
    request.body ??= {};
    done();
  });
}
