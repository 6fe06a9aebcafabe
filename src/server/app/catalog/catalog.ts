/** The list of features, as the journal sees them: their tables, their actions and the steps of a write. */
import { keyActions } from '../../access/api-keys/actions.js';
import { keyTable } from '../../access/api-keys/table.js';
import { signInActions } from '../../access/sign-in/actions.js';
import { assertStillLetIn } from '../../access/sign-in/in-flight.js';
import { staffTable } from '../../access/staff/table.js';
import { clinicActions } from '../../directory/clinic/actions.js';
import { clinicTable } from '../../directory/clinic/table.js';
import { departmentActions } from '../../directory/departments/actions.js';
import { departmentTable } from '../../directory/departments/table.js';
import { patientActions } from '../../directory/patients/actions.js';
import { patientTable } from '../../directory/patients/table.js';
import { resourceTable } from '../../directory/resources/table.js';
import { siteActions } from '../../directory/sites/actions.js';
import { siteTable } from '../../directory/sites/table.js';
import { visitTypeActions } from '../../directory/visit-types/actions.js';
import { visitTypeTable } from '../../directory/visit-types/table.js';
import { exportActions } from '../../exchange/exports/actions.js';
import { importActions } from '../../exchange/imports/actions.js';
import { webhookActions } from '../../exchange/webhooks/actions.js';
import type { Action } from '../../journal/define-actions.js';
import { historyActions } from '../../journal/undo/actions.js';
import { deliveryActions } from '../../messaging/deliveries/actions.js';
import type { Catalog } from '../../platform/scope/context.js';
import { appointmentTable } from '../../scheduling/appointments/table.js';
import { blockActions } from '../../scheduling/blocks/actions.js';
import { blockTable } from '../../scheduling/blocks/table.js';
import { bookingActions } from '../../scheduling/booking/actions.js';
import { chainTable } from '../../scheduling/chains/table.js';
import { groupActions } from '../../scheduling/groups/actions.js';
import { rotaActions } from '../../scheduling/rota/actions.js';
import { slotActions } from '../../scheduling/slots/actions.js';
import { slotTable } from '../../scheduling/slots/table.js';
import { expiryActions } from '../../workflows/expiry/actions.js';
import { followUpActions } from '../../workflows/follow-ups/actions.js';
import { mergeActions } from '../../workflows/merging/actions.js';
import { planActions } from '../../workflows/plans/actions.js';
import { templateTable } from '../../workflows/plans/table.js';
import { privacyActions } from '../../workflows/privacy/actions.js';
import { rebookingActions } from '../../workflows/rebooking/actions.js';
import { setupActions } from '../../workflows/setup/actions.js';
import { staffingActions } from '../../workflows/staffing/actions.js';
import { waitlistActions } from '../../workflows/waitlist/actions.js';
import { offerTable } from '../../workflows/waitlist/offer-table.js';
import { waitlistTable } from '../../workflows/waitlist/table.js';
import { zoneActions } from '../../workflows/zone-change/actions.js';
import { demoActions } from '../demo/actions.js';
import { QUEUEING_STEPS, WRITE_STEPS } from './write-steps.js';

const ACTIONS: Record<string, Action>[] = [
  historyActions,
  keyActions,
  signInActions,
  clinicActions,
  siteActions,
  departmentActions,
  visitTypeActions,
  patientActions,
  slotActions,
  bookingActions,
  groupActions,
  blockActions,
  rotaActions,
  deliveryActions,
  expiryActions,
  rebookingActions,
  followUpActions,
  planActions,
  waitlistActions,
  mergeActions,
  zoneActions,
  privacyActions,
  setupActions,
  staffingActions,
  webhookActions,
  exportActions,
  importActions,
  demoActions,
];

export const CATALOG: Catalog = {
  tables: {
    clinic: clinicTable,
    staff: staffTable,
    apiKeys: keyTable,
    sites: siteTable,
    departments: departmentTable,
    resources: resourceTable,
    visitTypes: visitTypeTable,
    patients: patientTable,
    slots: slotTable,
    blocks: blockTable,
    chains: chainTable,
    appointments: appointmentTable,
    planTemplates: templateTable,
    waitlist: waitlistTable,
    offers: offerTable,
  },
  actions: new Map(ACTIONS.flatMap((actions) => Object.entries(actions))),
  admit: assertStillLetIn,
  steps: WRITE_STEPS,
  queueingSteps: QUEUEING_STEPS,
};
