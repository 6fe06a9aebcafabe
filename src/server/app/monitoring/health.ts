import { z } from 'zod';
import type { Api } from '../../platform/http/api.js';

export function healthRoutes(api: Api): void {
  const options = {
    config: { access: 'public', unlimited: true },
    schema: { response: { 200: z.object({ status: z.literal('ok') }) } },
  } as const;

  api.get('/alive', options, () => ({ status: 'ok' as const }));
  for (const path of ['/health', '/ready']) {
    api.get(path, options, async (request) => {
      await request.openScope();
      return { status: 'ok' as const };
    });
  }
}
