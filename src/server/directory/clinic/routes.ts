import {
  clinic,
  clinicChanges,
  testMail,
  type TestMail,
} from '../../../contract/schemas/clinic.js';
import { idParams } from '../../../contract/schemas/common.js';
import { MINUTE } from '../../../contract/wall-clock.js';
import type { Api } from '../../platform/http/api.js';
import { queueMail, urgent } from '../../platform/outbox/queue.js';
import { notFound } from '../../platform/problems/problem.js';
import { type Context, type Scope, scopeOf } from '../../platform/scope/context.js';
import { clinicActions } from './actions.js';
import { editClinic } from './edit.js';
import { toClinic } from './queries.js';

async function findMyMail({ db, actor }: Scope, id: string): Promise<TestMail> {
  const mail = await db
    .selectFrom('outbox')
    .select(['id', 'recipient', 'state', 'lastError'])
    .where('id', '=', id)
    .where('recipient', '=', actor.email)
    .where('newsId', 'is', null)
    .$narrowType<{ state: TestMail['state'] }>()
    .executeTakeFirst();
  if (!mail) throw notFound('message');
  return mail;
}

export function clinicRoutes(api: Api, context: Context): void {
  const everyone = { access: 'public' } as const;
  const managers = { access: 'manage-clinic' } as const;

  api.get('/clinic', { config: everyone, schema: { response: { 200: clinic } } }, async (request) =>
    toClinic(await request.openScope(), context),
  );

  api.patch(
    '/clinic',
    { config: managers, schema: { body: clinicChanges, response: { 200: clinic } } },
    ({ body }, reply) =>
      reply.commit(clinicActions['edit-clinic'], async (write) => {
        await editClinic(write, body);
        return toClinic(await scopeOf({ ...context, db: write.db }, write.actor), context);
      }),
  );

  api.post(
    '/clinic/test-mail',
    { config: managers, schema: { response: { 200: testMail } } },
    async (request) => {
      const scope = await request.scope();
      const mail = {
        subject: `A test message from ${scope.clinic.name}`,
        paragraphs: ['If you can read this, the portal can send mail.'],
      };
      return findMyMail(
        scope,
        await queueMail(scope, scope.actor.email, mail, urgent(scope, MINUTE)),
      );
    },
  );

  api.get(
    '/clinic/test-mail/:id',
    { config: managers, schema: { params: idParams, response: { 200: testMail } } },
    async (request) => findMyMail(await request.scope(), request.params.id),
  );
}
