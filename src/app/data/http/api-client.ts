import { ENTRY_HEADER, IDLE_HEADER } from '../../../contract/live';
import { LINK_HEADER } from '../../../contract/messages';
import type { ProblemBody } from '../../../contract/problem';
import type { Page } from '../../../contract/schemas/common';
import { MINUTE } from '../../../contract/wall-clock';
import { activeLanguage } from '../../language/language';
import { ApiProblem } from './api-problem';

export type Query = Record<string, string | number | boolean | undefined>;

/** The answer to a write, and the history entry that would undo it. */
export interface Written<T> {
  value: T;
  entryId: string | null;
}

export interface ApiEvents {
  /**
   * A write was answered. Even a refusal counts, since it suggests that the screen is out of date.
   */
  wrote(): void;
  /** The server denied access, so the session may have ended or changed. */
  denied(): void;
}

type Method = 'POST' | 'PATCH' | 'DELETE';

type Call = Pick<RequestInit, 'method' | 'body'> & { headers?: Record<string, string> };

const TIMEOUT = 60_000;
const UPLOAD_TIMEOUT = 600_000;

/** JSON over `fetch`. Addresses are relative, so that the portal works under a sub-path. */
export class ApiClient {
  /** The token of the message whose link is open. */
  link: string | null = null;

  /** When someone last touched the page. */
  lastInputAt = performance.now();

  constructor(private readonly events: ApiEvents) {}

  async get<T>(path: string, query: Query = {}): Promise<T> {
    return (await this.call<T>(withQuery(path, query), {})).value;
  }

  async file(path: string): Promise<Blob> {
    return (await this.call<Blob>(path, {})).value;
  }

  /** Follows a list to its last page. */
  async all<T>(path: string, query: Query = {}): Promise<T[]> {
    const items: T[] = [];
    let cursor: string | null = null;
    do {
      const page: Page<T> = await this.get(path, { ...query, cursor: cursor ?? undefined });
      items.push(...page.items);
      cursor = page.next;
    } while (cursor);
    return items;
  }

  /** A POST that changes no calendar, such as a dry run or a sign-in. */
  async post<T>(path: string, body: object = {}): Promise<T> {
    return (await this.call<T>(path, requestOf('POST', body))).value;
  }

  /**
   * If the answer is lost, retries once with the same idempotency key, so that the write is not
   * made twice.
   */
  async write<T>(method: Method, path: string, body: object = {}): Promise<Written<T>> {
    const key = crypto.getRandomValues(new Uint32Array(4)).join('-');
    const request = requestOf(method, body, { 'idempotency-key': key });
    try {
      return await this.call<T>(path, request).catch((error: unknown) => {
        if (!['unreachable', 'unavailable'].includes((error as ApiProblem).code)) throw error;
        return this.call<T>(path, request);
      });
    } finally {
      this.events.wrote();
    }
  }

  private async call<T>(path: string, request: Call): Promise<Written<T>> {
    const headers = {
      ...request.headers,
      ...(performance.now() - this.lastInputAt > MINUTE && { [IDLE_HEADER]: '1' }),
      'accept-language': activeLanguage(),
      ...(this.link && { [LINK_HEADER]: this.link }),
    };
    let response: Response;
    let body: unknown;
    try {
      response = await fetch(`api/${path}`, {
        ...request,
        headers,
        signal: AbortSignal.timeout(request.body instanceof Blob ? UPLOAD_TIMEOUT : TIMEOUT),
      });
      // A proxy's error page is not JSON, so it throws here and counts as an unreachable server.
      if (response.ok && response.headers.has('content-disposition')) body = await response.blob();
      else if (response.status !== 204) body = await response.json();
    } catch {
      throw ApiProblem.unreachable();
    }
    if (response.ok) return { value: body as T, entryId: response.headers.get(ENTRY_HEADER) };

    const problem = ApiProblem.from(body as ProblemBody);
    if (problem.isDenial) this.events.denied();
    throw problem;
  }
}

export function withQuery(path: string, query: Query): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  return `${path}?${new URLSearchParams(given.map(([key, value]) => [key, String(value)])).toString()}`;
}

function requestOf(method: Method, body: object, headers: Record<string, string> = {}): Call {
  if (body instanceof Blob)
    return { method, body, headers: { 'content-type': 'application/octet-stream', ...headers } };
  return {
    method,
    body: JSON.stringify(body),
    headers: { 'content-type': 'application/json', ...headers },
  };
}
