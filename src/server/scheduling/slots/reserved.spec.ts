import { clockOf } from '../../../contract/wall-clock.js';
import {
  addPatients,
  addRiverside,
  addType,
  addWorking,
  offeredTo,
} from '../../testing/practice.js';
import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('Reserved slots', (clinic) => {
  let doctor, phone, anna, ben;
  const part = (start, end, rules = {}) => ({ weekdays: [1], start, end, ...rules });
  const request = (slot, more = {}) =>
    anna.outcome('POST', `/slots/${slot.id}/request`, { patientId: anna.id, ...more });
  const monday = async (query = '') =>
    (
      await anna.list(
        `/availability/days?resourceId=${doctor.id}&from=${MONDAY}&to=${TUESDAY}&${query}`,
      )
    )[0];
  const setRules = (from, to, rules, who = clinic.manager) =>
    who.send('POST', '/slots/rules', {
      resourceIds: [doctor.id],
      from: `${MONDAY}T${from}`,
      to: `${MONDAY}T${to}`,
      ...rules,
    });

  beforeEach(async () => {
    phone = await addType(clinic, { name: 'Phone call', mode: 'phone' });
    doctor = await addWorking(clinic, [
      part('10:00', '11:00'),
      part('11:00', '11:30', { label: 'Urgent', release: { daysBefore: 0, at: '08:00' } }),
      part('11:30', '12:00', { visitTypeIds: [phone.id] }),
      part('12:00', '12:30', { online: false }),
    ]);
    [anna, ben] = await addPatients(clinic, 2);
  });

  it('are kept from patients, under the whole of a long visit too', async () => {
    expect(await offeredTo(anna, doctor)).toEqual(['10:00', '10:30']);
    expect(await offeredTo(anna, doctor, `visitTypeId=${phone.id}`)).toEqual([
      '10:00',
      '10:30',
      '11:30',
    ]);
    for (const slot of doctor.slots.slice(2)) expect(await request(slot)).toBe('409 not-offered');

    const long = await addType(clinic, { minutes: 60 });
    expect(await offeredTo(anna, doctor, `visitTypeId=${long.id}`)).toEqual(['10:00']);
    expect(await request(doctor.slots[1], { visitTypeId: long.id })).toBe('409 slot-taken');
    expect(await request(doctor.slots[3], { visitTypeId: phone.id })).toBe('201');
  });

  it('do not bind staff, though a proposal leaves the urgent ones alone', async () => {
    expect(await offeredTo(clinic.manager, doctor, 'forStaff=true')).toEqual([
      '10:00',
      '10:30',
      '11:00',
      '12:00',
    ]);
    await clinic.book(doctor, anna, at('10:00', '10:30'));
    const { items } = await clinic.manager.post('/rebookings/preview', {
      resourceId: doctor.id,
      ...at('10:00', '11:00'),
    });
    expect(items[0].options.map(({ start }) => clockOf(start))).toEqual(['12:00']);
    for (const { id } of doctor.slots.slice(2))
      expect(
        await clinic.manager.outcome('POST', `/slots/${id}/request`, { patientId: ben.id }),
      ).toBe('201');
  });

  it('say when they open, and do at that minute', async () => {
    expect(await monday()).toEqual({
      date: MONDAY,
      free: 2,
      state: 'free',
      opensAt: `${MONDAY}T08:00:00+01:00`,
    });
    expect((await monday('minutes=120')).opensAt).toBeUndefined();
    clinic.setTime(`${MONDAY}T07:59:59`);
    expect(await offeredTo(clinic.visitor, doctor)).not.toContain('11:00');
    clinic.setTime(`${MONDAY}T08:00`);
    expect(await monday()).toEqual({ date: MONDAY, free: 3, state: 'free' });
    expect(await request(doctor.slots[2])).toBe('201');
  });

  it('give the waitlist its turn at the release, once, and wake open pages', async () => {
    await anna.post('/waitlist', { patientId: anna.id, from: `${MONDAY}T11:00`, to: TUESDAY });
    const visit = await clinic.book(doctor, ben, at('11:00', '11:30'));
    await clinic.afterDelay();
    await doctor.post(`/appointments/${visit.id}/cancel`);
    await clinic.sentAt(`${MONDAY}T07:59`);
    expect(await clinic.manager.list('/waitlist/offers')).toEqual([]);

    const hints = [];
    clinic.context.feed.listen(({ calendars }) => hints.push(calendars));
    await clinic.sentAt(`${MONDAY}T08:00`);
    await clinic.sendMail();
    expect(hints).toEqual([[{ resourceId: doctor.id, from: MONDAY, to: TUESDAY }]]);
    expect(await clinic.manager.list('/waitlist/offers')).toEqual([
      jasmine.objectContaining({ patientId: anna.id, slotId: doctor.slots[2].id }),
    ]);
  });

  it('wake open pages when nobody waits, and write nothing to the journal', async () => {
    const entries = async () => (await clinic.snapshot())['journal'];
    const [before, hints] = [await entries(), []];
    clinic.context.feed.listen((hint) => hints.push(hint));
    await clinic.sentAt(`${MONDAY}T08:00`);
    expect(hints).toHaveSize(1);
    expect(await entries()).toEqual(before);
  });

  it('keep the clock time of their release across a clock change, a move and a new zone', async () => {
    const release = { daysBefore: 2, at: '08:00' };
    const slot = await doctor.post('/slots', {
      resourceId: doctor.id,
      ...at('09:00', '09:30', '2027-03-29'),
      release,
    });
    expect(slot.opensAt).toBe('2027-03-27T08:00:00+01:00');
    expect(
      (await doctor.post(`/slots/${slot.id}/move`, at('09:00', '09:30', '2027-03-30'))).opensAt,
    ).toBe('2027-03-28T08:00:00+02:00');
    await clinic.manager.post('/clinic/time-zone', {
      timeZone: 'Europe/London',
      keep: 'clock-times',
    });
    expect((await clinic.slotsOf(doctor))[2].opensAt).toBe(`${MONDAY}T08:00:00+00:00`);
  });

  it('take new rules on a range, booked or not, which an undo takes back and new hours respect', async () => {
    await anna.request(doctor.slots[0]);
    const labels = async () => (await clinic.slotsOf(doctor)).map(({ label }) => label);
    expect((await setRules('10:00', '11:30', { label: 'Duty', dryRun: true })).body).toEqual({
      changed: 3,
    });
    expect(await labels()).toEqual(['', '', 'Urgent', '', '']);
    await setRules('10:00', '11:30', { label: 'Duty', release: null }, doctor);
    expect(await offeredTo(ben, doctor)).toEqual(['10:30', '11:00']);

    await clinic.manager.must('PATCH', `/resources/${doctor.id}`, {
      shifts: [part('10:00', '12:30', { label: 'New' })],
      redoSlots: true,
    });
    expect(await labels()).toEqual(['Duty', 'Duty', 'Duty', 'New', 'New']);
    await doctor.undo();
    expect(await labels()).toEqual(['', '', 'Urgent', 'New', 'New']);
    const { id: siteId } = await addRiverside(clinic);
    expect((await setRules('10:00', '11:00', { siteId })).body.errors).toEqual({
      siteId: jasmine.stringContaining('Mon 8 Mar'),
    });
  });

  it('go to the waitlist when their rules are lifted, and are taken off offer when they come back', async () => {
    await anna.post('/waitlist', { patientId: anna.id, from: `${MONDAY}T12:00`, to: TUESDAY });
    await setRules('12:00', '12:30', { online: true });
    expect(await clinic.manager.list('/waitlist/offers')).toHaveSize(1);
    await setRules('12:00', '12:30', { online: false });
    expect(await clinic.manager.list('/waitlist/offers')).toEqual([]);
  });

  it('can be added as an extra shift, which new hours leave alone', async () => {
    const extra = {
      resourceId: doctor.id,
      ...at('18:00', '19:00'),
      slotMinutes: 20,
      label: 'Late',
    };
    expect(await doctor.post('/slots/extra-shift', extra)).toEqual({ created: 3, skipped: 0 });
    expect(await doctor.outcome('POST', '/slots/extra-shift', extra)).toBe('409 overlap');
    await clinic.manager.must('PATCH', `/resources/${doctor.id}`, { shifts: [], redoSlots: true });
    expect(await offeredTo(anna, doctor)).toEqual(['18:00', '18:20', '18:40']);
    await doctor.undo();
    expect(await clinic.slotsOf(doctor)).toEqual([]);
  });
});
