import { ApiClient } from './api-client';

describe('ApiClient', () => {
  const api = new ApiClient({ wrote: () => undefined, denied: () => undefined });
  const answering = (...answers) =>
    spyOn(window, 'fetch').and.callFake(async () => {
      const answer = answers.shift();
      if (answer instanceof Error) throw answer;
      return answer;
    });

  it('repeats a write whose answer was lost under the same key, and gives the next write its own', async () => {
    const fetch = answering(
      new TypeError('Failed to fetch'),
      Response.json({ id: 'a' }),
      Response.json({}),
    );
    expect((await api.write('POST', 'slots')).value).toEqual({ id: 'a' });
    await api.write('POST', 'slots');
    const [first, retry, next] = fetch.calls
      .allArgs()
      .map(([, request]) => new Headers(request?.headers).get('idempotency-key'));
    expect(retry).toBe(first);
    expect(next).not.toBe(first);
  });

  it('does not repeat a refusal, and words it for a person', async () => {
    const problem = {
      code: 'invalid-input',
      detail: 'name: Enter a name.',
      errors: { name: 'Enter a name.' },
    };
    const fetch = answering(Response.json(problem, { status: 422 }));
    await expectAsync(api.write('POST', 'patients')).toBeRejectedWithError('Enter a name.');
    expect(fetch).toHaveBeenCalledTimes(1);
  });

  it('takes a proxy’s error page for an unreachable server', async () => {
    answering(new Response('<h1>Bad Gateway</h1>', { status: 502 }));
    await expectAsync(api.get('clinic')).toBeRejectedWithError(/cannot be reached/);
  });

  it('follows a list to its end', async () => {
    const fetch = answering(
      Response.json({ items: [1], next: 'a+b' }),
      Response.json({ items: [2], next: null }),
    );
    expect(await api.all('slots', { resourceId: undefined })).toEqual([1, 2]);
    expect(fetch.calls.mostRecent().args[0]).toBe('api/slots?cursor=a%2Bb');
  });
});
