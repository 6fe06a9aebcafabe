import type { Socket } from 'node:net';
import type { FastifyInstance } from 'fastify';

/** Gives the function that stops the server: requests under way may finish, for as long as the limit allows. */
export function drainer(app: FastifyInstance, limitSeconds: number): () => Promise<void> {
  const sockets = new Set<Socket>();
  app.server.on('connection', (socket: Socket) =>
    sockets.add(socket.on('close', () => sockets.delete(socket))),
  );

  const closeIdle = (): void => {
    app.server.closeIdleConnections();
    // Node does not count as idle the spare connections that browsers open and never use.
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  };
  return async () => {
    const sweep = setInterval(closeIdle, 50);
    const deadline = setTimeout(() => app.server.closeAllConnections(), limitSeconds * 1000);
    await app.close();
    clearInterval(sweep);
    clearTimeout(deadline);
  };
}
