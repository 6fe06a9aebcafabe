import { LIMITS } from '../../../contract/limits.js';
import { idParams } from '../../../contract/schemas/common.js';
import {
  importOptions,
  importParams as params,
  importPreview,
  importProgress,
  importResult,
} from '../../../contract/schemas/imports.js';
import { Write } from '../../journal/write.js';
import type { Api } from '../../platform/http/api.js';
import type { Context } from '../../platform/scope/context.js';
import { importActions } from './actions.js';
import { aboutImport, prepareImport, previewImport } from './import-file.js';

/** The journal is written after the rows, and takes about this share of the time. */
const JOURNAL_SHARE = 0.2;

/** A plugin of its own, since its bodies are files of any type and not JSON. */
export function importRoutes(api: Api, context: Context): void {
  api.removeAllContentTypeParsers();
  api.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
  const bytesIn = (body: unknown): Buffer => (Buffer.isBuffer(body) ? body : Buffer.alloc(0));
  const config = { access: 'manage-clinic' } as const;
  const upload = { config, bodyLimit: LIMITS.importBytes };
  const underWay = new Map<string, number>();

  api.post(
    '/imports/:kind/preview',
    { ...upload, schema: { params, querystring: importOptions, response: { 200: importPreview } } },
    async (request) =>
      previewImport(await request.scope(), {
        kind: request.params.kind,
        bytes: bytesIn(request.body),
        options: request.query,
        publicUrl: context.publicUrl,
      }),
  );

  api.post(
    '/imports/:kind',
    { ...upload, schema: { params, querystring: importOptions, response: { 200: importResult } } },
    async (request, reply) => {
      const { kind } = request.params;
      const { progressId = '', dryRun } = request.query;
      const scope = await request.scope();
      const file = {
        kind,
        bytes: bytesIn(request.body),
        options: request.query,
        publicUrl: context.publicUrl,
      };
      const store = await prepareImport(scope, file, (share) =>
        underWay.set(progressId, share * (1 - JOURNAL_SHARE)),
      );
      return dryRun
        ? store(new Write(scope))
        : reply
            .commit(importActions[`import-${kind}`], store, aboutImport(kind))
            .finally(() => underWay.delete(progressId));
    },
  );

  api.get(
    '/import-progress/:id',
    { config, schema: { params: idParams, response: { 200: importProgress } } },
    ({ params }) => ({ share: underWay.get(params.id) ?? 0 }),
  );
}
