import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('A care plan', (clinic) => {
  let lab, scanner, doctor, patient, plan, ids;
  const act = (index, verb, body?, who = clinic.manager) =>
    who.send('POST', `/appointments/${ids[index]}/${verb}`, body);
  const starts = async () =>
    (await clinic.manager.get(`/plans/${plan.id}`)).steps.map(({ start }) => start.slice(8, 16));
  const BOOKED = ['08T09:00', '08T11:00', '08T14:00'];

  beforeEach(async () => {
    [lab, scanner] = [
      await clinic.manager.post('/resources', { kind: 'facility', name: 'Lab' }),
      await clinic.addDoctor({ name: 'Dr Scan' }),
    ];
    [doctor, patient] = [await clinic.addDoctor(), await clinic.addPatient()];
    await clinic.manager.post('/slots/generate', {
      resourceIds: [lab.id, scanner.id, doctor.id],
      from: MONDAY,
      to: '2027-03-11',
    });
    plan = await clinic.manager.post('/plans', {
      patientId: patient.id,
      name: 'Work-up',
      steps: [
        { resourceId: lab.id, ...at('09:00', '10:00') },
        { resourceId: scanner.id, ...at('11:00', '12:00'), reason: 'Private reason' },
        { resourceId: doctor.id, ...at('14:00', '15:00'), waitMinutes: 120 },
      ],
    });
    ids = plan.steps.map(({ appointmentId }) => appointmentId);
  });

  it('refuses a move that breaks the order, with the reason', async () => {
    const before = await clinic.snapshot();
    expect((await act(2, 'move', at('13:00', '14:00'))).body).toEqual(
      jasmine.objectContaining({
        code: 'out-of-order',
        detail:
          'Step 3 (Mon 8 Mar, 1:00 pm) must come after step 2 and the wait after it, so no sooner than Mon 8 Mar, 2:00 pm.',
      }),
    );
    const slot = (await clinic.slotsOf(scanner))[3];
    const refusals = [
      await act(0, 'move', at('11:00', '12:00')),
      await act(1, 'move', at('11:00', '12:15')),
      await act(1, 'reschedule', { slotId: slot.id }, patient),
      await clinic.manager.send('PATCH', `/appointments/${ids[1]}`, { waitMinutes: 61 }),
      await clinic.manager.send('POST', '/rebookings', {
        decisions: [{ appointmentId: ids[0], to: { resourceId: lab.id, ...at('16:00', '17:00') } }],
      }),
    ];
    expect(refusals.map(({ body }) => body.code)).toEqual([
      'later-steps',
      'later-steps',
      'out-of-order',
      'out-of-order',
      'later-steps',
    ]);
    expect(await clinic.snapshot()).toEqual(before);
  });

  it('pushes the later steps to their next free times, as one action', async () => {
    await clinic.book(scanner, await clinic.addPatient(), at('15:00', '16:00'));
    await act(0, 'move', { ...at('14:00', '15:00'), pushLater: true });
    expect(await starts()).toEqual(['08T14:00', '08T16:00', '09T09:00']);
    await clinic.manager.undo();
    expect(await starts()).toEqual(BOOKED);

    const { body } = await act(0, 'move', {
      ...at('16:00', '17:00', '2027-03-10'),
      pushLater: true,
    });
    expect([body.code, body.detail]).toEqual([
      'does-not-fit',
      jasmine.stringMatching(/^Step 3 finds no free time/),
    ]);
    expect(
      (await act(1, 'move', { ...at('12:00', '13:00'), pushLater: true }, scanner)).body.detail,
    ).toContain('Ask reception');
    expect(await starts()).toEqual(BOOKED);
  });

  it('refuses an undo that would break the order', async () => {
    await act(1, 'move', at('10:00', '11:00'), scanner);
    await act(2, 'move', at('13:00', '14:00'), doctor);
    expect((await scanner.tryUndo()).body.code).toBe('out-of-order');
  });

  it('closes the gap when a step is cancelled, or takes the later ones along', async () => {
    await act(1, 'cancel');
    expect((await doctor.get(`/appointments/${ids[2]}`)).chain).toEqual(
      jasmine.objectContaining({ step: 2, steps: 2, afterId: ids[0] }),
    );
    expect((await act(2, 'move', at('11:00', '12:00'))).body.code).toBe('out-of-order');
    await clinic.manager.undo();
    expect((await act(1, 'cancel', { later: true }, scanner)).status).toBe(403);
    await act(1, 'cancel', { later: true });
    expect(await starts()).toEqual(['08T09:00']);
    await clinic.manager.undo();
    expect(await starts()).toEqual(BOOKED);
  });

  it('is proposed in order on a sick day, pushing where it must', async () => {
    const absence = { resourceId: lab.id, start: MONDAY, end: TUESDAY };
    const [{ proposal }] = (await clinic.manager.post('/rebookings/preview', absence)).items;
    expect([proposal.start.slice(8, 16), proposal.pushLater]).toEqual(['09T09:00', true]);
    await clinic.manager.post('/blocks', {
      ...absence,
      title: 'Broken',
      decisions: [{ appointmentId: ids[0], to: proposal }],
    });
    expect(await starts()).toEqual(['09T09:00', '09T10:00', '09T14:00']);
    await clinic.manager.undo();

    const closure = { start: MONDAY, end: TUESDAY };
    const decisions = (await clinic.manager.post('/rebookings/preview', closure)).items.map(
      (item) => ({ appointmentId: item.appointment.id, to: item.proposal }),
    );
    await clinic.manager.post('/blocks', { ...closure, title: 'Closed', decisions });
    expect(await starts()).toEqual(['09T09:00', '09T10:00', '09T14:00']);
  });

  it('is booked on a sick day at the very times that were proposed or chosen', async () => {
    await act(2, 'move', { resourceId: lab.id, ...at('14:00', '15:00') });
    const absence = { resourceId: lab.id, start: MONDAY, end: TUESDAY };
    const [first, last] = (await clinic.manager.post('/rebookings/preview', absence)).items;
    expect(last.proposal.start.slice(8, 16)).toBe('09T14:00');
    const decide = (to) =>
      clinic.manager.outcome('POST', '/rebookings', {
        decisions: [
          { appointmentId: ids[0], to: first.proposal },
          { appointmentId: ids[2], to },
        ],
      });
    expect(
      await decide({ resourceId: lab.id, ...at('11:00', '12:00', TUESDAY), pushLater: true }),
    ).toBe('409 out-of-order');
    expect(await decide(last.proposal)).toBe('200');
    expect(await starts()).toEqual(['09T09:00', '09T10:00', '09T14:00']);
  });

  it('is proposed only with pushes that whoever asks can make', async () => {
    const absence = { resourceId: scanner.id, start: MONDAY, end: TUESDAY };
    expect((await scanner.post('/rebookings/preview', absence)).items[0].options).toEqual([]);

    await act(1, 'move', { resourceId: lab.id, ...at('11:00', '12:00') });
    const [{ proposal }] = (
      await clinic.manager.post('/rebookings/preview', { ...absence, resourceId: lab.id })
    ).items;
    await clinic.manager.post('/rebookings', {
      decisions: [{ appointmentId: ids[0], to: proposal }],
    });
    expect(await starts()).toEqual(['09T09:00', '09T10:00', '09T14:00']);
  });

  it('takes a new step in place of a cancelled one', async () => {
    await act(1, 'cancel', {}, patient);
    const add = (span, afterId) =>
      clinic.manager.outcome('POST', `/plans/${plan.id}/steps`, {
        resourceId: scanner.id,
        ...span,
        afterId,
      });
    expect(await add(at('12:00', '13:00'), ids[0])).toBe('409 out-of-order');
    expect(await add(at('10:00', '11:00'), ids[1])).toBe('422 invalid-input');
    expect(await add(at('10:00', '11:00'), ids[0])).toBe('201');
    expect(await add(at('08:00', '09:00'), null)).toBe('201');
    expect(await starts()).toEqual(['08T08:00', '08T09:00', '08T10:00', '08T14:00']);
  });

  it('is offered nothing earlier than its order allows', async () => {
    await patient.post('/waitlist', { patientId: patient.id, appointmentId: ids[2] });
    await doctor.post('/slots', { resourceId: doctor.id, ...at('13:00', '14:00') });
    expect(await clinic.manager.list('/waitlist/offers')).toEqual([]);
  });

  it('names the step that is a cycle, another patient’s, or too early', async () => {
    const foreign = await clinic.book(doctor, await clinic.addPatient(), at('16:00', '17:00'));
    const before = await clinic.snapshot();
    const refusal = async (step) =>
      (await clinic.manager.send('POST', `/plans/${plan.id}/steps`, step)).body.detail;
    expect(await refusal({ appointmentId: ids[0] })).toBe(
      'Step 4: It is a step already, and cannot come after itself.',
    );
    expect(await refusal({ appointmentId: foreign.id })).toBe(
      'Step 4: It is another patient’s appointment.',
    );
    expect(await refusal({ resourceId: lab.id, ...at('12:00', '13:00') })).toMatch(
      /^Step 4 .* must come after step 3/,
    );
    expect(await clinic.snapshot()).toEqual(before);
  });

  it('shows all its steps, and no notes, to its patient and its doctors alone', async () => {
    await doctor.must('PATCH', `/plans/${plan.id}`, { name: 'Knee', color: '#112233' });
    await doctor.post(`/plans/${plan.id}/steps`, {
      resourceId: lab.id,
      ...at('09:00', '10:00', TUESDAY),
    });
    expect((await scanner.get(`/appointments/${ids[1]}`)).chain).toEqual(
      jasmine.objectContaining({ name: 'Knee', color: '#112233', steps: 4 }),
    );
    await doctor.undo();
    for (const who of [doctor, patient]) {
      const plans = await who.list('/plans');
      expect(plans.map(({ steps }) => steps.length)).toEqual([3]);
      expect(JSON.stringify(plans)).not.toContain('Private');
    }
    for (const who of [await clinic.addDoctor(), await clinic.addPatient()]) {
      expect([await who.outcome('GET', `/plans/${plan.id}`), await who.list('/plans')]).toEqual([
        '404 not-found',
        [],
      ]);
    }
  });

  describe('from a template', () => {
    const search = async (steps, more = {}) => {
      const { id } = await clinic.manager.post('/plan-templates', { name: 'Usual', steps });
      return (
        await clinic.manager.send('POST', `/plan-templates/${id}/search`, {
          patientId: patient.id,
          ...more,
        })
      ).body;
    };

    it('prefers one trip to an earlier start, keeps clear of the patient’s visits, and books all or none', async () => {
      const steps = [
        { resourceId: lab.id, minutes: 60 },
        { resourceId: scanner.id, minutes: 120 },
        { minutes: 60, waitMinutes: 30 },
      ];
      const found = await search(steps);
      expect([found.trips, ...found.steps.map(({ start }) => start.slice(8, 16))]).toEqual([
        1,
        '09T10:00',
        '09T11:00',
        '09T14:00',
      ]);

      await clinic.book(
        { id: found.steps[2].resourceId },
        await clinic.addPatient(),
        at('14:00', '15:00', TUESDAY),
      );
      const before = await clinic.snapshot();
      expect((await clinic.manager.send('POST', '/plans', found)).body.detail).toMatch(
        /^Step 3: That time is taken/,
      );
      expect(await clinic.snapshot()).toEqual(before);
      expect((await clinic.manager.post('/plans', await search(steps))).steps).toHaveSize(3);
    });

    it('names the step that does not fit within the horizon', async () => {
      const steps = [
        { resourceId: lab.id, minutes: 60 },
        { resourceId: scanner.id, minutes: 60, waitMinutes: 1_440 },
      ];
      expect((await search(steps)).trips).toBe(2);
      await clinic.configure({ horizonDays: 7 });
      expect((await search(steps)).detail).toBe(
        'Step 2 (Dr Scan) finds no free time within the booking horizon of 7 days.',
      );
    });
  });
});
