import swagger from '@fastify/swagger';
import type { FastifySchema, RouteOptions } from 'fastify';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { can, isForKeys, ROLES } from '../../../contract/permissions.js';
import { PROBLEM_STATUS } from '../../../contract/problem.js';
import { capitalised } from '../../../contract/wording.js';
import type { Context } from '../scope/context.js';
import type { Api } from './api.js';

const problem = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.enum(Object.keys(PROBLEM_STATUS)),
    detail: z.string(),
    errors: z.record(z.string(), z.string()).optional(),
  })
  .describe('A refusal, as an RFC 9457 problem');

function whoMay({ config }: RouteOptions): string {
  const access = config?.access;
  if (!access || access === 'public') return 'Open to anyone.';
  const roles = ROLES.filter((role) => can({ role, resourceId: null }, access));
  const others = [
    roles.includes('manager') && isForKeys(access) && 'API key',
    config.byLink && 'the link in a message',
  ];
  return `For: ${[...roles, ...others].filter(Boolean).join(', ')}.`;
}

/** What the route's own schemas do not say. */
function described(
  schema: FastifySchema | undefined,
  route: RouteOptions,
  path: string,
): FastifySchema {
  const words = `${String(route.method)} ${path.replaceAll(':', 'by/')}`
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter(Boolean);
  const isFile = route.method === 'GET' && /\.(csv|ics|json)$|\/(export|events)$/.test(path);
  const answers =
    schema?.response ??
    (isFile
      ? { 200: z.string().describe('A file or a stream') }
      : { 204: z.undefined().describe('Done') });
  return {
    ...schema,
    ...(route.bodyLimit && { consumes: ['application/octet-stream'], body: z.file() }),
    operationId: words.map((word, index) => (index > 0 ? capitalised(word) : word)).join(''),
    tags: [path.split(/[/.]/)[1] ?? ''],
    description: whoMay(route),
    security: route.config?.access === 'public' ? [] : [{ apiKey: [] }, { session: [] }],
    response: { ...answers, '4XX': problem },
  };
}

/** Call it before the routes that it is to describe. */
export async function describeRoutes(api: Api, context: Context): Promise<void> {
  await api.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Daybook', version: '1', description: 'The REST API of a Daybook clinic.' },
      components: {
        securitySchemes: {
          apiKey: { type: 'http', scheme: 'bearer' },
          session: { type: 'apiKey', in: 'cookie', name: 'daybook.session_token' },
        },
      },
    },
    transform: (input) => {
      const url = input.url.replace(/^\/api/, '');
      return jsonSchemaTransform({
        ...input,
        url,
        schema: described(input.schema, input.route, url),
      });
    },
  });

  const config = { access: 'public' } as const;
  api.get('/openapi.json', { config }, () => ({
    ...api.swagger(),
    servers: [{ url: new URL('api', context.publicUrl).href }],
  }));
}
