/** Calls a running server over HTTP, and keeps its cookie. */
export class Remote {
  cookie = '';

  constructor(public url: string) {}

  get headers() {
    return { cookie: this.cookie, origin: new URL(this.url).origin };
  }

  async signIn(role: string, email?: string) {
    await this.call('POST', 'demo/sign-in', { role, email });
    return this;
  }

  async send(method: string, path: string, body?: object, headers = {}) {
    const isFile = body instanceof Uint8Array;
    const response = await fetch(new URL(`api/${path}`, this.url), {
      method,
      headers: {
        ...this.headers,
        ...(body && { 'content-type': isFile ? 'text/csv' : 'application/json' }),
        ...headers,
      },
      body: isFile ? body : JSON.stringify(body),
    });
    this.cookie = response.headers.getSetCookie()[0]?.split(';')[0] ?? this.cookie;
    const text = await response.text();
    return {
      status: response.status,
      headers: response.headers,
      body: text ? JSON.parse(text) : undefined,
    };
  }

  /** The body of an answer that must succeed. */
  async call(method: string, path: string, body?: object) {
    const answer = await this.send(method, path, body);
    if (answer.status >= 300) throw new Error(`${path} gave ${JSON.stringify(answer.body)}`);
    return answer.body;
  }
}
