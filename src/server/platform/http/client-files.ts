import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import staticFiles from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { Problem } from '../problems/problem.js';
import { admitStyles } from './security-headers.js';

/** Stands in `index.html` wherever the response's nonce belongs. */
const NONCE_MARK = '__NONCE__';
const BOOKING_FILES = 'booking-files.json';
const HASHED_NAME = /-[\w-]{8}\.(js|css)(\.gz|\.br)?$/;

/** Serves the built client, and its page for every address that the client's router owns. */
export async function serveClient(
  app: FastifyInstance,
  directory: string | undefined,
  basePath: string,
): Promise<void> {
  if (directory) {
    await app.register(staticFiles, {
      root: directory,
      index: false,
      wildcard: false,
      globIgnore: ['index.html', BOOKING_FILES, '*.gz', '*.br'],
      preCompressed: true,
      cacheControl: false,
      setHeaders: (response, path) => {
        const lifetime = HASHED_NAME.test(path) ? 'max-age=31536000, immutable' : 'no-cache';
        response.setHeader('cache-control', lifetime);
      },
    });
  }
  const page = directory && (await readFile(join(directory, 'index.html'), 'utf8'));
  const bookingFiles = directory
    ? (JSON.parse(await readFile(join(directory, BOOKING_FILES), 'utf8')) as string[])
    : [];
  const preloads = bookingFiles.map((name) => `<link rel="modulepreload" href="${name}">`).join('');

  app.setNotFoundHandler((request, reply) => {
    const [path = ''] = request.url.split('?');
    const isPage = ['GET', 'HEAD'].includes(request.method) && !/^\/api(\/|$)|\.\w+$/.test(path);
    if (!page || !isPage) throw new Problem('not-found', 'There is nothing at this address.');
    const html = page
      .replace('<base href="/"', `<base href="${basePath}"`)
      .replace('</head>', ['/', '/book'].includes(path) ? `${preloads}</head>` : '</head>')
      .replaceAll(NONCE_MARK, admitStyles(reply));
    return reply.type('text/html; charset=utf-8').header('cache-control', 'no-store').send(html);
  });
}
