import { at, describeClinic, MONDAY } from '../../testing/test-clinic.js';

describeClinic('A series', (clinic) => {
  let doctor, patient, pattern;
  const preview = async (more = {}) =>
    (await doctor.post('/series/preview', { ...pattern, ...more })).items;
  const statuses = async () =>
    (await doctor.list(`/appointments?patientId=${patient.id}`)).map(
      ({ status }) => status === 'confirmed',
    );

  beforeEach(async () => {
    [doctor, patient] = [await clinic.addDoctor(), await clinic.addPatient()];
    await clinic.manager.post('/slots/generate', {
      resourceIds: [doctor.id],
      from: MONDAY,
      to: '2027-04-10',
    });
    pattern = {
      resourceId: doctor.id,
      patientId: patient.id,
      ...at('10:00', '11:00'),
      every: '1w',
      count: 6,
    };
  });

  it('keeps its wall-clock time over a clock change, and is one action', async () => {
    const visits = await preview();
    expect(visits.map(({ start, isOnSlots }) => `${start.slice(5)} ${isOnSlots}`).slice(2)).toEqual(
      [
        '03-22T10:00:00+01:00 true',
        '03-29T10:00:00+02:00 true',
        '04-05T10:00:00+02:00 true',
        '04-12T10:00:00+02:00 false',
      ],
    );
    await doctor.post('/series', { patientId: patient.id, visits });
    expect(await statuses()).toEqual(Array(6).fill(true));
    expect((await doctor.undo()).label).toBe('Book a series for Pat Sample, 8 Mar – 12 Apr');
    expect(await statuses()).toEqual(Array(6).fill(false));
  });

  it('shows clashes with alternatives, and books all or none', async () => {
    await clinic.book(
      doctor,
      await clinic.addPatient('Other Sample'),
      at('10:00', '11:00', '2027-03-15'),
    );
    await doctor.post('/blocks', {
      resourceId: doctor.id,
      start: '2027-03-22',
      end: '2027-03-23',
      title: 'Leave',
    });
    const before = await clinic.snapshot();
    const visits = await preview({ count: 4 });
    expect(
      visits.map(({ clash, alternatives }) => [clash, alternatives[0]?.start.slice(5, 16)]),
    ).toEqual([
      [null, undefined],
      [jasmine.stringContaining('Other Sample'), '03-15T09:00'],
      [jasmine.stringContaining('blocked'), '03-23T09:00'],
      [null, undefined],
    ]);
    expect(
      (await doctor.send('POST', '/series', { patientId: patient.id, visits })).body.detail,
    ).toMatch(/^Visit 2: That time is taken/);
    expect(await clinic.snapshot()).toEqual(before);
    const chosen = visits.map((visit) => visit.alternatives[0] ?? visit);
    expect(
      (await doctor.post('/series', { patientId: patient.id, visits: chosen })).steps,
    ).toHaveSize(4);
  });

  it('is cancelled one by one, or from one on', async () => {
    const { steps } = await doctor.post('/series', {
      patientId: patient.id,
      visits: await preview(),
    });
    await doctor.post(`/appointments/${steps[1].appointmentId}/cancel`);
    await patient.post(`/appointments/${steps[3].appointmentId}/cancel`, { later: true });
    expect(await statuses()).toEqual([true, false, true, false, false, false]);
    await patient.undo();
    expect(await statuses()).toEqual([true, false, true, true, true, true]);
  });

  it('has at most 104 visits, and a period that parses', async () => {
    expect(await preview({ count: 104 })).toHaveSize(104);
    const refusal = async (path, body) => (await doctor.send('POST', path, body)).body.detail;
    expect(await refusal('/series/preview', { ...pattern, count: 105 })).toContain(
      'at most 104 visits',
    );
    expect(
      await refusal('/series', { patientId: patient.id, visits: Array(105).fill(pattern) }),
    ).toContain('at most 104 visits');
    expect(await refusal('/series/preview', { ...pattern, every: 'weekly' })).toContain(
      'Enter a period like',
    );
    expect(await refusal('/series/preview', { ...pattern, every: '10y', count: 104 })).toContain(
      'too far ahead',
    );
  });

  it('is never bunched up by a push', async () => {
    const { steps } = await doctor.post('/series', {
      patientId: patient.id,
      visits: await preview(),
    });
    for (const pushLater of [false, true]) {
      const move = { ...at('11:00', '12:00', '2027-03-15'), pushLater };
      expect(
        await doctor.outcome('POST', `/appointments/${steps[0].appointmentId}/move`, move),
      ).toBe('409 out-of-order');
    }
  });

  it('is not done by being booked', async () => {
    const type = await clinic.manager.post('/visit-types', {
      name: 'Physio',
      minutes: 60,
      followUp: '1w',
    });
    const visits = (await preview({ count: 2 })).map((visit) => ({
      ...visit,
      visitTypeId: type.id,
    }));
    const [{ appointmentId }] = (await doctor.post('/series', { patientId: patient.id, visits }))
      .steps;
    expect((await doctor.get(`/appointments/${appointmentId}`)).done).toBeFalse();
    clinic.setTime(`${MONDAY}T11:00`);
    expect((await doctor.get(`/appointments/${appointmentId}`)).done).toBeTrue();
  });

  it('clashes where a colleague has no slot', async () => {
    const colleague = await clinic.addDoctor();
    const { items } = await colleague.post('/series/preview', pattern);
    expect(items.map(({ clash }) => clash).slice(4)).toEqual([
      null,
      'On a colleague’s calendar you can book free slots only.',
    ]);
  });
});
