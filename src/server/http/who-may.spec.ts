import Sqlite from 'better-sqlite3';
import { sqliteFile } from '../database/connect.js';
import { registeredRoutes, setScene } from '../testing/scene.js';
import { at, describeClinic, MONDAY, TUESDAY } from '../testing/test-clinic.js';

/**
 * What each gets: ✓ is let in, and 1, 3 and 4 stand for 401, 403 and 404. In order: a visitor; another
 * patient, the owner, and the holder of the owner's link; a colleague and the doctor; reception, a
 * manager, and an API key.
 */
const ANYONE = '✓ ✓✓✓ ✓✓ ✓✓✓';
const ACCOUNTS = '1 ✓✓1 ✓✓ ✓✓✓';
const STAFF = '1 331 ✓✓ ✓✓✓';
const STAFF_IN_PERSON = '1 331 ✓✓ ✓✓3';
const DESK = '1 331 33 ✓✓✓';
const MANAGER = '1 331 33 3✓✓';
const MANAGER_IN_PERSON = '1 331 33 3✓3';
const ITS_STAFF = '1 331 4✓ ✓✓✓';
const ITS_PEOPLE = '1 4✓1 4✓ ✓✓✓';
const ITS_PEOPLE_OR_LINK = '1 4✓✓ 4✓ ✓✓✓';
const OWNER_OR_STAFF = '1 4✓1 ✓✓ ✓✓✓';
const OWNER_OR_DESK = '1 4✓1 33 ✓✓✓';
const OWNER_OR_MANAGER = '1 4✓1 33 3✓✓';
const OWN_ROTA = '1 331 3✓ 3✓✓';
const OWN_BOOKING = '1 331 3✓ ✓✓✓';

