import { page, pageQuery } from '../../contract/schemas/common.js';
import {
  department,
  newDepartment,
  newResource,
  resource,
} from '../../contract/schemas/resources.js';
import type { Context } from '../context.js';
import type { Api } from '../http/api.js';
import { addDepartment, addResource } from './add.js';
import { listDepartments, listResources } from './queries.js';

export function resourceRoutes(api: Api, context: Context): void {
  const everyone = { access: 'public' } as const;
  const managers = { access: 'manage-clinic' } as const;

  api.get(
    '/departments',
    { config: everyone, schema: { querystring: pageQuery, response: { 200: page(department) } } },
    async (request) => listDepartments(await request.openScope(), request.query),
  );

  api.post(
    '/departments',
    { config: managers, schema: { body: newDepartment, response: { 201: department } } },
    ({ body }, reply) =>
      reply.code(201).commit('add-department', (write) => addDepartment(write, body)),
  );

  api.get(
    '/resources',
    { config: everyone, schema: { querystring: pageQuery, response: { 200: page(resource) } } },
    async (request) => listResources(await request.openScope(), request.query),
  );

  api.post(
    '/resources',
    { config: managers, schema: { body: newResource, response: { 201: resource } } },
    ({ body }, reply) =>
      reply
        .code(201)
        .commit('add-resource', (write) => addResource(write, body, context.publicUrl)),
  );
}
