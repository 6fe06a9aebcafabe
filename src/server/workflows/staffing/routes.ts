import { idParams as params, page, pageQuery } from '../../../contract/schemas/common.js';
import { newResource, resource } from '../../../contract/schemas/resources.js';
import {
  invitation,
  linkDelivery,
  staffChanges,
  staffLink,
  staffMember,
} from '../../../contract/schemas/staff.js';
import { describeStaff, listStaff } from '../../access/staff/queries.js';
import type { Api } from '../../platform/http/api.js';
import type { Context } from '../../platform/scope/context.js';
import { staffingActions } from './actions.js';
import { addResource, giveCalendar } from './calendars.js';
import { editStaff, type StopWebhooks } from './edit.js';
import { inviteStaff, resetPassword } from './invite.js';

export function staffingRoutes(api: Api, context: Context, stopWebhooksOf: StopWebhooks): void {
  const config = { access: 'grant-access' } as const;

  api.get(
    '/staff',
    { config, schema: { querystring: pageQuery, response: { 200: page(staffMember) } } },
    ({ query }) => listStaff(context.db, query),
  );

  api.post(
    '/staff',
    { config, schema: { body: invitation, response: { 201: staffLink } } },
    ({ body }, reply) =>
      reply.code(201).commit(staffingActions.invite, async (write) => {
        const invited = await inviteStaff(write, body, context.publicUrl);
        if (body.role === 'doctor') await giveCalendar(write, invited, body.resourceId);
        return { ...(await describeStaff(write.db, invited.id)), link: invited.link };
      }),
  );

  api.patch(
    '/staff/:id',
    { config, schema: { params, body: staffChanges, response: { 200: staffMember } } },
    ({ params, body }, reply) =>
      reply.commit(staffingActions['edit-staff'], (write) =>
        editStaff(write, params.id, body, stopWebhooksOf),
      ),
  );

  api.post(
    '/staff/:id/reset-password',
    { config, schema: { params, body: linkDelivery, response: { 200: staffLink } } },
    ({ params, body }, reply) =>
      reply.commit(staffingActions['reset-password'], (write) =>
        resetPassword(write, params.id, body, context.publicUrl),
      ),
  );

  api.post(
    '/resources',
    {
      config: { access: 'manage-clinic' },
      schema: { body: newResource, response: { 201: resource } },
    },
    ({ body }, reply) =>
      reply
        .code(201)
        .commit(staffingActions['add-resource'], (write) =>
          addResource(write, body, context.publicUrl),
        ),
  );
}
