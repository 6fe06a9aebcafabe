import {
  addedStep,
  chain,
  foundPlan,
  newPlan,
  newSeries,
  newTemplate,
  planChanges,
  planQuery,
  planSearch,
  seriesPattern,
  seriesVisit,
  template,
  templateChanges,
} from '../../../contract/schemas/care.js';
import {
  idParams as params,
  page,
  pageQuery,
  versionQuery,
} from '../../../contract/schemas/common.js';
import { onePage } from '../../platform/database/paging.js';
import type { Api } from '../../platform/http/api.js';
import { planActions } from './actions.js';
import { addPlan, addSeries, addStep, editPlan } from './edit.js';
import { previewSeries } from './preview-series.js';
import { describeChain, findChain, listPlans } from './queries.js';
import { searchPlan } from './search.js';
import { addTemplate, deleteTemplate, editTemplate, listTemplates } from './templates.js';

export function chainRoutes(api: Api): void {
  const anyAccount = { access: 'use-account' } as const;
  const config = { access: 'manage-appointments' } as const;
  const managers = { access: 'manage-clinic' } as const;

  api.get(
    '/plans',
    { config: anyAccount, schema: { querystring: planQuery, response: { 200: page(chain) } } },
    async (request) => listPlans(await request.scope(), request.query),
  );

  api.get(
    '/plans/:id',
    { config: anyAccount, schema: { params, response: { 200: chain } } },
    async (request) => {
      const scope = await request.scope();
      return describeChain(scope, await findChain(scope, request.params.id));
    },
  );

  api.post(
    '/plans',
    { config, schema: { body: newPlan, response: { 201: chain } } },
    ({ body }, reply) =>
      reply.code(201).commit(planActions['add-plan'], (write) => addPlan(write, body)),
  );

  api.patch(
    '/plans/:id',
    { config, schema: { params, body: planChanges, response: { 200: chain } } },
    ({ params, body }, reply) =>
      reply.commit(planActions['edit-plan'], (write) => editPlan(write, params.id, body)),
  );

  api.post(
    '/plans/:id/steps',
    { config, schema: { params, body: addedStep, response: { 201: chain } } },
    ({ params, body }, reply) =>
      reply.code(201).commit(planActions['add-step'], (write) => addStep(write, params.id, body)),
  );

  api.post(
    '/series/preview',
    { config, schema: { body: seriesPattern, response: { 200: page(seriesVisit) } } },
    async (request) => onePage(await previewSeries(await request.scope(), request.body)),
  );

  api.post(
    '/series',
    { config, schema: { body: newSeries, response: { 201: chain } } },
    ({ body }, reply) =>
      reply.code(201).commit(planActions['add-series'], (write) => addSeries(write, body)),
  );

  api.get(
    '/plan-templates',
    { config, schema: { querystring: pageQuery, response: { 200: page(template) } } },
    async (request) => listTemplates(await request.scope(), request.query),
  );

  api.post(
    '/plan-templates',
    { config: managers, schema: { body: newTemplate, response: { 201: template } } },
    ({ body }, reply) =>
      reply.code(201).commit(planActions['add-template'], (write) => addTemplate(write, body)),
  );

  api.patch(
    '/plan-templates/:id',
    { config: managers, schema: { params, body: templateChanges, response: { 200: template } } },
    ({ params, body }, reply) =>
      reply.commit(planActions['edit-template'], (write) => editTemplate(write, params.id, body)),
  );

  api.delete(
    '/plan-templates/:id',
    { config: managers, schema: { params, querystring: versionQuery } },
    async ({ params, query }, reply) => {
      await reply.commit(planActions['delete-template'], (write) =>
        deleteTemplate(write, params.id, query),
      );
      return reply.code(204).send();
    },
  );

  api.post(
    '/plan-templates/:id/search',
    { config, schema: { params, body: planSearch, response: { 200: foundPlan } } },
    async (request) => searchPlan(await request.scope(), request.params.id, request.body),
  );
}
