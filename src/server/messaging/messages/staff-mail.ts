/** Mail to staff about requests. It names no patient: they sign in to see who it is. */
import { placesOf } from '../../directory/sites/place.js';
import { findResource } from '../../directory/resources/queries.js';
import { queueMail } from '../../platform/outbox/queue.js';
import { type OpenScope, type Sender, whenIn } from '../../platform/scope/context.js';
import type { AppointmentRow } from '../../scheduling/appointments/table.js';

type Request = Pick<AppointmentRow, 'resourceId' | 'start' | 'siteId' | 'mode'>;

interface Colleague {
  id: string;
  email: string;
  role: string;
  mailOnRequest: number | null;
}

/** The calendar's own doctor, and everyone who answers for all calendars. */
function staffFor({ db }: OpenScope, { resourceId }: Request): Promise<Colleague[]> {
  const owner = db.selectFrom('resources').select('accountId').where('id', '=', resourceId);
  return db
    .selectFrom('staff')
    .innerJoin('accounts', 'accounts.id', 'staff.id')
    .leftJoin('preferences', 'preferences.accountId', 'staff.id')
    .select(['staff.id', 'email', 'role', 'mailOnRequest'])
    .where('active', '=', 1)
    .where((eb) => eb('role', '<>', 'doctor').or('staff.id', 'in', owner))
    .execute();
}

function linkFor({ role }: Colleague, { publicUrl }: Sender): { label: string; url: string } {
  return {
    label: 'Answer the request',
    url: new URL(role === 'doctor' ? 'doctor' : 'desk', publicUrl).href,
  };
}

/** Such as " at Riverside" or " by phone". Empty for a visit at the only site. */
async function whereOf(scope: OpenScope, { mode, siteId }: Request): Promise<string> {
  if (mode !== 'in-person') return ` by ${mode}`;
  const { siteName } = (await placesOf(scope))(siteId);
  return siteName && ` at ${siteName}`;
}

export async function tellDoctorOfRequest(
  scope: OpenScope,
  sender: Sender,
  request: Request,
): Promise<void> {
  const { accountId } = await findResource(scope.db, request.resourceId);
  const doctor = (await staffFor(scope, request)).find(({ id }) => id === accountId);
  if (!doctor?.mailOnRequest) return;
  const when = whenIn(scope, request.start);
  const where = await whereOf(scope, request);
  await queueMail(scope, doctor.email, {
    subject: `A new request: ${when}`,
    paragraphs: [`A patient has asked to see you${where} on ${when}.`, linkFor(doctor, sender)],
  });
}

/** To the doctor and reception, or to the managers of a clinic that has no reception. */
export async function warnOfExpiry(
  scope: OpenScope,
  sender: Sender,
  request: Request,
  expiresAt: number,
): Promise<void> {
  const { name, accountId } = await findResource(scope.db, request.resourceId);
  const staff = await staffFor(scope, request);
  const desk = staff.some(({ role }) => role === 'reception') ? 'reception' : 'manager';
  const when = whenIn(scope, request.start);
  const where = await whereOf(scope, request);
  for (const colleague of staff.filter(({ id, role }) => id === accountId || role === desk)) {
    const paragraphs = [
      `The request for ${when} with ${name}${where} has no answer yet. It expires on ${whenIn(scope, expiresAt)}, and the patient then loses the time.`,
      linkFor(colleague, sender),
    ];
    await queueMail(
      scope,
      colleague.email,
      { subject: `A request is about to expire: ${when}`, paragraphs },
      { expiresAt },
    );
  }
}
