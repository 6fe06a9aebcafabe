import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Ajv } from 'ajv';
import { Client } from 'fhir-kit-client';
import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

const require = createRequire(import.meta.url);
let ajv: Ajv;

/** Against the specification's own schema. Compiling all 146 types would take a minute. */
function expectValid(resource) {
  if (!ajv) {
    const { definitions } = JSON.parse(
      readFileSync(require.resolve('@medplum/definitions/dist/fhir/r4/fhir.schema.json'), 'utf8'),
    );
    ajv = new Ajv({
      strict: false,
      validateSchema: false,
      inlineRefs: false,
      unicodeRegExp: false,
      code: { optimize: false },
    });
    ajv.addSchema({ $id: 'r4', definitions: { ...definitions, ResourceList: {} } });
  }
  ajv.validate(`r4#/definitions/${resource.resourceType}`, resource);
  expect(ajv.errors).withContext(resource.resourceType).toBeNull();
  expect(JSON.stringify(resource)).not.toMatch(/:(null|""|\[]|\{})/);
  for (const entry of resource.entry ?? []) expectValid(entry.resource);
  return resource;
}

describeClinic('FHIR', (clinic) => {
  let client, doctor, patient, slots, baseUrl;
  const search = async (resourceType, searchParams = {}) =>
    expectValid(await client.search({ resourceType, searchParams })).entry?.map(
      ({ resource }) => resource,
    ) ?? [];
  const refusal = (call: Promise<unknown>) =>
    call.then(
      () => 'accepted',
      ({ response }) => `${response.status} ${expectValid(response.data).issue[0].code}`,
    );
  const create = (slot, status = 'proposed', who = client) =>
    who.create({
      resourceType: 'Appointment',
      body: {
        resourceType: 'Appointment',
        status,
        slot: [{ reference: `Slot/${slot.id}` }],
        participant: [{ actor: { reference: `Patient/${patient.id}` }, status: 'accepted' }],
      },
    });
  const update = (body, changes, headers = {}) =>
    client.update({
      resourceType: 'Appointment',
      id: body.id,
      body: { ...body, ...changes },
      options: { headers },
    });
  const slotStatus = async ({ id }) =>
    expectValid(await client.read({ resourceType: 'Slot', id })).status;

  beforeEach(async () => {
    [doctor, patient] = [await clinic.addDoctor(), await clinic.addPatient()];
    slots = await clinic.fillMonday(doctor);
    await clinic.listen();
    baseUrl = new URL('fhir', clinic.context.publicUrl).href;
    client = new Client({ baseUrl, bearerToken: (await clinic.withKey()).secret });
  });

  it('is checked by a schema that can fail', () => {
    expectValid({ resourceType: 'Patient' });
    expect(
      ajv.validate('r4#/definitions/Slot', {
        resourceType: 'Slot',
        schedule: {},
        status: 'vacant',
      }),
    ).toBeFalse();
  });

  it('gives and finds a patient’s number, surname and address, and never their alert', async () => {
    await clinic.manager.must('PATCH', `/patients/${patient.id}`, {
      number: 'AB-12',
      surname: 'Maiden',
      address: '1 Mill Lane',
      alert: 'Chaperone',
    });
    for (const query of [
      { identifier: 'urn:any|ab12' },
      { family: 'maid' },
      { name: 'maiden' },
      { address: 'mill' },
    ]) {
      expect(await search('Patient', query)).toEqual([
        jasmine.objectContaining({
          identifier: [{ value: 'AB-12' }],
          name: [{ text: 'Pat Sample', family: 'Maiden' }],
          address: [{ text: '1 Mill Lane' }],
        }),
      ]);
    }
    for (const query of [{ identifier: 'AB-1' }, { family: 'pat' }, { address: 'sample' }])
      expect(await search('Patient', query)).toEqual([]);
    await clinic.book(doctor, patient, at('09:00', '10:00'));
    expect(JSON.stringify([await search('Patient'), await search('Appointment')])).not.toContain(
      'Chaperone',
    );
  });

  it('describes itself, and finds each type of resource', async () => {
    const lab = await clinic.manager.post('/resources', { kind: 'facility', name: 'Lab' });
    await clinic.manager.must('PATCH', `/patients/${patient.id}`, {
      birthDate: '1980-02-01',
      phone: '0123',
      language: 'de',
    });
    const visit = await clinic.book(lab, patient, at('09:00', '10:00'));
    expect(expectValid(await client.capabilityStatement()).rest[0].resource).toHaveSize(6);
    for (const [type, query, expected] of [
      ['Practitioner', { name: 'exam' }, [doctor]],
      ['Location', {}, [lab]],
      ['Schedule', { actor: `Location/${lab.id}` }, [lab]],
      ['Patient', { name: 'pat', birthdate: '1980-02-01' }, [patient]],
      ['Patient', { name: 'nobody' }, []],
      ['Patient', { name: 'nobody,pat', birthdate: ['1980', 'ge1980-02-01'] }, [patient]],
      [
        'Slot',
        {
          'schedule.actor': `Practitioner/${doctor.id}`,
          start: [`ge${MONDAY}T10:00:00+01:00`, `lt${MONDAY}T11:00:00Z`],
        },
        slots.slice(1, 3),
      ],
      ['Appointment', { patient: patient.id, date: MONDAY, status: 'booked,pending' }, [visit]],
      ['Appointment', { date: `ge${TUESDAY}` }, []],
    ] as const) {
      expect((await search(type, query)).map(({ id }) => id))
        .withContext(type)
        .toEqual(expected.map(({ id }) => id));
    }
  });

  it('can undo a booking that was confirmed as it was made', async () => {
    const { body } = await clinic.app.inject({
      method: 'POST',
      url: '/fhir/Appointment',
      headers: clinic.manager.headers,
      payload: {
        resourceType: 'Appointment',
        status: 'booked',
        slot: [{ reference: `Slot/${slots[0].id}` }],
        participant: [{ actor: { reference: `Patient/${patient.id}` } }],
      },
    });
    expect(JSON.parse(body).status).toBe('booked');
    expect((await clinic.manager.undo()).label).not.toContain('2 appointments');
    expect(await slotStatus(slots[0])).toBe('free');
    await clinic.manager.redo();
    expect(await slotStatus(slots[0])).toBe('busy');
  });

  it('pages', async () => {
    const ids = [];
    let bundle = await client.search({
      resourceType: 'Slot',
      searchParams: { schedule: doctor.id, status: 'free', _count: 3 },
    });
    for (; bundle; bundle = await client.nextPage({ bundle }))
      ids.push(...expectValid(bundle).entry.map(({ resource }) => resource.id));
    expect(ids).toEqual(slots.map(({ id }) => id));
  });

  it('books a free slot, confirms and cancels', async () => {
    const request = expectValid(await create(slots[0]));
    expect([request.status, request.participant[1].status, await slotStatus(slots[0])]).toEqual([
      'pending',
      'needs-action',
      'busy-tentative',
    ]);
    expect(await refusal(create(slots[0]))).toBe('409 conflict');

    const booked = expectValid(await update(request, { status: 'booked' }));
    expect([
      (await patient.get(`/appointments/${booked.id}`)).status,
      await slotStatus(slots[0]),
    ]).toEqual(['confirmed', 'busy']);
    expect(await refusal(update(booked, { status: 'cancelled' }, { 'if-match': 'W/"1"' }))).toBe(
      '412 conflict',
    );
    expect(await refusal(update(booked, { start: slots[1].start }))).toBe('422 invalid');

    expect(await refusal(update(booked, { slot: [{ reference: `Slot/${slots[1].id}` }] }))).toBe(
      '422 invalid',
    );

    const cancelled = expectValid(
      await update(booked, { status: 'cancelled', cancelationReason: { text: 'Away' } }),
    );
    expect([cancelled.cancelationReason.text, await slotStatus(slots[0])]).toEqual([
      'Away',
      'free',
    ]);
    expect((await create(slots[0], 'booked')).status).toBe('booked');
  });

  it('has a Location for each of several sites, and names a visit’s site, room and second person', async () => {
    const site = await clinic.manager.post('/sites', {
      name: 'Riverside',
      address: '2 Quay Road',
      phone: '030 222',
    });
    const shifts = [{ weekdays: [1], start: '09:00', end: '12:00', siteId: site.id }];
    const room = await clinic.manager.post('/resources', {
      kind: 'facility',
      name: 'Room',
      shifts,
    });
    const nurse = await clinic.addDoctor({ name: 'Nina', title: 'Nurse', shifts });
    await clinic.fillMonday(nurse);
    const type = await clinic.manager.post('/visit-types', {
      name: 'Surgery',
      minutes: 60,
      needs: [[room.id], [nurse.id]],
    });
    const visit = await clinic.book(doctor, patient, at('09:00', '10:00'), {
      siteId: site.id,
      visitTypeId: type.id,
    });
    const atMain = await create(slots[3]);

    const names = [];
    let bundle = await client.search({ resourceType: 'Location', searchParams: { _count: 2 } });
    for (; bundle; bundle = await client.nextPage({ bundle }))
      names.push(...expectValid(bundle).entry.map(({ resource }) => resource.name));
    expect(names).toEqual(['Daybook', 'Riverside', 'Room']);
    expect(await search('Location', { name: 'river' })).toEqual([
      jasmine.objectContaining({
        id: site.id,
        address: { text: '2 Quay Road' },
        telecom: [{ system: 'phone', value: '030 222' }],
      }),
    ]);
    expect((await search('Practitioner', { _id: nurse.id }))[0].qualification).toEqual([
      { code: { text: 'Nurse' } },
    ]);
    expect(await search('Slot', { location: site.id })).toHaveSize(3);

    const found = async (query) => (await search('Appointment', query)).map(({ id }) => id);
    for (const query of [
      { location: `Location/${site.id}` },
      { location: room.id },
      { practitioner: nurse.id },
    ])
      expect(await found(query)).toEqual([visit.id]);
    expect(await found({ location: 'main' })).toEqual([atMain.id]);

    const [read] = await search('Appointment', { _id: visit.id });
    expect(read.participant.map(({ actor }) => actor.reference)).toEqual([
      `Patient/${patient.id}`,
      `Practitioner/${doctor.id}`,
      `Location/${room.id}`,
      `Practitioner/${nurse.id}`,
      `Location/${site.id}`,
    ]);
    const elsewhere = [...atMain.participant.slice(0, 2), read.participant[4]];
    expect(await refusal(update(atMain, { status: 'booked', participant: elsewhere }))).toBe(
      '422 invalid',
    );
    expect((await update(read, { status: 'cancelled' })).status).toBe('cancelled');
  });

  it('offers a group’s slot while it has a place, and no slot that is reserved', async () => {
    const type = await clinic.manager.post('/visit-types', { name: 'Flu', minutes: 60 });
    const shifts = [
      { places: 2 },
      { online: false },
      { visitTypeIds: [type.id] },
      { release: { daysBefore: 0, at: '08:00' } },
    ].map((rules, index) => ({
      weekdays: [1],
      start: `1${index}:00`,
      end: `1${index + 1}:00`,
      ...rules,
    }));
    const nurse = await clinic.addDoctor({ shifts });
    const [group, ...reserved] = await clinic.fillMonday(nurse);
    const free = () => search('Slot', { schedule: nurse.id, status: 'free' });
    for (const slot of reserved)
      expect([await slotStatus(slot), await refusal(create(slot))]).toEqual([
        'busy-unavailable',
        '409 conflict',
      ]);

    await create(group, 'booked');
    expect(await free()).toEqual([
      jasmine.objectContaining({ id: group.id, comment: '1 of 2 places left' }),
    ]);
    patient = await clinic.addPatient('Second Sample');
    await create(group, 'booked');
    expect([await free(), await slotStatus(group)]).toEqual([[], 'busy']);

    clinic.setTime(`${MONDAY}T08:00`);
    expect((await free()).map(({ id }) => id)).toEqual([reserved[2].id]);
    expect(await refusal(create(reserved[2]))).toBe('accepted');
  });

  it('marks a video visit and a squeeze-in', async () => {
    await clinic.configure({ videoUrl: 'https://meet.example/{room}' });
    const type = await clinic.manager.post('/visit-types', {
      name: 'Video',
      minutes: 60,
      mode: 'video',
    });
    await clinic.book(doctor, await clinic.addPatient('First Sample'), at('09:00', '10:00'));
    const visit = await clinic.book(doctor, patient, at('09:00', '10:00'), {
      visitTypeId: type.id,
      squeezeIn: true,
    });
    expect(await search('Appointment', { _id: visit.id })).toEqual([
      jasmine.objectContaining({
        appointmentType: { text: 'video' },
        patientInstruction: visit.videoUrl,
        comment: 'Squeezed in',
      }),
    ]);
  });

  it('refuses with an OperationOutcome', async () => {
    const reader = new Client({ baseUrl, bearerToken: (await clinic.withKey(true)).secret });
    const asDoctor = new Client({ baseUrl, customHeaders: { cookie: doctor.cookie } });
    expect(
      await Promise.all(
        [
          new Client({ baseUrl }).search({ resourceType: 'Patient' }),
          asDoctor.search({ resourceType: 'Patient' }),
          create(slots[0], 'booked', reader),
          client.read({ resourceType: 'Patient', id: 'nobody' }),
          client.search({ resourceType: 'Observation' }),
          client.search({ resourceType: 'Patient', searchParams: { ssn: '1' } }),
        ].map(refusal),
      ),
    ).toEqual([
      '401 login',
      '403 forbidden',
      '403 forbidden',
      '404 not-found',
      '404 not-found',
      '400 invalid',
    ]);
  });
});
