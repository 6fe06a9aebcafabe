import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { FastifyInstance } from 'fastify';
import { at, MONDAY, type TestClinic, TUESDAY } from './test-clinic.js';

/** Restarts the server, and notes each route as it is registered: `GET /api/slots`. */
export async function registeredRoutes(clinic: TestClinic) {
  const routes = new Set<string>();
  const watch = ({ fastify }: { fastify: FastifyInstance }) =>
    fastify.addHook('onRoute', ({ method, url }) => {
      if (method !== 'HEAD') routes.add(`${Array.isArray(method) ? 'GET' : method} ${url}`);
    });
  subscribe('fastify.initialization', watch);
  await clinic.restart({ METRICS_TOKEN: 'a token for metrics' });
  unsubscribe('fastify.initialization', watch);
  return [...routes];
}

/** One record of every kind. They are the `owner`'s, and on the `doctor`'s calendar. */
export async function setScene(clinic: TestClinic) {
  const { manager } = clinic;
  const [doctor, colleague] = [
    await clinic.addDoctor(),
    await clinic.addDoctor({ name: 'Dr Other' }),
  ];
  const [owner, stranger] = [
    await clinic.addPatient('Anna Sample'),
    await clinic.addPatient('Ben Sample'),
  ];
  const type = await manager.post('/visit-types', {
    name: 'Review',
    minutes: 60,
    followUp: '1d',
    checklist: ['Weight'],
  });
  await manager.post('/slots/generate', {
    resourceIds: [doctor.id],
    from: MONDAY,
    to: '2027-03-10',
  });
  const slots = await clinic.slotsOf(doctor, MONDAY, '2027-03-10');
  const visit = await owner.request(slots[0], { visitTypeId: type.id, reason: 'Cough' });
  const entry = await owner.post('/waitlist', {
    patientId: owner.id,
    from: TUESDAY,
    to: '2027-03-10',
  });
  await manager.post('/slots', { resourceId: doctor.id, ...at('19:00', '20:00', TUESDAY) });
  const unreachable = await manager.post('/patients', { name: 'Cal Sample' });
  const untold = await clinic.book(doctor, unreachable, at('16:00', '17:00'));
  const mails = await clinic.afterDelay();
  await doctor.post(`/appointments/${untold.id}/cancel`);
  await clinic.afterDelay();
  const first = async (path, who = manager) => (await who.list(path))[0].id;

  const ids = {
    resources: doctor.id,
    patients: owner.id,
    appointments: visit.id,
    slots: slots[1].id,
    'visit-types': type.id,
    waitlist: entry.id,
    offers: await first('/waitlist/offers'),
    calls: await first('/calls'),
    deliveries: await first('/deliveries'),
    history: await first('/history', owner),
    staff: (await colleague.get('/session')).account.id,
    sites: (await manager.post('/sites', { name: 'Riverside', address: '' })).id,
    departments: (await manager.post('/departments', { name: 'General' })).id,
    blocks: (
      await doctor.post('/blocks', {
        resourceId: doctor.id,
        title: 'Lunch',
        ...at('13:00', '14:00'),
      })
    ).id,
    plans: (
      await manager.post('/plans', {
        patientId: owner.id,
        name: 'Plan',
        steps: [{ appointmentId: visit.id }],
      })
    ).id,
    'plan-templates': (
      await manager.post('/plan-templates', { name: 'Template', steps: [{ minutes: 60 }] })
    ).id,
    'test-mail': (await manager.post('/clinic/test-mail')).id,
    'api-keys': (await clinic.withKey()).id,
    webhooks: (await manager.post('/webhooks', { url: 'https://receiver.example/' })).id,
    feeds: (await owner.post('/feed')).link.split('/').at(-2),
    imports: 'patients',
    'import-progress': 'any',
    Practitioner: doctor.id,
    Schedule: doctor.id,
    Location: (await manager.post('/resources', { kind: 'facility', name: 'Lab' })).id,
    Patient: owner.id,
    Slot: slots[1].id,
    Appointment: visit.id,
  };
  const link = clinic.follow(mails.find(({ calendar }) => calendar));
  const pathOf = (url: string) =>
    url.replace(/([\w-]+)\/:\w+/, (_, kind) => `${kind}/${ids[kind]}`);
  return { doctor, colleague, owner, stranger, link, ids, pathOf };
}
