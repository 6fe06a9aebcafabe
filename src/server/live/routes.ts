import { PassThrough } from 'node:stream';
import { type ChangeHint, PING_SECONDS } from '../../contract/live.js';
import { can } from '../../contract/permissions.js';
import type { Context } from '../context.js';
import type { Api } from '../http/api.js';

const PING = 'event: ping\ndata: {}\n\n';

/** A listener this far behind has stopped reading. It catches up when it reconnects. */
const MOST_BUFFERED_BYTES = 1_000_000;

export function liveRoutes(api: Api, { feed }: Context): void {
  const streams = new Set<PassThrough>();

  api.get('/events', { config: { access: 'public' }, exposeHeadRoute: false }, (request, reply) => {
    const stream = new PassThrough();
    const send = (text: string): void => {
      if (stream.writableLength > MOST_BUFFERED_BYTES) stream.destroy();
      else if (stream.writable) stream.write(text);
    };
    const stopListening = feed.listen(({ authorId, ...change }) => {
      const { account } = request;
      const patients = change.patients && can(account, 'see-directory');
      const hint: ChangeHint = { ...change, patients, history: authorId === account?.id };
      if (hint.history || hint.clinic || hint.patients || hint.calendars.length > 0) {
        send(`data: ${JSON.stringify(hint)}\n\n`);
      }
    });
    const pings = setInterval(send, PING_SECONDS * 1000, PING);

    streams.add(stream);
    stream.on('close', () => {
      stopListening();
      clearInterval(pings);
      streams.delete(stream);
    });
    send(PING);
    // nginx would hold the events back in its buffer.
    return reply
      .type('text/event-stream')
      .headers({ 'x-accel-buffering': 'no', connection: 'close' })
      .send(stream);
  });

  api.addHook('preClose', (done) => {
    for (const stream of streams) stream.end();
    done();
  });
}
