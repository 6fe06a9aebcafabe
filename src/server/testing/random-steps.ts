/** A small clinic, and random steps for its people to take. */
import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { isLive } from '../../contract/status.js';
import { addMinutes } from '../../contract/wall-clock.js';
import { addRota, rotaCalls } from './random-rota-steps.js';
import { at, MONDAY, type TestClinic, TUESDAY } from './test-clinic.js';
export const ACTIONS = [
  'generate',
  'clear',
  'add',
  'add',
  'shift',
  'delete',
  'request',
  'request',
  'book',
  'move',
  'move',
  'confirm',
  'decline',
  'cancel',
  'complete',
  'note',
  'block',
  'unblock',
  'rebook',
  'hours',
  'home',
  'home',
  'travel',
  'travel',
  'plan',
  'step',
  'step',
  'series',
  'push',
  'push',
  'drop',
  'review',
  'review',
  'next',
  'next',
  'next',
  'tick',
  'reschedule',
  'wait',
];
export const PATIENT_ACTIONS = [
  'request',
  'request',
  'cancel',
  'drop',
  'next',
  'reschedule',
  'wait',
  'join',
];
/** These end someone's access, or change whose a record is. */
export const ENDINGS = ['twin', 'merge', 'merge', 'erase', 'unlink', 'deactivate', 'role'];
const PEOPLE = 6;

export function steps(kinds: string[], size: number) {
  const step = fc.record({
    kind: fc.constantFrom(...kinds),
    person: fc.nat(PEOPLE - 1),
    doctor: fc.nat(1),
    patient: fc.nat(2),
    pick: fc.nat(50),
    // A short morning keeps the actions in each other's way.
    quarter: fc.nat(16),
    quarters: fc.integer({ min: 1, max: 8 }),
  });
  return fc.array(fc.noBias(step), { minLength: size, maxLength: size });
}

/** Everything that is typed about a patient holds their mark, which nobody else's has. */
function newMark() {
  return `mark${randomUUID().slice(0, 8)}`;
}

async function newPatient(clinic: TestClinic, records) {
  const mark = newMark();
  const patient = await clinic.addPatient(`Pat ${mark}`);
  records.push({ id: patient.id, mark, emails: [patient.email] });
  return patient;
}

export async function newWorld(clinic: TestClinic) {
  // On the day itself, so that visits can be completed.
  clinic.setTime(`${MONDAY}T05:00`);
  await clinic.configure({ maxOpenRequests: 100 });
  const hours = { slotMinutes: 30, shifts: [{ weekdays: [1], start: '09:00', end: '12:00' }] };
  const doctors = [await clinic.addDoctor(hours), await clinic.addDoctor(hours)];
  const records = [];
  const patients = [];
  for (let count = 0; count < 3; count++) patients.push(await newPatient(clinic, records));
  for (const doctor of doctors) await clinic.fillMonday(doctor);
  const rota = await addRota(clinic, doctors);
  const review = await clinic.manager.post('/visit-types', {
    name: 'Review',
    minutes: 30,
    followUp: '1d',
    checklist: ['Weight'],
  });
  const rows = (table) =>
    clinic.db
      .selectFrom(table)
      .selectAll()
      .where(
        'resourceId',
        'in',
        doctors.map((doctor) => doctor.id),
      )
      .execute()
      // Ids are random, so they must not decide which row a step picks.
      .then((found) => found.sort((a, b) => place(a).localeCompare(place(b))));
  const place = (row) =>
    [
      row.start,
      row.end,
      row.resourceId === doctors[0].id,
      row.status,
      row.version,
      records.findIndex(({ id }) => id === row.patientId),
    ].join();
  await clinic.book(doctors[0], patients[0], at('09:00', '09:30'), { visitTypeId: review.id });
  await patients[1].request((await clinic.slotsOf(doctors[1])).at(-1));
  return {
    review,
    rota,
    doctors,
    patients,
    records,
    rows,
    get people() {
      return [clinic.manager, ...doctors, ...patients];
    },
  };
}

