import { preferenceChanges, preferences } from '../../../contract/schemas/preferences.js';
import { flagOf } from '../../platform/database/tables.js';
import type { Api } from '../../platform/http/api.js';
import { readPreferences, storePreferences } from './store.js';

export function preferenceRoutes(api: Api): void {
  const config = { access: 'use-account' } as const;
  const response = { 200: preferences };

  api.get('/preferences', { config, schema: { response } }, async (request) =>
    readPreferences(await request.scope()),
  );

  api.patch(
    '/preferences',
    { config, schema: { body: preferenceChanges, response } },
    async (request) => {
      const scope = await request.scope();
      const { language, mailOnRequest, namesInFeed } = request.body;
      await storePreferences(scope, {
        language,
        mailOnRequest: flagOf(mailOnRequest),
        namesInFeed: flagOf(namesInFeed),
      });
      return readPreferences(scope);
    },
  );
}
