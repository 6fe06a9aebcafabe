import fc from 'fast-check';
import { isLive } from '../../contract/status.js';
import { addMinutes, MINUTE, overlaps } from '../../contract/wall-clock.js';
import { at, describeClinic, MONDAY, TUESDAY } from '../testing/test-clinic.js';

const ACTIONS = [
  'generate',
  'clear',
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
  'travel',
  'plan',
  'step',
  'step',
  'series',
  'push',
  'push',
  'drop',
  'review',
  'next',
  'tick',
  'reschedule',
  'wait',
];
const PATIENT_ACTIONS = ['request', 'request', 'cancel', 'drop', 'next', 'reschedule', 'wait'];
const PEOPLE = 6;

function steps(kinds: string[], size: number) {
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

function travelled({ start, end, travelMinutes }) {
  return { start: start - travelMinutes * MINUTE, end: end + travelMinutes * MINUTE };
}

function assertLinkedCare(live) {
  for (const [a, b] of live.flatMap((one) =>
    live.filter((other) => other !== one).map((other) => [one, other]),
  )) {
    const isLaterStep = a.chainId && a.chainId === b.chainId && a.chainPlace < b.chainPlace;
    if (
      (isLaterStep || b.followsId === a.id) &&
      (a.patientId !== b.patientId || b.start < a.end + (isLaterStep ? b.waitMinutes * MINUTE : 0))
    )
      throw new Error('Two linked visits are out of order');
    if (a.followsId && a.followsId === b.followsId) throw new Error('A visit has two nexts');
    if (a.resourceId === b.resourceId && overlaps(travelled(a), b))
      throw new Error('A visit lies in travel time');
  }
  if (live.some(({ address, start, end }) => address && end - start < 30 * MINUTE))
    throw new Error('A home visit is too short');
}

describeClinic('Random actions', (clinic) => {
  const succeeded = new Set<string>();

  async function newWorld() {
    await clinic.configure({ maxOpenRequests: 100 });
    const rota = { slotMinutes: 30, shifts: [{ weekdays: [1], start: '09:00', end: '12:00' }] };
    const doctors = [await clinic.addDoctor(rota), await clinic.addDoctor(rota)];
    const patients = [
      await clinic.addPatient(),
      await clinic.addPatient(),
      await clinic.addPatient(),
    ];
    for (const doctor of doctors) await clinic.fillMonday(doctor);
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
        patients.findIndex(({ id }) => id === row.patientId),
      ].join();
    await clinic.book(doctors[0], patients[0], at('09:00', '09:30'), { visitTypeId: review.id });
    return { review, doctors, patients, people: [clinic.manager, ...doctors, ...patients], rows };
  }

  async function perform(world, step) {
    const person = world.people[step.person];
    const choose = (items) => items[step.pick % items.length] ?? { id: 'none' };
    const resourceId =
      world.doctors.includes(person) && step.pick % 5 ? person.id : world.doctors[step.doctor].id;
    const patientId = world.patients.includes(person) ? person.id : world.patients[step.patient].id;
    const start = addMinutes(`${MONDAY}T08:30:00`, step.quarter * 15);
    const span = { start, end: addMinutes(start, step.quarters * 15) };
    const range = {
      resourceIds: [resourceId],
      from: span.start,
      to: step.pick % 2 ? span.end : TUESDAY,
    };
    const slot = `/slots/${choose((await world.rows('slots')).filter((row) => row.resourceId === resourceId)).id}`;
    const mine = (await world.rows('appointments')).filter(
      (row) =>
        isLive(row.status) &&
        (person === clinic.manager || [row.resourceId, row.patientId].includes(person.id)),
    );
    const visit = `/appointments/${choose(mine).id}`;
    const among = (isWanted) => choose(mine.filter(isWanted));
    const linked = among((row) => row.chainId);
    const reviewed = `/appointments/${among((row) => row.followUp).id}`;
    const slotId = slot.slice('/slots/'.length);
    const short = { resourceId, start, end: addMinutes(start, 30) };
    const history = await person.get('/history?limit=5');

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
      generate: ['POST', '/slots/generate', range],
      clear: ['POST', '/slots/clear', { ...range, to: span.end }],
      add: ['POST', '/slots', { resourceId, ...span }],
      shift: ['POST', `${slot}/move`, { start, end: addMinutes(start, 15) }],
      delete: ['DELETE', slot],
      request: ['POST', `${slot}/request`, { patientId }],
      book: ['POST', '/appointments', { resourceId, patientId, ...span }],
      move: ['POST', `${visit}/move`, { resourceId, ...span }],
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
      home: ['POST', '/appointments', { ...short, patientId, address: 'Example Lane' }],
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
      'undo-older': ['POST', `/history/${choose(history.items).id}/undo`],
    };
    const [method, path, body] = calls[step.kind] ?? ['POST', `${visit}/${step.kind}`];
    const { status, headers } = await person.send(method, path, body);
    if (status >= 500) throw new Error(`${method} ${path} gave ${status}`);
    if (status < 300) succeeded.add(step.kind);
    return { refused: status >= 300, entryId: headers['daybook-entry'] };
  }

  async function assertInvariants(world) {
    const live = (await world.rows('appointments')).filter((row) => isLive(row.status));
    const slots = await world.rows('slots');
    const blocks = await world.rows('blocks');
    for (const [rows, owner] of [
      [slots, 'resourceId'],
      [live, 'resourceId'],
      [live, 'patientId'],
    ]) {
      const clash = rows.find((a) =>
        rows.some((b) => a !== b && a[owner] === b[owner] && overlaps(a, b)),
      );
      if (clash) throw new Error(`Two rows overlap for one ${owner}`);
    }
    assertLinkedCare(live);
    const offers = (await world.rows('offers')).filter(({ state }) => state === 'open');
    const inTheWay = (place) =>
      live.some((row) => row.resourceId === place.resourceId && overlaps(travelled(row), place));
    if (
      offers.some(
        (a) =>
          inTheWay(a) ||
          offers.some((b) => a !== b && a.resourceId === b.resourceId && overlaps(a, b)),
      )
    )
      throw new Error('A time is on offer that is not free');
    for (const doctor of world.doctors) {
      for (const { id, status } of await clinic.slotsOf(doctor)) {
        const slot = slots.find((row) => row.id === id);
        const covered = live.some((row) => row.resourceId === doctor.id && overlaps(row, slot));
        const blocked = blocks.some((row) => row.resourceId === doctor.id && overlaps(row, slot));
        const held = offers.some((row) => row.resourceId === doctor.id && overlaps(row, slot));
        const expected = covered
          ? ['waiting', 'confirmed']
          : [blocked || inTheWay(slot) ? 'blocked' : held ? 'held' : 'free'];
        if (!expected.includes(status)) throw new Error(`A slot is wrongly ${status}`);
      }
    }
  }

  const stateOf = async (world) => [
    await world.rows('slots'),
    await world.rows('appointments'),
    await world.rows('blocks'),
  ];
  const contentOf = async (world) =>
    (await stateOf(world))
      .flat()
      .filter((row) => !row.withdrawn)
      .map((row) => JSON.stringify({ ...row, version: 0 }))
      .sort();
  const check = (property, numRuns) => fc.assert(property, { numRuns, endOnFailure: true });
  const WITH_UNDO = [...ACTIONS, 'undo', 'undo', 'undo', 'redo', 'redo', 'redo', 'undo-older'];

  it('by several people never break an invariant, and a refused one changes nothing', async () => {
    succeeded.clear();
    await check(
      fc.asyncProperty(steps(WITH_UNDO, 150), async (script) => {
        const world = await newWorld();
        for (const step of script) {
          const before = JSON.stringify(await stateOf(world));
          const { refused } = await perform(world, step);
          if (!refused) await assertInvariants(world);
          else if (JSON.stringify(await stateOf(world)) !== before)
            throw new Error('A refusal left a trace');
        }
      }),
      6,
    );
    // Otherwise the property could hold because nothing ever happened.
    expect([...succeeded].sort()).toEqual([...new Set(WITH_UNDO)].sort());
  });

  it('at the same moment leave the rows that replaying the journal gives', async () => {
    await check(
      fc.asyncProperty(
        fc.array(steps(WITH_UNDO, 10), { minLength: 8, maxLength: 8 }),
        async (rounds) => {
          const world = await newWorld();
          for (const round of rounds) await Promise.all(round.map((step) => perform(world, step)));
          await assertInvariants(world);
        },
      ),
      3,
    );

    const replayed = new Map();
    const changes = clinic.db
      .selectFrom('journalChanges')
      .selectAll()
      .orderBy('entrySeq')
      .orderBy('position');
    for (const { rowId, before, after } of await changes
      .where('tableName', 'in', ['slots', 'appointments'])
      .execute()) {
      if (before === after) continue;
      expect(JSON.parse(before)).toEqual(replayed.get(rowId) ?? null);
      replayed.set(rowId, JSON.parse(after));
    }
    const stored = [
      ...(await clinic.db.selectFrom('slots').selectAll().execute()),
      ...(await clinic.db.selectFrom('appointments').selectAll().execute()),
    ];
    expect(stored).toEqual(jasmine.arrayWithExactContents([...replayed.values()].filter(Boolean)));
  });

  for (const [role, person] of Object.entries({ manager: 0, doctor: 1, patient: 3 })) {
    it(`by a ${role} alone undo to the start, and redo to the end`, async () => {
      let undone = 0;
      await check(
        fc.asyncProperty(
          steps(ACTIONS, 20),
          steps(role === 'patient' ? PATIENT_ACTIONS : ACTIONS, 40),
          async (prelude, script) => {
            const world = await newWorld();
            for (const step of prelude) await perform(world, step);
            const start = await contentOf(world);

            const entries = [];
            for (const step of script)
              entries.push((await perform(world, { ...step, person })).entryId ?? []);
            const end = await contentOf(world);

            for (const id of entries.flat().reverse())
              await world.people[person].post(`/history/${id}/undo`);
            expect(await contentOf(world)).toEqual(start);
            for (const id of entries.flat()) await world.people[person].post(`/history/${id}/redo`);
            expect(await contentOf(world)).toEqual(end);
            undone += entries.flat().length;
          },
        ),
        3,
      );
      expect(undone).toBeGreaterThan(10);
    });
  }
});
