import { describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('Visit types', (clinic) => {
  let doctor, patient, slots, long;
  const path = (type, list = '') =>
    `/availability${list}?from=${MONDAY}&to=${TUESDAY}&visitTypeId=${type.id}`;
  const starts = async (type) =>
    (await clinic.visitor.list(path(type))).map(({ start }) => start.slice(11, 16));
  const request = (slot, type) =>
    patient.outcome('POST', `/slots/${slot.id}/request`, {
      patientId: patient.id,
      visitTypeId: type.id,
    });

  beforeEach(async () => {
    doctor = await clinic.addDoctor();
    patient = await clinic.addPatient();
    slots = await clinic.fillMonday(doctor);
    long = await clinic.manager.post('/visit-types', {
      name: 'Long',
      minutes: 90,
      instructions: 'Come fasting.',
    });
  });

  it('are offered only where enough free slots run together', async () => {
    await patient.request(slots[1]);
    await doctor.post('/blocks', {
      resourceId: doctor.id,
      title: 'Meeting',
      start: slots[7].start,
      end: slots[7].end,
    });
    expect(await starts(long)).toEqual(['11:00', '14:00', '15:00']);
    expect((await clinic.visitor.list(path(long, '/days')))[0].free).toBe(3);
    for (const index of [0, 3, 6]) expect(await request(slots[index], long)).toBe('409 slot-taken');
  });

  it('come in pages like any other list', async () => {
    const first = await clinic.visitor.get(`${path(long)}&limit=4`);
    const second = await clinic.visitor.get(`${path(long)}&limit=4&cursor=${first.next}`);
    expect([...first.items, ...second.items].map(({ start }) => start.slice(11, 16))).toEqual(
      await starts(long),
    );
    expect(second.next).toBeNull();
  });

  it('run over the gaps between slots', async () => {
    const shifts = [{ weekdays: [1], start: '09:00', end: '11:00' }];
    const lab = await clinic.manager.post('/resources', {
      kind: 'facility',
      name: 'Lab',
      slotMinutes: 30,
      gapMinutes: 10,
      shifts,
    });
    expect((await clinic.fillMonday(lab)).map(({ start }) => start.slice(11, 16))).toEqual([
      '09:00',
      '09:40',
      '10:20',
    ]);
    expect(
      await starts(
        await clinic.manager.post('/visit-types', {
          name: 'Test',
          minutes: 60,
          resourceIds: [lab.id],
        }),
      ),
    ).toEqual(['09:00', '09:40']);
  });

  it('set the length, take every slot under it, and put their instructions in the mail', async () => {
    expect((await patient.request(slots[0], { visitTypeId: long.id })).end).toBe(
      `${MONDAY}T10:30:00+01:00`,
    );
    expect((await clinic.slotsOf(doctor)).slice(0, 3).map(({ status }) => status)).toEqual([
      'waiting',
      'waiting',
      'free',
    ]);
    clinic.now += 15_000;
    expect(
      (await clinic.sendMail()).find(({ recipient }) => recipient === patient.email).body,
    ).toContain('Come fasting.');
  });

  it('do not move to someone who does not offer them', async () => {
    const type = await clinic.manager.post('/visit-types', {
      name: 'Own',
      minutes: 60,
      resourceIds: [doctor.id],
    });
    const { id, start, end } = await patient.request(slots[0], { visitTypeId: type.id });
    const move = { start, end, resourceId: (await clinic.addDoctor()).id };
    expect(await clinic.manager.outcome('POST', `/appointments/${id}/move`, move)).toBe(
      '409 not-offered',
    );
  });

  it('are kept from patients when staff-only or archived, and from those who do not offer them', async () => {
    const edit = (changes) => clinic.manager.must('PATCH', `/visit-types/${long.id}`, changes);
    await edit({ resourceIds: [(await clinic.addDoctor()).id] });
    expect(await request(slots[0], long)).toBe('409 not-offered');
    for (const changes of [
      { resourceIds: null, online: false },
      { online: true, archived: true },
    ]) {
      await edit(changes);
      expect([await request(slots[0], long), await clinic.visitor.list('/visit-types')]).toEqual([
        '404 not-found',
        [],
      ]);
    }
    await clinic.manager.undo();
    expect(
      await doctor.outcome('POST', `/slots/${slots[0].id}/request`, {
        patientId: patient.id,
        visitTypeId: long.id,
      }),
    ).toBe('201');
  });
});
