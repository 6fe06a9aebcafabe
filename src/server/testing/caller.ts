import type { FastifyInstance } from 'fastify';

export const ORIGIN = 'http://127.0.0.1:4200';

/** One person's browser: it calls the API and keeps their cookie. */
export class Caller {
  cookie = '';

  constructor(
    private readonly app: () => FastifyInstance,
    private readonly ownHeaders = {},
  ) {}

  get headers() {
    return { host: new URL(ORIGIN).host, origin: ORIGIN, cookie: this.cookie, ...this.ownHeaders };
  }

  async send(method, path: string, body?: unknown, headers = {}) {
    const response = await this.app().inject({
      method,
      url: `/api${path}`,
      payload: body as object,
      headers: { ...this.headers, ...headers },
    });
    const cookies = response.cookies.map(
      ({ name, value }) => `${name}=${encodeURIComponent(value)}`,
    );
    if (cookies.length > 0) this.cookie = cookies.join('; ');
    const { statusCode: status, headers: answered } = response;
    const isJson = response.body && String(answered['content-type']).includes('json');
    return {
      status,
      headers: answered,
      body: isJson ? response.json() : response.body || undefined,
    };
  }

  /** The body of an answer that must succeed. */
  async must(method, path: string, body?: unknown) {
    const answer = await this.send(method, path, body);
    if (answer.status >= 300) {
      throw new Error(`${method} ${path} gave ${answer.status}: ${JSON.stringify(answer.body)}`);
    }
    return answer.body;
  }

  get(path: string) {
    return this.must('GET', path);
  }

  post(path: string, body?: unknown) {
    return this.must('POST', path, body);
  }

  async list(path: string) {
    return (await this.get(path)).items;
  }

  /** The status and code of an answer, such as `409 slot-taken`. */
  async outcome(method, path: string, body?: unknown, headers = {}) {
    return outcomeOf(await this.send(method, path, body, headers));
  }

  async tryUndo() {
    return this.send('POST', `/history/${(await this.get('/history')).nextUndo.id}/undo`);
  }

  async tryRedo() {
    return this.send('POST', `/history/${(await this.get('/history')).nextRedo.id}/redo`);
  }

  async undo() {
    return this.post(`/history/${(await this.get('/history')).nextUndo.id}/undo`);
  }

  async redo() {
    return this.post(`/history/${(await this.get('/history')).nextRedo.id}/redo`);
  }
}

export function outcomeOf({ status, body }) {
  return status < 300 ? `${status}` : `${status} ${body.code}`;
}