function tableFor({ ids, doctor, owner, stranger }) {
  const day = `from=${MONDAY}&to=${TUESDAY}`;
  const evening = { resourceId: doctor.id, patientId: owner.id, ...at('20:00', '21:00') };
  const range = { resourceIds: [doctor.id], from: MONDAY, to: TUESDAY };
  const named = { name: 'New', minutes: 5, kind: 'facility', steps: [{ minutes: 5 }] };
  const fhir = {
    resourceType: 'Appointment',
    id: ids.appointments,
    status: 'booked',
    participant: [],
  };

  // The third item is a query or a body.
  const rows: [string, string, (string | object)?][] = [
    [
      ANYONE,
      'GET /openapi.json /session /health /ready /alive /clinic /departments /visit-types /resources /events /demo/mail /feeds/:token/calendar.ics',
    ],
    [ANYONE, 'GET /availability /availability/days', day],
    [
      ANYONE,
      'POST /sign-in/send-code /sign-in/code /sign-in/password /password /sign-out /setup /setup/check /demo/sign-in',
    ],
    ['1 ✓✓1 ✓✓ ✓✓3', 'POST /sign-out/everywhere'],
    [STAFF_IN_PERSON, 'POST /totp /totp/confirm /totp/remove'],
    [ACCOUNTS, 'GET /patients /appointments /plans /waitlist/offers /preferences /history'],
    [ACCOUNTS, 'POST /patients', named],
    [ACCOUNTS, 'PATCH /preferences'],
    ['1 ✓✓1 ✓✓ 333', 'POST /feed'],
    ['1 ✓✓1 ✓✓ 333', 'DELETE /feed'],
    ['1 44✓ 44 444', 'GET /link'],
    ['1 4✓1 44 444', 'POST /history/:id/undo /history/:id/redo /history/:id/skip'],

    [
      STAFF,
      'GET /slots /blocks /blocks/:id /rebookings /rebookings/proposals /recalls /plan-templates /patients/initials /patients/lookalikes',
      `${day}&name=Anna`,
    ],
    [STAFF, 'POST /rebookings/preview /plan-templates/:id/search', { patientId: owner.id }],
    [OWN_ROTA, 'POST /slots /slots/:id/move /blocks', { ...evening, title: 'Leave' }],
    [OWN_ROTA, 'POST /slots/generate /slots/clear', range],
    [OWN_ROTA, 'PATCH /blocks/:id', { title: 'Leave' }],
    [OWN_ROTA, 'DELETE /slots/:id /blocks/:id'],

    [OWNER_OR_STAFF, 'POST /slots/:id/request', { patientId: owner.id }],
    [
      OWN_BOOKING,
      'POST /appointments /series /series/preview',
      { ...evening, visits: [evening], every: '1w', count: 2 },
    ],
    [ITS_PEOPLE, 'GET /appointments/:id /plans/:id'],
    [ITS_PEOPLE_OR_LINK, 'GET /appointments/:id/calendar.ics /appointments/:id/follow-up'],
    ...['cancel', 'attend', 'reschedule', 'follow-up'].map((verb): [string, string, object] => [
      ITS_PEOPLE_OR_LINK,
      `POST /appointments/:id/${verb}`,
      { slotId: ids.slots },
    ]),
    ...[
      'confirm',
      'decline',
      'arrive',
      'complete',
      'no-show',
      'move',
      'tick',
      'waive',
      'invite',
    ].map((verb): [string, string, object] => [
      ITS_STAFF,
      `POST /appointments/:id/${verb}`,
      { ...evening, index: 0, done: true },
    ]),
    [ITS_STAFF, 'GET /appointments/:id/audit'],
    [ITS_STAFF, 'PATCH /appointments/:id /plans/:id', { ...named, staffNote: 'Note' }],
    [
      ITS_STAFF,
      'POST /appointments/confirm /rebookings',
      {
        items: [{ id: ids.appointments }],
        decisions: [{ appointmentId: ids.appointments, to: null }],
      },
    ],
    [
      ITS_STAFF,
      'POST /plans',
      { ...named, patientId: owner.id, steps: [{ appointmentId: ids.appointments }] },
    ],
    [ITS_STAFF, 'POST /plans/:id/steps /waitlist/offers/:id/release', evening],

    [OWNER_OR_DESK, 'GET /waitlist', `patientId=${owner.id}`],
    [OWNER_OR_DESK, 'POST /waitlist', { patientId: owner.id, to: TUESDAY }],
    [OWNER_OR_DESK, 'DELETE /waitlist/:id'],
    ['1 4✓4 33 ✓✓✓', 'POST /waitlist/offers/:id/accept /waitlist/offers/:id/decline'],
    [DESK, 'GET /calls'],
    [
      DESK,
      'POST /calls/:id /patients/:id/link /patients/:id/merge',
      { email: null, duplicateId: stranger.id },
    ],
    [DESK, 'PATCH /patients/:id', named],
    [OWNER_OR_STAFF, 'GET /patients/:id'],
    ['1 4✓1 33 333', 'POST /patients/:id/sms', { smsConsent: false }],
    [OWNER_OR_MANAGER, 'GET /patients/:id/export'],
    [OWNER_OR_MANAGER, 'POST /patients/:id/consent /patients/:id/ask-erasure', { text: '' }],

    [
      MANAGER,
      'GET /audit /reports/weeks /deliveries /import-progress/:id /exports/patients.csv /exports/appointments.csv /exports/report.csv',
      day,
    ],
    [
      MANAGER,
      'POST /departments /visit-types /resources /resources/:id/preview /resources/:id/archive /resources/:id/restore /plan-templates',
      named,
    ],
    [
      MANAGER,
      'POST /clinic/test-mail /deliveries/:id/retry /patients/:id/erase /imports/:kind /imports/:kind/preview',
    ],
    [MANAGER, 'PATCH /clinic /departments/:id /visit-types/:id /resources/:id', named],
    [MANAGER, 'DELETE /departments/:id /plan-templates/:id'],
    ['1 331 33 3✓4', 'GET /clinic/test-mail/:id'],
    [MANAGER_IN_PERSON, 'GET /staff /api-keys /webhooks'],
    [
      MANAGER_IN_PERSON,
      'POST /staff /staff/:id/reset-password /staff/:id/reset-totp /api-keys /webhooks /webhooks/:id/test',
    ],
    [MANAGER_IN_PERSON, 'PATCH /staff/:id /webhooks/:id', { active: true }],
    [MANAGER_IN_PERSON, 'DELETE /api-keys/:id /webhooks/:id'],

    ...['Practitioner', 'Location', 'Schedule', 'Patient', 'Slot', 'Appointment'].map(
      (type): [string, string] => [MANAGER, `GET /fhir/${type} /fhir/${type}/:id`],
    ),
    [MANAGER, 'GET /fhir/metadata'],
    [MANAGER, 'POST /fhir/Appointment', fhir],
    [MANAGER, 'PUT /fhir/Appointment/:id', fhir],
    ['1 331 33 344', 'GET /fhir/*'],
    ['1 111 11 111', 'GET /metrics'],
  ];
  return rows.flatMap(([who, routes, input]) => {
    const [method, ...paths] = routes.split(' ');
    return paths.map((path) => ({
      method,
      path: /^\/(fhir|metrics)/.test(path) ? path : `/api${path}`,
      who: who.replaceAll(' ', ''),
      input,
    }));
  });
}

