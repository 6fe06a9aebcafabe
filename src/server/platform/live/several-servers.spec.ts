import { setTimeout } from 'node:timers/promises';
import { sql } from 'kysely';
import { addDays } from '../../../contract/wall-clock.js';
import { findAccount } from '../../access/accounts/queries.js';
import { HOSTS } from '../../app/demo/cast.js';
import { serve } from '../../app/wiring/serve.js';
import { newPatientRow } from '../../directory/patients/edit.js';
import { importActions } from '../../exchange/imports/actions.js';
import { aboutImport } from '../../exchange/imports/import-file.js';
import { commit } from '../../journal/commit.js';
import { bookingActions } from '../../scheduling/booking/actions.js';
import { bookAppointment } from '../../scheduling/booking/book.js';
import { describeOnPostgres, emptyStorage } from '../../testing/databases.js';
import { FROM, usePostOffice } from '../../testing/post-office.js';
import { Remote } from '../../testing/remote.js';
import { queueMail } from '../outbox/queue.js';
import { scopeOf } from '../scope/context.js';
import { readSettings } from '../settings/settings.js';

async function until(condition: () => unknown) {
  for (let tries = 0; tries < 3_000 && !(await condition()); tries++) await setTimeout(20);
  expect(await condition()).toBeTruthy();
}

describeOnPostgres('Two servers', () => {
  const office = usePostOffice();
  let storage, servers, managers, heard, date, doctors;
  const booking = (doctor, patient) => ({
    resourceId: doctor.id,
    patientId: patient.id,
    start: `${date}T12:00`,
    end: `${date}T13:00`,
  });

  beforeEach(async () => {
    storage = await emptyStorage('postgres');
    const settings = readSettings(
      { ...storage.env, PORT: '0', LOG_LEVEL: 'silent', SMTP_URL: office.smtpUrl, MAIL_FROM: FROM },
      '',
    );
    // Both start on the empty database at once, so both want to migrate it.
    servers = await Promise.all([serve(settings, 'demo'), serve(settings, 'demo')]);
    const first = await new Remote(servers[0].context.publicUrl.href).signIn('manager');
    managers = [
      first,
      Object.assign(new Remote(servers[1].context.publicUrl.href), { cookie: first.cookie }),
    ];
    date = addDays((await first.call('GET', 'clinic')).now.slice(0, 10), 60);
    doctors = [];
    for (const name of ['Dr One', 'Dr Two'])
      doctors.push(await first.call('POST', 'resources', { kind: 'doctor', name }));
    heard = [];
    servers[1].context.feed.listen((hint) => heard.push(hint));
  });

  afterEach(async () => {
    await Promise.all(servers.map((server) => server.stop()));
    await storage.remove();
  });

  it('give one slot to one of fifty, send each message once, and count sign-in tries together', async () => {
    const slot = await managers[0].call('POST', 'slots', {
      resourceId: doctors[0].id,
      start: `${date}T12:00`,
      end: `${date}T13:00`,
    });
    const { items: patients } = await managers[1].call('GET', 'patients?limit=50');
    const answers = await Promise.all(
      patients.map(({ id }, index) =>
        managers[index % 2].send('POST', `slots/${slot.id}/request`, { patientId: id }),
      ),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, ...Array(49).fill(409)]);

    const scope = await scopeOf(servers[0].context, null);
    const addresses = Array.from(
      { length: 40 },
      (_, index) => `once${index}@patient.example`,
    ).sort();
    for (const address of addresses)
      await queueMail(scope, address, { subject: 'Once', paragraphs: [] });
    const received = () =>
      office.mails
        .filter(({ subject }) => subject === 'Once')
        .flatMap(({ recipients }) => recipients);
    await until(
      async () =>
        !(await scope.db
          .selectFrom('outbox')
          .select('id')
          .where('subject', '=', 'Once')
          .where('state', '<>', 'sent')
          .executeTakeFirst()),
    );
    expect(received().sort()).toEqual(addresses);

    const statuses = [];
    for (let count = 0; count < 11; count++)
      statuses.push(
        (
          await managers[count % 2].send('POST', 'sign-in/code', {
            email: 'a@patient.example',
            code: '000000',
          })
        ).status,
      );
    expect(statuses.slice(9)).toEqual([401, 429]);
  });

  it('do not wait for an import of patients, even with a write that runs alone', async () => {
    const { context } = servers[0];
    const actor = await findAccount(context.db, 'email', HOSTS.manager.email);
    const intent = {
      actor,
      action: importActions['import-patients'],
      about: aboutImport('patients'),
    };
    const { result } = await commit(context, intent, async (write) => {
      await write.insertRows('patients', [newPatientRow({ name: 'Imported Sample' }, null)]);
      return managers[1].call('POST', 'departments', { name: 'Meanwhile' });
    });
    expect(result.name).toBe('Meanwhile');
  });

  it('do not wait for a write for another doctor, and miss none that commits late or while they do not listen', async () => {
    const { context } = servers[0];
    const [anna, ben] = (await managers[0].call('GET', 'patients?limit=2')).items;
    const actor = await findAccount(context.db, 'email', 'reception@clinic.example');
    const hasHeardOf = ({ id }) =>
      heard.some(({ calendars }) => calendars.some(({ resourceId }) => resourceId === id));
    let isOpen = false;
    let isOtherDone = false;
    const about = { resources: [doctors[0].id], patients: [anna.id] };
    const slow = commit(context, { actor, action: bookingActions.book, about }, async (write) => {
      await bookAppointment(write, booking(doctors[0], anna));
      isOpen = true;
      await until(() => isOtherDone);
    });
    await until(() => isOpen);
    await managers[1].call('POST', 'appointments', booking(doctors[1], ben));
    expect(hasHeardOf(doctors[0])).toBeFalse();
    isOtherDone = true;
    const { entryId } = await slow;
    await until(() => hasHeardOf(doctors[0]));
    expect((await managers[1].call('GET', 'audit?limit=50')).items.map(({ id }) => id)).toContain(
      entryId,
    );

    heard = [];
    await sql`select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'daybook-listener' and datname = current_database()`.execute(
      context.db,
    );
    await until(() => heard.some(({ authorId }) => authorId === '*'));
    await managers[0].call('POST', 'slots', {
      resourceId: doctors[1].id,
      start: `${date}T14:00`,
      end: `${date}T15:00`,
    });
    await until(() => hasHeardOf(doctors[1]));
  });
});
