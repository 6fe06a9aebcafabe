import { PassThrough } from 'node:stream';
import { type ChangeHint, PING_SECONDS } from '../../../contract/live.js';
import { can } from '../../../contract/permissions.js';
import { ANYONE } from '../live/change-feed.js';
import type { Context } from '../scope/context.js';
import type { Api } from './api.js';
import { callerOf, tooManyRequests } from './rate-limit.js';

const PING = 'event: ping\ndata: {}\n\n';
/** A listener this far behind has stopped reading. It catches up when it reconnects. */
const MOST_BUFFERED_BYTES = 1_000_000;

export function liveRoutes(api: Api, { feed }: Context, mostStreams: number): void {
  const streams = new Set<PassThrough>();
  const countByCaller = new Map<string, number>();
  const count = (caller: string, step: number): void => {
    const total = (countByCaller.get(caller) ?? 0) + step;
    if (total > 0) countByCaller.set(caller, total);
    else countByCaller.delete(caller);
    feed.streams = streams.size;
  };

  api.get(
    '/events',
    { config: { access: 'public', unlimited: true }, exposeHeadRoute: false },
    (request, reply) => {
      const caller = callerOf(request);
      // No one caller can take more than half, and so shut the clinic out.
      if (streams.size >= mostStreams || (countByCaller.get(caller) ?? 0) >= mostStreams / 2)
        throw tooManyRequests(reply, PING_SECONDS);

      const stream = new PassThrough();
      const send = (text: string): void => {
        if (stream.writableLength > MOST_BUFFERED_BYTES) stream.destroy();
        else if (stream.writable) stream.write(text);
      };
      const stopListening = feed.listen(({ authorId, ...change }) => {
        const { account } = request;
        const patients = change.patients && can(account, 'see-directory');
        const hint: ChangeHint = {
          ...change,
          patients,
          history: authorId === ANYONE || authorId === account?.id,
        };
        if (hint.history || hint.clinic || hint.patients || hint.calendars.length > 0) {
          send(`data: ${JSON.stringify(hint)}\n\n`);
        }
      });
      const pings = setInterval(send, PING_SECONDS * 1000, PING).unref();
      streams.add(stream);
      count(caller, 1);
      const forget = (): void => {
        if (!streams.delete(stream)) return;
        count(caller, -1);
        stopListening();
        clearInterval(pings);
      };
      stream.on('close', forget);
      // The client may have left while its session was being looked up.
      if (reply.raw.destroyed) forget();

      send(PING);
      // nginx would hold the events back in its buffer.
      return reply
        .type('text/event-stream')
        .headers({ 'x-accel-buffering': 'no', connection: 'close' })
        .send(stream);
    },
  );

  api.addHook('preClose', (done) => {
    for (const stream of streams) stream.end();
    done();
  });
}
