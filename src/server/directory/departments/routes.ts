import {
  idParams as params,
  page,
  pageQuery,
  versionQuery,
} from '../../../contract/schemas/common.js';
import { department, departmentFields as body } from '../../../contract/schemas/resources.js';
import type { Api } from '../../platform/http/api.js';
import { departmentActions } from './actions.js';
import { addDepartment, deleteDepartment, renameDepartment } from './edit.js';
import { listDepartments } from './queries.js';

export function departmentRoutes(api: Api): void {
  const config = { access: 'manage-clinic' } as const;

  api.get(
    '/departments',
    {
      config: { access: 'public' },
      schema: { querystring: pageQuery, response: { 200: page(department) } },
    },
    async (request) => listDepartments((await request.openScope()).db, request.query),
  );

  api.post(
    '/departments',
    { config, schema: { body, response: { 201: department } } },
    ({ body }, reply) =>
      reply
        .code(201)
        .commit(departmentActions['add-department'], (write) => addDepartment(write, body)),
  );

  api.patch(
    '/departments/:id',
    { config, schema: { params, body, response: { 200: department } } },
    ({ params, body }, reply) =>
      reply.commit(departmentActions['edit-department'], (write) =>
        renameDepartment(write, params.id, body),
      ),
  );

  api.delete(
    '/departments/:id',
    { config, schema: { params, querystring: versionQuery } },
    ({ params, query }, reply) =>
      reply
        .code(204)
        .commit(departmentActions['delete-department'], (write) =>
          deleteDepartment(write, params.id, query),
        ),
  );
}
