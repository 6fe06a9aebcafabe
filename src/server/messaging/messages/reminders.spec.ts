import { at, describeClinic, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('Reminders', (clinic) => {
  const MONDAYS = 'A reminder of your appointment: Monday 8 March, 10:00 am';
  let doctor, patient, visit;
  const remindersAt = async (time) =>
    (await clinic.sentAt(time))
      .map(({ subject }) => subject)
      .filter((text) => text.includes('reminder'));

  beforeEach(async () => {
    [doctor, patient] = [await clinic.addDoctor(), await clinic.addPatient()];
    visit = await clinic.book(doctor, patient, at('10:00', '11:00'));
    await clinic.afterDelay();
  });

  it('go once, a day ahead, however often the worker runs or restarts', async () => {
    expect(await remindersAt('2027-03-07T09:59')).toEqual([]);
    clinic.setTime('2027-03-07T10:00');
    expect(
      (await Promise.all([clinic.sendMail(), clinic.sendMail()]))
        .flat()
        .map(({ subject }) => subject),
    ).toEqual([MONDAYS]);
    await clinic.restart();
    expect(await remindersAt('2027-03-07T10:01')).toEqual([]);
    await doctor.post(`/appointments/${visit.id}/move`, at('09:00', '10:00'));
    await doctor.undo();
    await clinic.afterDelay();
    expect(await remindersAt('2027-03-08T09:00')).toEqual([]);
  });

  it('do not go for a cancelled appointment, or one that is not confirmed', async () => {
    await clinic.configure({ requestExpiryHours: 720 });
    await doctor.post(`/appointments/${visit.id}/cancel`);
    await patient.request((await clinic.fillMonday(doctor))[0]);
    await clinic.afterDelay();
    expect(await remindersAt('2027-03-07T12:00')).toEqual([]);
  });

  it('wait while the visit lies under a block', async () => {
    await doctor.post('/blocks', { resourceId: doctor.id, ...at('08:00', '18:00'), title: 'Sick' });
    expect(await remindersAt('2027-03-07T10:00')).toEqual([]);
    await doctor.undo();
    expect(await remindersAt('2027-03-07T11:00')).toEqual([MONDAYS]);
  });

  it('follow a move to its new time, even after one has gone', async () => {
    expect(await remindersAt('2027-03-07T10:00')).toEqual([MONDAYS]);
    await doctor.post(`/appointments/${visit.id}/move`, at('15:00', '16:00', TUESDAY));
    await clinic.afterDelay();
    expect(await remindersAt('2027-03-08T14:59')).toEqual([]);
    expect(await remindersAt('2027-03-08T15:00')).toEqual([
      'A reminder of your appointment: Tuesday 9 March, 3:00 pm',
    ]);
  });

  it('never give away a move that is undone within the delay', async () => {
    clinic.setTime('2027-03-07T09:30');
    await doctor.post(`/appointments/${visit.id}/move`, at('09:00', '10:00'));
    expect(await clinic.sendMail()).toEqual([]);
    await doctor.undo();
    await clinic.afterDelay();
    expect(await remindersAt('2027-03-07T10:00')).toEqual([MONDAYS]);
  });

  it('go at each time that the clinic sets', async () => {
    await clinic.configure({ reminderHours: [2, 72] });
    const counts = [];
    for (const time of ['05T09:59', '05T10:00', '07T10:00', '08T08:00', '08T09:00'])
      counts.push((await remindersAt(`2027-03-${time}`)).length);
    expect(counts).toEqual([0, 1, 0, 1, 0]);
  });

  it('go late after downtime, as one, and only while the visit is ahead', async () => {
    await clinic.configure({ reminderHours: [48, 24, 2] });
    await clinic.book(doctor, patient, at('08:00', '09:45'));
    await clinic.afterDelay();
    expect(await remindersAt('2027-03-08T09:30')).toEqual([MONDAYS]);
    expect(await remindersAt('2027-03-08T09:45')).toEqual([]);
  });

  it('are left out for a booking that has only just been confirmed', async () => {
    await remindersAt('2027-03-07T20:00');
    await clinic.book(doctor, patient, at('12:00', '13:00'));
    expect(await clinic.afterDelay()).toHaveSize(1);
    expect(await remindersAt('2027-03-08T11:00')).toEqual([]);
  });
});