describeClinic('Who may do what', (clinic) => {
  it('is in one table, which every route follows for every role', async () => {
    const routes = await registeredRoutes(clinic);
    const scene = await setScene(clinic);
    const table = tableFor(scene);
    expect(table.map(({ method, path }) => `${method} ${path}`).sort()).toEqual(routes.sort());

    const { stranger, owner, link, colleague, doctor } = scene;
    const people = [
      clinic.visitor,
      stranger,
      owner,
      link,
      colleague,
      doctor,
      await clinic.signIn('reception'),
      clinic.manager,
      await clinic.withKey(),
    ];
    const reader = await clinic.withKey(true);
    const ask = async (person, { method, path, input }) => {
      const url = scene.pathOf(path) + (typeof input === 'string' ? `?${input}` : '');
      const { statusCode, headers, stream } = await clinic.app.inject({
        method,
        url,
        headers: person.headers,
        payload: method === 'GET' ? undefined : (input ?? {}),
        payloadAsStream: true,
      });
      if (path === '/api/events') stream().destroy();
      else await stream().toArray();
      if (path !== '/metrics') expect(headers['cache-control']).withContext(url).toBe('no-store');
      return statusCode >= 500 ? '5' : ({ 401: '1', 403: '3', 404: '4' }[statusCode] ?? '✓');
    };
    const expectAnswers = async (
      wanted: (mark: string) => boolean,
      after = async () => undefined,
    ) => {
      for (const row of table) {
        const expected = row.who + (row.method === 'GET' ? row.who.at(-1) : '3');
        let answers = '';
        for (const [index, person] of [...people, reader].entries()) {
          if (!wanted(expected[index])) answers += expected[index];
          else answers += await ask(person, row).finally(row.method === 'GET' ? undefined : after);
        }
        expect(answers).withContext(`${row.method} ${row.path}`).toBe(expected);
      }
    };

    const before = await clinic.snapshot();
    await expectAnswers((mark) => mark !== '✓');
    expect(await clinic.snapshot()).toEqual(before);

    // Whoever is let in may change the scene, and only SQLite's file is quick to put back.
    if (clinic.context.engine !== 'sqlite') return;
    const file = sqliteFile(clinic.storage.env.DATA_DIR);
    const live = new Sqlite(file);
    await live.backup(`${file}.scene`).finally(() => live.close());
    const saved = new Sqlite(`${file}.scene`);
    await expectAnswers(
      (mark) => mark === '✓',
      () => saved.backup(file).then(() => undefined),
    );
    saved.close();
  });
});
