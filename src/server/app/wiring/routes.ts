import { apiKeyRoutes } from '../../access/api-keys/routes.js';
import { preferenceRoutes } from '../../access/preferences/routes.js';
import type { Auth } from '../../access/sign-in/auth.js';
import { accountRoutes } from '../../access/sign-in/routes.js';
import { totpRoutes } from '../../access/sign-in/totp-routes.js';
import { clinicRoutes } from '../../directory/clinic/routes.js';
import { departmentRoutes } from '../../directory/departments/routes.js';
import { patientRoutes } from '../../directory/patients/routes.js';
import { resourceRoutes } from '../../directory/resources/routes.js';
import { siteRoutes } from '../../directory/sites/routes.js';
import { visitTypeRoutes } from '../../directory/visit-types/routes.js';
import { accessLogRoutes } from '../../exchange/access-log/routes.js';
import { auditRoutes } from '../../exchange/audit/routes.js';
import { exportRoutes } from '../../exchange/exports/routes.js';
import { calendarFileRoutes } from '../../exchange/feeds/routes.js';
import { importRoutes } from '../../exchange/imports/routes.js';
import { reportRoutes } from '../../exchange/reports/routes.js';
import { stopWebhooksOf } from '../../exchange/webhooks/endpoints.js';
import { webhookRoutes } from '../../exchange/webhooks/routes.js';
import { historyRoutes } from '../../journal/undo/routes.js';
import { deliveryRoutes } from '../../messaging/deliveries/routes.js';
import { callRoutes } from '../../messaging/messages/routes.js';
import type { Api } from '../../platform/http/api.js';
import { liveRoutes } from '../../platform/http/event-stream.js';
import type { Context } from '../../platform/scope/context.js';
import type { Mode, Settings } from '../../platform/settings/settings.js';
import { availabilityRoutes } from '../../scheduling/availability/routes.js';
import { blockRoutes } from '../../scheduling/blocks/routes.js';
import { appointmentRoutes } from '../../scheduling/booking/routes.js';
import { groupRoutes } from '../../scheduling/groups/routes.js';
import { rotaRoutes } from '../../scheduling/rota/routes.js';
import { slotRoutes } from '../../scheduling/slots/routes.js';
import { followUpRoutes } from '../../workflows/follow-ups/routes.js';
import { linkRoutes } from '../../workflows/links/routes.js';
import { mergeRoutes } from '../../workflows/merging/routes.js';
import { chainRoutes } from '../../workflows/plans/routes.js';
import { privacyRoutes } from '../../workflows/privacy/routes.js';
import { rebookingRoutes } from '../../workflows/rebooking/routes.js';
import { setupRoutes } from '../../workflows/setup/routes.js';
import { staffingRoutes } from '../../workflows/staffing/routes.js';
import { waitlistRoutes } from '../../workflows/waitlist/routes.js';
import { zoneRoutes } from '../../workflows/zone-change/routes.js';
import { demoRoutes } from '../demo/routes.js';
import { healthRoutes } from '../monitoring/health.js';

/** The routes of every feature, under `/api`. */
export async function addRoutes(
  api: Api,
  context: Context,
  auth: Auth,
  options: Settings & { mode: Mode },
): Promise<void> {
  healthRoutes(api);
  accountRoutes(api, context, auth, options.mode);
  totpRoutes(api, context, auth);
  setupRoutes(api, context, auth);
  staffingRoutes(api, context, stopWebhooksOf);
  clinicRoutes(api, context);
  zoneRoutes(api, context);
  siteRoutes(api);
  departmentRoutes(api);
  visitTypeRoutes(api);
  blockRoutes(api);
  rebookingRoutes(api, context);
  reportRoutes(api);
  auditRoutes(api);
  accessLogRoutes(api, context);
  resourceRoutes(api);
  rotaRoutes(api);
  slotRoutes(api);
  availabilityRoutes(api);
  patientRoutes(api);
  mergeRoutes(api);
  appointmentRoutes(api);
  groupRoutes(api);
  followUpRoutes(api);
  chainRoutes(api);
  waitlistRoutes(api);
  linkRoutes(api);
  calendarFileRoutes(api, context);
  deliveryRoutes(api, context);
  callRoutes(api, context);
  preferenceRoutes(api);
  exportRoutes(api);
  privacyRoutes(api);
  apiKeyRoutes(api);
  webhookRoutes(api, context);
  await api.register((files: Api, _options, done) => {
    importRoutes(files, context);
    done();
  });
  historyRoutes(api);
  liveRoutes(api, context, options.maxEventStreams);
  if (options.mode === 'demo') demoRoutes(api, context, auth, options.dataDir);
}