/** The calls of a step that ends something, which a manager makes. */
async function endingFor(clinic: TestClinic, world, step, record) {
  const { manager } = clinic;
  const path = `/patients/${record.id}`;
  const mark = newMark();
  const doctor = world.doctors[step.doctor];
  const member = async () =>
    (await manager.list('/staff')).find(({ email }) => email === doctor.email);
  switch (step.kind) {
    case 'twin':
      return ['POST', '/patients', { name: `Twin ${mark}`, email: `${mark}@patient.example` }];
    case 'merge': {
      const [kept, duplicate] = step.doctor
        ? [world.patients[step.patient], world.records.at(-1)]
        : [world.records.at(-1), world.patients[step.patient]];
      return [
        'POST',
        `/patients/${kept.id}/merge`,
        { duplicateId: duplicate.id, linkAccount: step.pick % 3 > 0 },
      ];
    }
    case 'erase':
      for (const { id } of await manager.list(
        `/appointments?patientId=${record.id}&status=waiting,confirmed`,
      ))
        await manager.send('POST', `/appointments/${id}/cancel`, { reason: record.mark });
      return ['POST', `${path}/erase`];
    case 'unlink':
      record.emails.push(`${mark}@patient.example`);
      return [
        'POST',
        `${path}/link`,
        { email: [null, record.emails[0], record.emails.at(-1)][step.pick % 3] },
      ];
    case 'deactivate':
      return ['PATCH', `/staff/${(await member()).id}`, { active: !(await member()).active }];
    default:
      return [
        'PATCH',
        `/staff/${(await member()).id}`,
        { role: ['doctor', 'doctor', 'reception', 'manager'][step.pick % 4] },
      ];
  }
}

/** Lets back in whoever may come back, and has a new patient take the place of one who is gone. */
async function settle(clinic: TestClinic, world) {
  const staff = await clinic.manager.list('/staff');
  for (const doctor of world.doctors) {
    const { role, email } = staff.find((member) => member.email === doctor.email);
    await doctor.send('POST', '/demo/sign-in', { role, email });
  }
  for (const [index, patient] of world.patients.entries()) {
    if ((await patient.send('GET', `/patients/${patient.id}`)).status !== 200)
      world.patients[index] = await newPatient(clinic, world.records);
  }
}

