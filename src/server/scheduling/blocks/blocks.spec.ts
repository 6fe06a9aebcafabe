import { overlaps } from '../../../contract/wall-clock.js';
import { outcomeOf } from '../../testing/caller.js';
import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('Blocks', (clinic) => {
  const day = `from=${MONDAY}&to=${TUESDAY}`;
  let doctor, colleague, patient, slots, sickDay;

  beforeEach(async () => {
    const { id: departmentId } = await clinic.manager.post('/departments', {
      name: 'General practice',
    });
    doctor = await clinic.addDoctor({ name: 'Dr Sick', departmentId });
    colleague = await clinic.addDoctor({
      name: 'Dr Well',
      departmentId,
      shifts: [{ weekdays: [1], start: '10:00', end: '12:00' }],
    });
    patient = await clinic.addPatient('Anna Sample');
    slots = await clinic.fillMonday(doctor);
    sickDay = { resourceId: doctor.id, start: MONDAY, end: TUESDAY, title: 'Off sick' };
  });

  it('close the whole clinic, or reopen it, only for a manager', async () => {
    const closure = { ...at('09:30', '11:00'), title: 'Fire drill' };
    const { id } = await clinic.manager.post('/blocks', closure);
    expect([
      await doctor.outcome('POST', '/blocks', closure),
      await doctor.outcome('PATCH', `/blocks/${id}`, { title: 'Lunch' }),
      await doctor.outcome('DELETE', `/blocks/${id}`),
    ]).toEqual(Array(3).fill('403 forbidden'));
  });

  it('take slots off offer, and refuse bookings, until they are undone', async () => {
    await clinic.manager.post('/blocks', { ...at('09:30', '11:00'), title: 'Fire drill' });
    const statuses = async () =>
      (await clinic.slotsOf(doctor)).slice(0, 3).map(({ status }) => status);
    expect(await statuses()).toEqual(['blocked', 'blocked', 'free']);
    expect(await clinic.visitor.list(`/availability?${day}`)).toHaveSize(6);
    expect(
      await patient.outcome('POST', `/slots/${slots[0].id}/request`, { patientId: patient.id }),
    ).toBe('409 slot-taken');
    expect(
      await doctor.outcome('POST', '/appointments', {
        resourceId: doctor.id,
        patientId: patient.id,
        ...at('10:00', '10:15'),
      }),
    ).toBe('409 blocked');
    await clinic.manager.undo();
    expect(await statuses()).toEqual(['free', 'free', 'free']);
  });

  it('refuse an undo into time that was blocked since', async () => {
    await patient.post(`/appointments/${(await patient.request(slots[0])).id}/cancel`);
    await clinic.manager.post('/blocks', sickDay);
    expect(outcomeOf(await patient.tryUndo())).toBe('409 slot-taken');
  });

  it('show as busy to everyone but their author when private, in every answer', async () => {
    const entry = {
      resourceId: doctor.id,
      ...at('13:00', '14:00'),
      title: 'Secret title',
      note: 'Secret note',
      private: true,
    };
    const { id } = await doctor.post('/blocks', { ...entry, private: false });
    await doctor.must('PATCH', `/blocks/${id}`, { private: true });
    await doctor.must('PATCH', `/blocks/${id}`, { private: false, title: 'Lunch', note: '' });
    await doctor.undo();
    expect((await doctor.list(`/blocks?${day}`))[0].note).toBe('Secret note');

    for (const other of [colleague, clinic.manager])
      expect((await other.get(`/blocks/${id}`)).title).toBe('Busy');
    expect(await clinic.manager.outcome('PATCH', `/blocks/${id}`, { private: false })).toBe(
      '403 forbidden',
    );
    await clinic.manager.must('DELETE', `/blocks/${id}`);
    const seen = [
      await clinic.manager.undo(),
      await clinic.manager.get('/audit'),
      await clinic.manager.get(`/blocks?${day}`),
    ];
    expect(JSON.stringify(seen)).not.toContain('Secret');
  });

  describe('over appointments', () => {
    let visits;
    const places = async () =>
      (await clinic.manager.list('/appointments')).map(
        ({ resourceName, start, status }) => `${resourceName} ${start.slice(8, 16)} ${status}`,
      );

    beforeEach(async () => {
      await clinic.fillMonday(colleague);
      await clinic.fillMonday(await clinic.addDoctor({ name: 'Dr Elsewhere' }));
      await doctor.post('/slots/generate', {
        resourceIds: [doctor.id],
        from: TUESDAY,
        to: '2027-03-10',
      });
      visits = [];
      for (const slot of slots.slice(0, 4))
        visits.push(await (await clinic.addPatient()).request(slot));
    });

    it('propose the earliest times with a colleague or later, none of which collide', async () => {
      const { items } = await clinic.manager.post('/rebookings/preview', sickDay);
      expect(
        items.map(({ proposal }) => [proposal.resourceId, proposal.start.slice(8, 16)]),
      ).toEqual([
        [colleague.id, '08T10:00'],
        [colleague.id, '08T11:00'],
        [doctor.id, '09T09:00'],
        [doctor.id, '09T10:00'],
      ]);
    });

    it('never propose a time at which the patient is elsewhere', async () => {
      const elsewhere = {
        resourceId: (await clinic.addDoctor()).id,
        patientId: visits[0].patientId,
        ...at('10:00', '11:30'),
      };
      const other = await clinic.manager.post('/appointments', elsewhere);
      const [{ options }] = (await clinic.manager.post('/rebookings/preview', sickDay)).items;
      expect(options.length).toBeGreaterThan(0);
      expect(options.filter((place) => overlaps(place, other))).toEqual([]);
    });

    it('apply as one action with one undo, and keep the rest on a list', async () => {
      const start = await places();
      const { items } = await clinic.manager.post('/rebookings/preview', sickDay);
      const decisions = items.slice(0, 3).map(({ appointment, proposal }, index) => ({
        appointmentId: appointment.id,
        to: index === 1 ? null : proposal,
      }));
      expect((await clinic.manager.post('/blocks', { ...sickDay, decisions })).affected).toEqual([
        visits[3].id,
      ]);
      const applied = await places();
      expect(applied).toEqual(
        jasmine.arrayWithExactContents([
          'Dr Sick 08T10:00 cancelled',
          'Dr Well 08T10:00 waiting',
          'Dr Sick 08T12:00 waiting',
          'Dr Sick 09T09:00 waiting',
        ]),
      );

      const [left] = await clinic.manager.list('/rebookings/proposals');
      await clinic.manager.post('/rebookings', {
        decisions: [{ appointmentId: left.appointment.id, to: left.proposal }],
      });
      expect(await clinic.manager.list('/rebookings')).toEqual([]);
      await clinic.manager.undo();
      expect(await clinic.manager.list('/rebookings')).toHaveSize(1);

      await clinic.manager.undo();
      expect([await places(), await clinic.manager.list(`/blocks?${day}`)]).toEqual([start, []]);
      await clinic.manager.redo();
      expect(await places()).toEqual(applied);
    });

    it('change nothing if one decision fails, and name its patient', async () => {
      const to = { resourceId: colleague.id, ...at('10:00', '11:00') };
      const before = await clinic.snapshot();
      const { body } = await clinic.manager.send('POST', '/blocks', {
        ...sickDay,
        decisions: visits.slice(0, 2).map(({ id }) => ({ appointmentId: id, to })),
      });
      expect([body.code, body.errors]).toEqual([
        'overlap',
        { 'decisions.1': jasmine.stringMatching(/^Pat Sample: That time is taken/) },
      ]);
      expect(await clinic.snapshot()).toEqual(before);
    });

    it('keep them from being confirmed, and list whoever is in the waiting room', async () => {
      clinic.setTime(`${MONDAY}T07:00`);
      for (const verb of ['confirm', 'arrive'])
        await doctor.post(`/appointments/${visits[3].id}/${verb}`);
      expect((await clinic.manager.post('/blocks', sickDay)).affected).toEqual(
        visits.map(({ id }) => id),
      );
      expect(await doctor.outcome('POST', `/appointments/${visits[0].id}/confirm`)).toBe(
        '409 blocked',
      );
      expect(
        (await doctor.post(`/appointments/${visits[3].id}/move`, at('09:00', '10:00', TUESDAY)))
          .status,
      ).toBe('confirmed');
    });

    it('show a colleague none of them', async () => {
      await clinic.manager.post('/blocks', sickDay);
      expect([
        await colleague.list('/rebookings'),
        (await colleague.post('/rebookings/preview', sickDay)).items,
      ]).toEqual([[], []]);
    });
  });
});
