import { outcomeOf } from '../../testing/caller.js';
import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('One account', (clinic) => {
  const PHONE = '01632 960000';
  let doctor, patient, slots;
  const request = (slot, patientId = patient.id, headers = {}) =>
    patient.send('POST', `/slots/${slot.id}/request`, { patientId }, headers);
  const wait = (who, patientId = who.id) =>
    who.post('/waitlist', { patientId, from: MONDAY, to: TUESDAY });
  const offered = async () =>
    (await clinic.manager.list('/waitlist/offers')).map(({ patientId }) => patientId);

  beforeEach(async () => {
    await clinic.configure({ phone: PHONE });
    [doctor, patient] = [await clinic.addDoctor({ slotMinutes: 10 }), await clinic.addPatient()];
    slots = await clinic.fillMonday(doctor);
  });

  it('gets 20 visits and 12 people, however fast it asks, and is then given the number to call', async () => {
    await clinic.configure({ autoConfirm: true });
    const people = await Promise.all(
      Array.from({ length: 15 }, () => patient.send('POST', '/patients', { name: 'Kin Sample' })),
    );
    const family = await patient.list('/patients');
    const visits = await Promise.all(
      slots.slice(0, 25).map((slot, index) => request(slot, family[index % 12].id)),
    );
    expect([family.length, (await patient.list('/appointments')).length]).toEqual([12, 20]);
    expect(
      [...people, ...visits]
        .filter(({ status }) => status >= 300)
        .map(({ body }) => [body.code, body.detail.includes(PHONE)]),
    ).toEqual([
      ...Array(4).fill(['too-many-people', true]),
      ...Array(5).fill(['too-many-upcoming', true]),
    ]);
    for (const language of ['es', 'de']) {
      const headers = { 'accept-language': language };
      for (const { body } of [
        await request(slots[30], patient.id, headers),
        await patient.send('POST', '/patients', { name: 'Kin' }, headers),
      ])
        expect(body.detail).toMatch(`^(Ya|Su|Sie|Ihr) .*${PHONE}`);
    }
    const { id } = await clinic.manager.post('/patients', { name: 'Linked Sample' });
    await clinic.manager.post(`/patients/${id}/link`, { email: patient.email });
    expect(await patient.list('/patients')).toHaveSize(13);
  });

  it('may always have as many visits as open requests', async () => {
    await clinic.configure({ autoConfirm: true, maxUpcoming: 1, maxOpenRequests: 2 });
    expect(
      [await request(slots[0]), await request(slots[1]), await request(slots[2])].map(outcomeOf),
    ).toEqual(['201', '201', '409 too-many-upcoming']);
  });

  describe('at its limit', () => {
    let visit;
    beforeEach(async () => {
      await clinic.configure({ autoConfirm: true, maxUpcoming: 1, maxOpenRequests: 1 });
      const type = await clinic.manager.post('/visit-types', {
        name: 'Review',
        minutes: 10,
        followUp: '1d',
      });
      visit = await patient.request(slots[0], { visitTypeId: type.id });
    });

    it('is not held to what staff book, and has room again when a visit is over', async () => {
      const booked = await clinic.book(doctor, patient, at('16:00', '16:10'));
      await patient.post(`/appointments/${booked.id}/cancel`);
      await patient.undo();
      await patient.post(`/appointments/${visit.id}/reschedule`, { slotId: slots[1].id });
      clinic.setTime(`${MONDAY}T09:30`);
      expect(outcomeOf(await request(slots[20]))).toBe('201');
    });

    it('gets no more by an undo', async () => {
      await patient.post(`/appointments/${visit.id}/cancel`);
      const cancelling = (await patient.get('/history')).nextUndo;
      await patient.request(slots[1]);
      expect(await patient.outcome('POST', `/history/${cancelling.id}/undo`)).toBe(
        '409 too-many-upcoming',
      );
    });

    it('gets no more by the link in a message', async () => {
      const link = clinic.follow((await clinic.afterDelay()).find(({ calendar }) => calendar));
      expect(
        await link.outcome('POST', `/appointments/${visit.id}/follow-up`, { slotId: slots[5].id }),
      ).toBe('409 too-many-upcoming');
    });

    it('gets no more from the waitlist, unless reception accepts for it', async () => {
      await wait(patient);
      await clinic.manager.post('/slots', { resourceId: doctor.id, ...at('19:00', '19:10') });
      await clinic.afterDelay();
      const accept = `/waitlist/offers/${(await patient.list('/waitlist/offers'))[0].id}/accept`;
      expect([
        await patient.outcome('POST', accept),
        await clinic.manager.outcome('POST', accept),
      ]).toEqual(['409 too-many-upcoming', '200']);
    });
  });

  describe('is not offered a time that it gave up', () => {
    let child, visit;
    beforeEach(async () => {
      child = await patient.post('/patients', { name: 'Child Sample' });
      visit = await patient.request(slots[0]);
      await wait(patient, child.id);
    });

    for (const [how, giveUp] of Object.entries({
      cancelling: () => patient.post(`/appointments/${visit.id}/cancel`),
      moving: () => patient.post(`/appointments/${visit.id}/reschedule`, { slotId: slots[1].id }),
      'an undo': async () =>
        patient.post(`/history/${(await patient.list('/history')).at(-1).id}/undo`),
      'being declined': () => doctor.post(`/appointments/${visit.id}/decline`),
    })) {
      it(`by ${how}, even after the next in line has passed it on`, async () => {
        const other = await clinic.addPatient();
        await wait(other);
        await giveUp();
        expect(await offered()).toEqual([other.id]);
        await clinic.afterDelay();
        await other.post(
          `/waitlist/offers/${(await other.list('/waitlist/offers'))[0].id}/decline`,
        );
        expect(await offered()).toEqual([]);
      });
    }
  });
});
