import type { FastifyReply, FastifyRequest } from 'fastify';
import { sql } from 'kysely';
import { z } from 'zod';
import { LIMITS } from '../../../contract/limits.js';
import { PROBLEM_STATUS } from '../../../contract/problem.js';
import { idParams as params, line, pageQuery } from '../../../contract/schemas/common.js';
import type { Api } from '../../platform/http/api.js';
import { problemFor } from '../../platform/http/problems.js';
import { notFound } from '../../platform/problems/problem.js';
import type { Context, Scope } from '../../platform/scope/context.js';
import { bookingActions } from '../../scheduling/booking/actions.js';
import {
  createAppointment,
  fhirAppointment,
  referencesIn,
  updateStatus,
  verbOf,
} from './appointments.js';
import { conditionOf } from './parameters.js';
import { type FhirResource, pruned } from './resources.js';
import { describeForFhir, FHIR_TYPES } from './types.js';

const FHIR_JSON = 'application/fhir+json; charset=utf-8';
const USUAL_COUNT = 50;
const ISSUE_CODES: Partial<Record<number, string>> = {
  401: 'login',
  403: 'forbidden',
  404: 'not-found',
  409: 'conflict',
  412: 'conflict',
  429: 'throttled',
  500: 'exception',
  503: 'transient',
};

const searchQuery = z
  .object({
    _count: z.coerce.number().int().min(1).default(USUAL_COUNT),
    _cursor: pageQuery.shape.cursor,
    _format: z.string().optional(),
  })
  .catchall(z.union([line, z.array(line).max(20)]));

function sendOutcome(error: Error, request: FastifyRequest, reply: FastifyReply): void {
  const { code, message } = problemFor(error, request);
  const status = code === 'stale-version' ? 412 : PROBLEM_STATUS[code];
  const issue = { severity: 'error', code: ISSUE_CODES[status] ?? 'invalid', diagnostics: message };
  void reply
    .code(status)
    .type(FHIR_JSON)
    .send(JSON.stringify({ resourceType: 'OperationOutcome', issue: [issue] }));
}

function sendResource(reply: FastifyReply, resource: FhirResource): FastifyReply {
  return reply.type(FHIR_JSON).header('etag', `W/"${resource.meta.versionId}"`).send(resource);
}

function capabilitiesOf({ time, now, clinic }: Scope, base: string): object {
  const resource = Object.entries(FHIR_TYPES).map(([type, { parameters }]) => ({
    type,
    interaction: [
      'read',
      'search-type',
      ...(type === 'Appointment' ? ['create', 'update'] : []),
    ].map((code) => ({ code })),
    searchParam: Object.entries(parameters).map(([name, parameter]) => ({
      name,
      type: parameter.type,
    })),
  }));
  return {
    ...{
      resourceType: 'CapabilityStatement',
      status: 'active',
      kind: 'instance',
      fhirVersion: '4.0.1',
      format: ['json'],
    },
    date: time.format(now),
    software: { name: 'Daybook' },
    implementation: { description: clinic.name, url: base },
    rest: [{ mode: 'server', resource }],
  };
}

export function fhirRoutes(api: Api, context: Context): void {
  const config = { access: 'manage-clinic' } as const;
  const base = (): string => new URL('fhir', context.publicUrl).href;
  api.setErrorHandler(sendOutcome);
  api.addContentTypeParser(
    'application/fhir+json',
    { parseAs: 'string' },
    api.getDefaultJsonParser('error', 'error'),
  );
  api.all('/*', { config }, () => Promise.reject(notFound('type of resource or interaction')));

  api.get('/metadata', { config }, async (request, reply) =>
    reply.type(FHIR_JSON).send(capabilitiesOf(await request.scope(), base())),
  );

  for (const [name, type] of Object.entries(FHIR_TYPES)) {
    api.get(`/${name}/:id`, { config, schema: { params } }, async (request, reply) => {
      const [resource] = (
        await type.page(await request.scope(), sql`id = ${request.params.id}`, { limit: 1 })
      ).items;
      if (!resource) throw notFound(name);
      return sendResource(reply, resource);
    });

    api.get(
      `/${name}`,
      { config, schema: { querystring: searchQuery } },
      async (request, reply) => {
        const scope = await request.scope();
        const { _count, _cursor: cursor, ...rest } = request.query;
        const criteria = Object.fromEntries(
          Object.entries(rest).filter(([key]) => key !== '_format'),
        ) as Record<string, string | string[]>;
        const { items, next } = await type.page(
          scope,
          conditionOf(scope, type.parameters, criteria),
          { limit: Math.min(_count, LIMITS.pageSize), cursor },
        );

        const url = new URL(`${base()}/${name}${new URL(request.url, base()).search}`);
        const self = { relation: 'self', url: url.href };
        url.searchParams.set('_cursor', next ?? '');
        const entry = items.map((resource) => ({
          fullUrl: `${base()}/${name}/${resource.id}`,
          resource,
          search: { mode: 'match' },
        }));
        const total = cursor || next ? undefined : items.length;
        return reply.type(FHIR_JSON).send(
          pruned({
            resourceType: 'Bundle',
            type: 'searchset',
            total,
            link: [self, next && { relation: 'next', url: url.href }],
            entry,
          }),
        );
      },
    );
  }

  api.post(
    '/Appointment',
    { config, schema: { body: fhirAppointment } },
    async ({ body }, reply) => {
      const resource = await reply.commit(
        bookingActions[body.status === 'booked' ? 'book' : 'request'],
        async (write) => describeForFhir(write, await createAppointment(write, body)),
        referencesIn(body),
      );
      return sendResource(
        reply.code(201).header('location', `${base()}/Appointment/${resource.id}`),
        resource,
      );
    },
  );

  api.put(
    '/Appointment/:id',
    { config, schema: { params, body: fhirAppointment } },
    async ({ params, body, headers }, reply) => {
      const version = headers['if-match']
        ? Number(/\d+/.exec(headers['if-match'])?.[0])
        : undefined;
      return sendResource(
        reply,
        await reply.commit(
          bookingActions[verbOf(body) ?? 'edit'],
          async (write) =>
            describeForFhir(write, await updateStatus(write, params.id, body, version)),
          { appointments: [params.id] },
        ),
      );
    },
  );
}
