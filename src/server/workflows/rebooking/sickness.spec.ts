import { HOSTS } from '../../app/demo/cast.js';
import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('When a doctor is off sick', (clinic) => {
  let sick, well, desk, sickDay;
  const preview = async () => (await desk.post('/rebookings/preview', sickDay)).items;
  const proposed = (items) =>
    items.map(({ appointment, proposal }) => ({ appointmentId: appointment.id, to: proposal }));
  const book = async (start: string, details = {}, more = {}) => {
    const patient = await desk.post('/patients', { name: `Patient ${start}`, ...details });
    return clinic.book(sick, patient, at(start, start.replace(':00', ':30')), more);
  };
  const label = async () => (await desk.list('/history'))[0].label;

  beforeEach(async () => {
    await clinic.configure({ country: 'GB' });
    sick = await clinic.addDoctor({ name: 'Dr Ash' });
    well = await clinic.addDoctor({ name: 'Dr Birch' });
    desk = await clinic.signIn('reception', HOSTS.reception.email);
    sickDay = {
      resourceId: sick.id,
      start: MONDAY,
      end: TUESDAY,
      title: 'Absent',
      note: 'Off sick',
    };
    await clinic.fillMonday(well);
    clinic.setTime(`${MONDAY}T07:50`);
  });

  it('reception blocks the day and moves everyone, under a label that says so, and can undo it', async () => {
    const visits = [await book('09:00'), await book('10:00'), await book('11:00')];
    const decisions = proposed(await preview());
    decisions[2].to = null;
    await desk.post('/blocks', { ...sickDay, decisions });
    const said = 'Move 2 patients, cancel 1 appointment and add a block for Dr Ash, 8 Mar';
    expect(await label()).toBe(said);

    await desk.undo();
    expect(await desk.list(`/appointments?resourceId=${sick.id}&status=confirmed`)).toHaveSize(
      visits.length,
    );
    expect(await desk.list(`/blocks?from=${MONDAY}&to=${TUESDAY}`)).toEqual([]);
    await desk.redo();
    expect(await desk.list(`/appointments?resourceId=${well.id}`)).toHaveSize(2);
    expect(await label()).toBe(said);
  });

  it('the label names no patients if none was moved', async () => {
    await book('09:00');
    await desk.post('/blocks', sickDay);
    expect(await label()).toBe('Add a block for Dr Ash, 8 Mar');
  });

  it('those whom the preview calls unreachable are exactly those who then need a call', async () => {
    await book('09:00', { email: 'mail@patient.example' });
    await book('10:00', { phone: '07700 900123', smsConsent: true });
    await book('11:00', { phone: '07700 900124', otherPhone: '01632 960124' });
    await book('12:00');
    await clinic.afterDelay();

    const items = await preview();
    expect(items.map(({ unreachable }) => unreachable)).toEqual([
      null,
      null,
      'no-consent',
      'no-mobile',
    ]);
    await desk.post('/blocks', { ...sickDay, decisions: proposed(items) });
    const messages = await clinic.afterDelay();
    expect(
      (await desk.list('/calls')).map(({ patientName, phones }) => [patientName, phones]),
    ).toEqual([
      ['Patient 11:00', ['07700 900124', '01632 960124']],
      ['Patient 12:00', []],
    ]);
    expect(items.slice(2).map(({ phones }) => phones)).toEqual([
      ['07700 900124', '01632 960124'],
      [],
    ]);
    expect(messages.map(({ recipient }) => recipient)).toEqual(['mail@patient.example']);
    expect(JSON.stringify(messages)).not.toMatch(/sick|absent/i);
  });

  it('an address or a consent is of no use on a channel that the clinic lacks', async () => {
    await book('09:00', { email: 'mail@patient.example' });
    await book('10:00', { phone: '07700 900123', smsConsent: true });
    Object.assign(clinic.context, { sendsMail: false, sendsSms: false });
    expect((await preview()).map(({ unreachable }) => unreachable)).toEqual([
      'no-mail-server',
      'no-address',
    ]);
  });

  it('a colleague sees only that they are busy', async () => {
    const { id } = await desk.post('/blocks', sickDay);
    expect(await well.get(`/blocks/${id}`)).toEqual(
      jasmine.objectContaining({ title: 'Busy', note: '' }),
    );
  });

  it('reception closes no clinic or site, and neither reads nor removes a private entry', async () => {
    const closure = { start: MONDAY, end: TUESDAY, title: 'Closed' };
    const { id: closureId } = await clinic.manager.post('/blocks', closure);
    const { id } = await sick.post('/blocks', { ...sickDay, title: 'Secret', private: true });
    expect([
      await desk.outcome('POST', '/blocks', closure),
      await desk.outcome('POST', '/blocks', { ...closure, siteId: 'main' }),
      await desk.outcome('DELETE', `/blocks/${closureId}`),
      await desk.outcome('PATCH', `/blocks/${id}`, { private: false }),
      await desk.outcome('DELETE', `/blocks/${id}`),
    ]).toEqual(Array(5).fill('403 forbidden'));
    expect(await desk.get(`/blocks/${id}`)).toEqual(
      jasmine.objectContaining({ title: 'Busy', note: '', editable: false }),
    );
  });

  it('a colleague’s earlier time that day is an option, but not the proposal', async () => {
    await book('20:00');
    clinic.setTime(`${MONDAY}T09:30`);
    const [{ appointment, proposal, options }] = await preview();
    const ahead = (await clinic.slotsOf(well)).slice(1).map(({ start }) => start);
    expect([proposal, options.map(({ start }) => start)]).toEqual([null, ahead.toReversed()]);
    const decisions = [{ appointmentId: appointment.id, to: options[0] }];
    expect((await desk.post('/blocks', { ...sickDay, decisions })).affected).toEqual([]);
  });

  it('a patient stays at their site if it has a time that day, and the list takes a site', async () => {
    const { id: siteId } = await clinic.manager.post('/sites', {
      name: 'Riverside',
      address: '2 River Walk',
    });
    const shifts = [{ weekdays: [1], start: '15:00', end: '16:00', siteId }];
    const atRiverside = await clinic.addDoctor({ shifts });
    await clinic.fillMonday(atRiverside);
    await book('09:00');
    const visit = await book('10:00', {}, { siteId });
    await desk.post('/blocks', sickDay);

    expect(await desk.list('/rebookings')).toHaveSize(2);
    expect((await desk.list(`/rebookings?siteId=${siteId}`)).map(({ id }) => id)).toEqual([
      visit.id,
    ]);
    const items = await desk.list(`/rebookings/proposals?siteId=${siteId}`);
    expect(items.map(({ proposal }) => proposal.resourceId)).toEqual([atRiverside.id]);
  });
});
