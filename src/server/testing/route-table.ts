/** Every route, with who may call it and a call that succeeds. */
import { URI } from 'otpauth';
import { at, MONDAY, type TestClinic, TUESDAY } from './test-clinic.js';

/**
 * What each gets: ✓ is a 2xx, and 1, 2, 3 and 4 stand for 401, 422, 403 and 404. In order: a visitor;
 * another patient, the owner, and the holder of the owner's link; a colleague and the doctor; reception, a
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

/** Brings the scene to where the call can succeed. It may return another body, or another record's id. */
type Prepare = (person) => Promise<{ body?: object; id?: string } | undefined>;

export async function tableFor(clinic: TestClinic, { ids, doctor, owner, stranger }) {
  const { manager } = clinic;
  const password = 'quiet walnut harbour';
  const invite = (email) => manager.post('/staff', { name: 'New', email, role: 'reception' });
  const tokenOf = ({ link }) => link.split('#')[1];
  await manager.post('/password', { token: tokenOf(await invite('old@clinic.example')), password });
  const token = tokenOf(await invite('new@clinic.example'));
  const visit = `/appointments/${ids.appointments}`;
  const spare = await clinic.book(doctor, owner, at('18:00', '18:30'));
  const twin = await manager.post('/patients', { name: 'Anna Twin' });
  const slotId = (await clinic.slotsOf(doctor))[2].id;

  const confirmed = async () => void (await manager.post(`${visit}/confirm`));
  const proposed = async () =>
    void (await manager.post(`${visit}/decline`, { proposal: (await clinic.slotsOf(doctor))[2] }));
  const begun = async () => {
    await confirmed();
    clinic.setTime(`${MONDAY}T09:30`);
  };
  const beginTotp = async (person) => {
    const app = URI.parse((await person.post('/totp', { password })).uri);
    return { body: { code: app.generate({ timestamp: clinic.now }) } };
  };
  const mailedCode = async () => {
    await clinic.visitor.post('/sign-in/send-code', { email: owner.email });
    const mail = (await clinic.sendMail()).find(({ subject }) => subject.includes('code'));
    return { body: { email: owner.email, code: /\d{6}/.exec(mail.body)[0] } };
  };
  const failedMail = async () => {
    await confirmed();
    await clinic.afterDelay(() => Promise.reject(new Error('The mail server is down.')));
    return { id: (await manager.list('/deliveries?state=queued'))[0].id };
  };

  const day = `from=${MONDAY}&to=${TUESDAY}`;
  const evening = { resourceId: doctor.id, patientId: owner.id, ...at('20:00', '21:00') };
  const range = { resourceIds: [doctor.id], from: MONDAY, to: TUESDAY };
  // With nobody in it, it would be a slot like any other, which reception cannot change.
  const asGroup = async () => {
    await manager.post('/slots/rules', { ...range, places: 2 });
    await owner.request({ id: ids.slots });
  };
  const named = { name: 'New', address: '', minutes: 5, kind: 'facility', steps: [{ minutes: 5 }] };
  const fhir = {
    resourceType: 'Appointment',
    id: ids.appointments,
    status: 'booked',
    participant: [],
  };

  // The third item is a query or a body.
  const rows: [string, string, (string | object)?, Prepare?][] = [
    [
      ANYONE,
      'GET /openapi.json /session /health /ready /alive /clinic /sites /departments /visit-types /resources /events /demo/mail /feeds/:token/calendar.ics',
    ],
    [ANYONE, 'GET /availability /availability/days', day],
    [
      ANYONE,
      'POST /sign-in/send-code /sign-out /demo/sign-in',
      { email: owner.email, role: 'patient' },
    ],
    [ANYONE, 'POST /sign-in/code', {}, mailedCode],
    [ANYONE, 'POST /sign-in/password /password', { email: 'old@clinic.example', password, token }],
    // The wizard is for a clinic without staff.
    ['2 222 22 222', 'POST /setup /setup/check', { token }],
    ['1 ✓✓1 ✓✓ ✓✓3', 'POST /sign-out/everywhere'],
    [STAFF_IN_PERSON, 'POST /totp', { password }],
    [STAFF_IN_PERSON, 'POST /totp/confirm', {}, beginTotp],
    [
      STAFF_IN_PERSON,
      'POST /totp/remove',
      {},
      async (person) => {
        const { recoveryCodes } = await person.post(
          '/totp/confirm',
          (await beginTotp(person)).body,
        );
        return { body: { password, code: recoveryCodes[0] } };
      },
    ],
    [ACCOUNTS, 'GET /patients /appointments /plans /waitlist/offers /preferences /history'],
    [ACCOUNTS, 'POST /patients', named],
    [ACCOUNTS, 'PATCH /preferences'],
    ['1 ✓✓1 ✓✓ 333', 'POST /feed'],
    ['1 ✓✓1 ✓✓ 333', 'DELETE /feed'],
    ['1 44✓ 44 444', 'GET /link'],
    ['1 4✓1 44 444', 'POST /history/:id/undo /history/:id/skip'],
    ['1 4✓1 44 444', 'POST /history/:id/redo', {}, async () => void (await owner.undo())],

    [
      STAFF,
      'GET /slots /blocks /blocks/:id /rebookings /rebookings/proposals /recalls /plan-templates /patients/initials /patients/lookalikes',
      `${day}&name=Anna`,
    ],
    [STAFF, 'GET /day-list', day],
    [STAFF, 'POST /rebookings/preview /plan-templates/:id/search', { patientId: owner.id }],
    [OWN_ROTA, 'POST /slots /slots/extra-shift /slots/:id/move', evening],
    [OWN_ROTA, 'POST /slots/generate /slots/clear /slots/rules', range],
    [OWN_ROTA, 'DELETE /slots/:id'],
    [OWN_BOOKING, 'POST /blocks', { ...evening, title: 'Leave' }],
    [OWN_BOOKING, 'PATCH /blocks/:id', { title: 'Leave' }],
    [OWN_BOOKING, 'DELETE /blocks/:id'],

    [OWNER_OR_STAFF, 'POST /slots/:id/request', { patientId: owner.id }],
    [
      OWN_BOOKING,
      'POST /appointments /series /series/preview',
      { ...evening, visits: [evening], every: '1w', count: 2 },
    ],
    [OWN_BOOKING, 'POST /slots/:id/move-group /slots/:id/cancel-group', evening, asGroup],
    [ITS_PEOPLE, 'GET /appointments/:id /plans/:id'],
    [ITS_PEOPLE_OR_LINK, 'GET /appointments/:id/calendar.ics /appointments/:id/follow-up'],
    [
      ITS_PEOPLE_OR_LINK,
      'POST /appointments/:id/cancel /appointments/:id/reschedule /appointments/:id/follow-up',
      { slotId },
    ],
    [ITS_PEOPLE_OR_LINK, 'POST /appointments/:id/attend', {}, confirmed],
    [
      ITS_PEOPLE_OR_LINK,
      'POST /appointments/:id/accept-proposal /appointments/:id/decline-proposal',
      {},
      proposed,
    ],
    [
      ITS_STAFF,
      'POST /appointments/:id/confirm /appointments/:id/decline /appointments/:id/move /appointments/:id/tick /appointments/:id/waive',
      { ...evening, index: 0, done: true },
    ],
    [
      ITS_STAFF,
      'POST /appointments/:id/arrive /appointments/:id/complete /appointments/:id/no-show /appointments/:id/invite',
      {},
      begun,
    ],
    [
      ITS_STAFF,
      'POST /appointments/:id/call-in',
      {},
      async () => {
        await begun();
        await manager.post(`${visit}/arrive`);
        return undefined;
      },
    ],
    [OWN_BOOKING, 'POST /walk-ins', { resourceId: ids.resources, patientId: ids.patients }],
    [ITS_STAFF, 'GET /appointments/:id/audit /appointments/:id/needs'],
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
      { ...named, patientId: owner.id, steps: [{ appointmentId: spare.id }] },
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
      { email: null, duplicateId: twin.id },
    ],
    [DESK, 'PATCH /patients/:id', named],
    [OWNER_OR_STAFF, 'GET /patients/:id'],
    ['1 4✓1 33 333', 'POST /patients/:id/sms', { smsConsent: false }],
    [OWNER_OR_MANAGER, 'GET /patients/:id/export'],
    [OWNER_OR_MANAGER, 'POST /patients/:id/consent /patients/:id/ask-erasure', { text: '' }],

    [
      MANAGER,
      'GET /audit /access-log /reports/weeks /deliveries /deliveries/trouble /import-progress/:id /exports/patients.csv /exports/appointments.csv /exports/report.csv',
      day,
    ],
    [
      MANAGER,
      'POST /sites /departments /visit-types /resources /resources/:id/preview /resources/:id/restore /plan-templates',
      named,
    ],
    [MANAGER, 'POST /resources/:id/archive', {}, async () => ({ id: ids.Location })],
    [
      MANAGER,
      'POST /clinic/time-zone /clinic/time-zone/preview',
      { timeZone: 'Europe/London', keep: 'clock-times' },
    ],
    [MANAGER, 'POST /clinic/test-mail /deliveries/retry'],
    [MANAGER, 'POST /deliveries/:id/retry', {}, failedMail],
    [MANAGER, 'POST /patients/:id/erase', {}, async () => ({ id: stranger.id })],
    [MANAGER, 'POST /imports/:kind /imports/:kind/preview', Buffer.from('Name\nDee Sample')],
    [
      MANAGER,
      'PATCH /clinic /sites/:id /departments/:id /visit-types/:id /resources/:id /plan-templates/:id',
      named,
    ],
    [MANAGER, 'DELETE /departments/:id /plan-templates/:id'],
    ['1 331 33 3✓4', 'GET /clinic/test-mail/:id'],
    [MANAGER_IN_PERSON, 'GET /staff /api-keys /api-keys/:id/linked-accounts /webhooks'],
    [
      MANAGER_IN_PERSON,
      'POST /staff /staff/:id/reset-password /staff/:id/reset-totp /api-keys /webhooks /webhooks/:id/test',
      {
        name: 'New',
        email: 'third@clinic.example',
        role: 'reception',
        url: 'https://other.example/',
      },
    ],
    [MANAGER_IN_PERSON, 'PATCH /staff/:id /webhooks/:id', { active: true }],
    [MANAGER_IN_PERSON, 'DELETE /api-keys/:id /webhooks/:id'],

    ...['Practitioner', 'Location', 'Schedule', 'Patient', 'Slot', 'Appointment'].map(
      (type): [string, string] => [MANAGER, `GET /fhir/${type} /fhir/${type}/:id`],
    ),
    [MANAGER, 'GET /fhir/metadata'],
    [
      MANAGER,
      'POST /fhir/Appointment',
      {
        ...fhir,
        slot: [{ reference: `Slot/${slotId}` }],
        participant: [{ actor: { reference: `Patient/${owner.id}` } }],
      },
    ],
    [MANAGER, 'PUT /fhir/Appointment/:id', fhir],
    ['1 331 33 344', 'GET /fhir/*'],
    ['1 111 11 111', 'GET /metrics'],
  ];
  return rows.flatMap(([who, routes, input, prepare]) => {
    const [method, ...paths] = routes.split(' ');
    return paths.map((path) => ({
      method,
      path: /^\/(fhir|metrics)/.test(path) ? path : `/api${path}`,
      who: who.replaceAll(' ', ''),
      input,
      prepare,
    }));
  });
}

/** Makes a row's call as that person, and gives its status and the text of its answer. */
export async function callRoute(
  clinic: TestClinic,
  { pathOf },
  row,
  person,
  { id = '', body = row.input } = {},
) {
  const { method, path, input } = row;
  const url =
    (id ? path.replace(':id', id) : pathOf(path)) + (typeof input === 'string' ? `?${input}` : '');
  const isFile = Buffer.isBuffer(body);
  const {
    statusCode: status,
    headers,
    stream,
  } = await clinic.app.inject({
    method,
    url,
    headers: { ...person.headers, ...(isFile && { 'content-type': 'application/octet-stream' }) },
    payload: method === 'GET' ? undefined : (body ?? {}),
    payloadAsStream: true,
  });
  const chunks = path === '/api/events' ? void stream().destroy() : await stream().toArray();
  return { status, headers, text: Buffer.concat(chunks ?? []).toString() };
}
