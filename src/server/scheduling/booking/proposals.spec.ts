import { outcomeOf } from '../../testing/caller.js';
import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('Another time, proposed with a decline', (clinic) => {
  const LATER = at('11:00', '12:00');
  let doctor, anna, ben, slots, request;
  const path = (verb) => `/appointments/${request.id}/${verb}`;
  const propose = (proposal: object = LATER) =>
    doctor.post(path('decline'), { reason: 'In theatre', proposal });
  const accept = (by = anna) => by.outcome('POST', path('accept-proposal'));
  const current = () => clinic.manager.get(`/appointments/${request.id}`);
  const subjects = async () => (await clinic.afterDelay()).map(({ subject }) => subject);

  beforeEach(async () => {
    doctor = await clinic.addDoctor();
    [anna, ben] = [await clinic.addPatient('Anna Sample'), await clinic.addPatient('Ben Sample')];
    slots = await clinic.fillMonday(doctor);
    request = await anna.request(slots[0], { reason: 'A cough' });
    await clinic.afterDelay();
  });

  it('goes in the one message, whose link takes it in one step', async () => {
    await propose();
    const [mail, ...more] = await clinic.afterDelay();
    expect(more).toEqual([]);
    expect(mail.subject).toBe('Your request was declined: Monday 8 March, 9:00 am');
    expect(mail.body).toContain(
      'We can offer this time instead:\nWhen: Monday 8 March, 11:00 am\nWith: Dr Example',
    );
    expect(mail.body).toContain('It is not held for you');

    expect(await accept(clinic.follow(mail))).toBe('200');
    expect(await current()).toEqual(
      jasmine.objectContaining({
        status: 'confirmed',
        start: slots[2].start,
        reason: 'A cough',
        statusReason: '',
        proposal: null,
      }),
    );
    expect(await subjects()).toEqual(['Your appointment is confirmed: Monday 8 March, 11:00 am']);
    expect(await accept(clinic.follow(mail))).toBe('409 offer-closed');
  });

  it('can be turned down, which sends nothing', async () => {
    await propose();
    await clinic.afterDelay();
    expect((await anna.post(path('decline-proposal'))).proposal).toBeNull();
    expect(await subjects()).toEqual([]);
    expect(await accept()).toBe('409 offer-closed');
    await anna.undo();
    expect(await accept()).toBe('200');
  });

  it('is refused, with the decline, unless the patient could take it', async () => {
    await ben.request(slots[3]);
    const colleague = await clinic.addDoctor({ name: 'Dr Other' });
    await clinic.book(colleague, anna, { start: slots[4].start, end: slots[4].end });
    const before = await current();
    for (const proposal of [
      slots[0],
      slots[3],
      slots[4],
      at('21:00', '22:00'),
      at('09:00', '10:00', '2027-02-01'),
    ]) {
      const answer = await doctor.send('POST', path('decline'), { proposal });
      expect(answer.status).withContext(proposal.start).toBeGreaterThanOrEqual(400);
      expect(Object.keys(answer.body.errors)).toEqual(['proposal']);
    }
    expect(await current()).toEqual(before);
  });

  it('holds nothing, and never books a time twice', async () => {
    await propose();
    const outcomes = await Promise.all([
      accept(),
      ben.outcome('POST', `/slots/${slots[2].id}/request`, { patientId: ben.id }),
    ]);
    expect(outcomes.filter((outcome) => outcome === '409 slot-taken').length).toBe(1);
    expect((await clinic.manager.list('/appointments?status=waiting,confirmed')).length).toBe(1);
  });

  it('cannot be taken once its time is blocked, off offer or booked', async () => {
    await propose();
    const spoilers = [
      () => clinic.manager.post('/blocks', { resourceId: doctor.id, title: 'Away', ...LATER }),
      () => clinic.manager.must('DELETE', `/slots/${slots[2].id}`),
      () => clinic.book(doctor, ben, LATER),
    ];
    for (const spoil of spoilers) {
      await spoil();
      expect(await accept()).toBe('409 slot-taken');
      await clinic.manager.undo();
    }
    expect(await accept()).toBe('200');
  });

  it('may be a colleague’s, and beyond what patients can book by themselves', async () => {
    const colleague = await clinic.addDoctor({ name: 'Dr Other' });
    await clinic.fillMonday(colleague);
    const { proposal } = await propose({ ...LATER, resourceId: colleague.id });
    expect(proposal.resourceName).toBe('Dr Other');
    await clinic.configure({ horizonDays: 2 });
    expect(await accept()).toBe('200');
    expect((await current()).resourceId).toBe(colleague.id);
  });

  it('outlives the time that was asked for, with its link, and ends at its own start', async () => {
    const friday = '2027-03-12';
    await clinic.manager.post('/slots/generate', {
      resourceIds: [doctor.id],
      from: friday,
      to: '2027-03-13',
    });
    await propose(at('11:00', '12:00', friday));
    const link = clinic.follow((await clinic.afterDelay())[0]);
    clinic.setTime(`${friday}T10:59`);
    expect((await link.get('/link')).appointment.proposal.start).toContain(`${friday}T11:00`);
    clinic.setTime(`${friday}T11:00`);
    expect((await link.get('/link')).appointment.proposal).toBeNull();
    expect(await accept(link)).toBe('409 offer-closed');
  });

  it('goes with an undo of the decline, and a new one is told', async () => {
    await propose();
    await clinic.afterDelay();
    await doctor.undo();
    expect(await accept()).toBe('409 offer-closed');
    await propose(slots[3]);
    const [mail] = await clinic.afterDelay();
    expect(mail.body).toContain(
      `When: Monday 8 March, ${slots[3].start.slice(11, 13) % 12 || 12}:00 pm`,
    );
  });

  it('comes back when the patient undoes taking it, and the doctor cannot undo over them', async () => {
    await propose();
    await accept();
    expect(outcomeOf(await doctor.tryUndo())).toBe('409 changed-since');
    await anna.undo();
    expect(await current()).toEqual(
      jasmine.objectContaining({ status: 'declined', start: slots[0].start }),
    );
    await anna.redo();
    expect((await current()).start).toBe(slots[2].start);
  });

  it('gives the declined time to the waitlist, and ends the patient’s own wait', async () => {
    for (const slot of slots.slice(1).filter((one) => one !== slots[2]))
      await clinic.manager.must('DELETE', `/slots/${slot.id}`);
    const wish = { resourceId: doctor.id, from: MONDAY, to: TUESDAY };
    await ben.post('/waitlist', { ...wish, patientId: ben.id, timeTo: '10:00' });
    await anna.post('/waitlist', { ...wish, patientId: anna.id, timeFrom: '14:00' });
    await propose();
    await clinic.afterDelay();
    expect((await ben.list('/waitlist/offers')).map(({ start }) => start)).toEqual([
      slots[0].start,
    ]);
    await accept();
    expect(await anna.list('/waitlist')).toEqual([]);
  });

  it('is on the call to a patient without an address, for reception to take', async () => {
    const cy = await clinic.manager.post('/patients', { name: 'Cy Sample', phone: '030 5550100' });
    request = await clinic.manager.post(`/slots/${slots[1].id}/request`, { patientId: cy.id });
    const calls = async () => {
      await clinic.afterDelay();
      return (await clinic.manager.list('/calls')).filter(({ patientId }) => patientId === cy.id);
    };
    await propose();
    expect(
      (await calls()).map(({ kind, appointmentId, proposal }) => [
        kind,
        appointmentId,
        proposal.start,
      ]),
    ).toEqual([['declined', request.id, slots[2].start]]);
    expect(await accept(await clinic.addStaff('reception'))).toBe('200');
    expect(await calls()).toEqual([]);
  });

  it('follows a merge, and ends with an erasure', async () => {
    await propose();
    const kept = await clinic.manager.post('/patients', { name: 'Anna Sample' });
    await clinic.manager.post(`/patients/${kept.id}/merge`, { duplicateId: anna.id });
    expect((await anna.post(path('accept-proposal'))).patientId).toBe(kept.id);
    await anna.undo();
    await clinic.manager.post(`/patients/${kept.id}/erase`, {});
    expect((await current()).proposal).toBeNull();
    expect(await accept(clinic.manager)).toBe('409 offer-closed');
  });
});