/** Alone, it also checks that a refusal and a retry change nothing in any table. */
export async function takeStep(clinic: TestClinic, world, step, { isAlone = false } = {}) {
  const isEnding = ENDINGS.includes(step.kind);
  const person = isEnding ? clinic.manager : world.people[step.person];
  const choose = (items) => items[step.pick % items.length] ?? { id: 'none' };
  const resourceId =
    world.doctors.includes(person) && step.pick % 5 ? person.id : world.doctors[step.doctor].id;
  const ownId = world.patients.includes(person) ? person.id : world.patients[step.patient].id;
  const isAnyRecord = !world.patients.includes(person) && step.pick % 4 === 0;
  const record = isAnyRecord ? choose(world.records) : world.records.find(({ id }) => id === ownId);
  const { id: patientId, mark } = record;
  const start = addMinutes(`${MONDAY}T08:30:00`, step.quarter * 15);
  const span = { start, end: addMinutes(start, step.quarters * 15) };
  const range = {
    resourceIds: [resourceId],
    from: span.start,
    to: step.pick % 2 ? span.end : TUESDAY,
  };
  const slots = (await world.rows('slots')).filter((row) => row.resourceId === resourceId);
  const slot = `/slots/${choose(slots).id}`;
  const mine = (await world.rows('appointments')).filter(
    (row) =>
      isLive(row.status) &&
      (person === clinic.manager || [row.resourceId, row.patientId].includes(person.id)),
  );
  const visit = `/appointments/${choose(mine).id}`;
  const among = (isWanted) => choose(mine.filter(isWanted));
  const linked = among((row) => row.chainId);
  const reviewed = `/appointments/${among((row) => row.followUp).id}`;
  const waiting = `/appointments/${among((row) => row.status === 'waiting').id}`;
  const slotId = slot.slice('/slots/'.length);
  const short = { resourceId, start, end: addMinutes(start, 30) };
  const { body: history } = await person.send('GET', '/history?limit=5');

  const proposed = async (path) => {
    if (step.kind !== (path.endsWith('preview') ? 'block' : 'rebook')) return [];
    const { body } = await (step.kind === 'block'
      ? person.send('POST', path, { resourceId, ...span })
      : person.send('GET', path));
    return (body.items ?? []).flatMap(({ appointment, proposal }) =>
      proposal ? { appointmentId: appointment.id, to: proposal } : [],
    );
  };

  const calls = {
    ...rotaCalls(world.rota, step, { among, slots, patientId, short, range }),
    generate: ['POST', '/slots/generate', range],
    clear: ['POST', '/slots/clear', { ...range, to: span.end }],
    add: ['POST', '/slots', step.pick % 2 ? short : { resourceId, ...span }],
    shift: ['POST', `${slot}/move`, { start, end: addMinutes(start, 15) }],
    delete: ['DELETE', slot],
    request: ['POST', `${slot}/request`, { patientId, reason: mark }],
    book: ['POST', '/appointments', { resourceId, patientId, reason: mark, ...span }],
    move: ['POST', `${visit}/move`, { resourceId, ...span }],
    confirm: ['POST', `${waiting}/confirm`],
    decline: ['POST', `${waiting}/decline`],
    note: ['PATCH', visit, { staffNote: `Note ${step.pick}` }],
    block: [
      'POST',
      '/blocks',
      { resourceId, ...span, title: 'Meeting', decisions: await proposed('/rebookings/preview') },
    ],
    unblock: ['DELETE', `/blocks/${choose(await world.rows('blocks')).id}`],
    rebook: ['POST', '/rebookings', { decisions: await proposed('/rebookings/proposals') }],
    hours: [
      'PATCH',
      `/resources/${resourceId}`,
      { slotMinutes: 15 * (1 + (step.pick % 3)), redoSlots: true },
    ],
    home: ['POST', '/appointments', { ...short, patientId, address: `${mark} Lane` }],
    travel: [
      'PATCH',
      `/appointments/${among((row) => row.address).id}`,
      { travelMinutes: step.quarter * 2 },
    ],
    plan: [
      'POST',
      '/plans',
      {
        patientId: choose(mine).patientId,
        name: 'Plan',
        steps: [{ appointmentId: choose(mine).id }],
      },
    ],
    step: [
      'POST',
      `/plans/${linked.chainId}/steps`,
      { ...short, waitMinutes: (step.pick % 3) * 15 },
    ],
    series: [
      'POST',
      '/series',
      {
        patientId,
        visits: [short, { resourceId, start: addMinutes(start, 45), end: addMinutes(start, 60) }],
      },
    ],
    push: [
      'POST',
      `/appointments/${linked.id}/move`,
      { start, end: addMinutes(start, 15), pushLater: true },
    ],
    drop: ['POST', `/appointments/${linked.id}/cancel`, { later: true }],
    review: ['POST', '/appointments', { ...short, patientId, visitTypeId: world.review.id }],
    next: ['POST', `${reviewed}/follow-up`, { slotId }],
    tick: ['POST', `${reviewed}/tick`, { index: 0, done: step.pick % 3 > 0 }],
    reschedule: ['POST', `${visit}/reschedule`, { slotId }],
    wait: ['POST', '/waitlist', { patientId, resourceId, from: span.start, to: span.end }],
    undo: ['POST', `/history/${history.nextUndo?.id}/undo`],
    redo: ['POST', `/history/${history.nextRedo?.id}/redo`],
    'undo-older': ['POST', `/history/${choose(history.items ?? []).id}/undo`],
  };
  const [method, path, body] = isEnding
    ? await endingFor(clinic, world, step, record)
    : (calls[step.kind] ?? ['POST', `${visit}/${step.kind}`]);

  // Like the client, it sends every write under a key of its own, and now and then sends it again.
  const key = { 'idempotency-key': randomUUID() };
  const send = () => person.send(method, path, body, key);
  const state = async () =>
    isAlone && JSON.stringify(await clinic.snapshot({ apartFrom: /^patientSearch/ }));
  const before = await state();
  const { status, headers, body: answer } = await send();
  if (status >= 500) throw new Error(`${method} ${path} gave ${status}`);
  const refused = status >= 300;
  if (refused && (await state()) !== before) throw new Error(`The refusal of ${path} left a trace`);
  if (!refused && step.pick % 7 === 0) {
    const done = await clinic.db.selectFrom('journal').select('seq').execute();
    const again = await send();
    const after = await clinic.db.selectFrom('journal').select('seq').execute();
    if (again.status >= 500 || (isAlone && after.length !== done.length))
      throw new Error(`The retry of ${path} was carried out`);
  }

  if (!refused && step.kind === 'twin')
    world.records.push({
      id: answer.id,
      mark: answer.name.slice('Twin '.length),
      emails: [answer.email],
    });
  if (!refused && isEnding) await settle(clinic, world);
  return { refused, entryId: headers['daybook-entry'] };
}
