import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';
import { sampleWaits } from './waits.js';

describeClinic('The report', (clinic) => {
  const report = (from = MONDAY, to = TUESDAY) =>
    clinic.manager.list(`/reports/weeks?from=${from}&to=${to}`);

  it('counts a doctor’s week, leaving out blocked time, declined requests and undone bookings', async () => {
    const doctor = await clinic.addDoctor();
    const patient = await clinic.addPatient();
    const slots = await clinic.fillMonday(doctor);
    const book = ({ start, end }) =>
      doctor.post('/appointments', { resourceId: doctor.id, patientId: patient.id, start, end });
    const visits = [
      await book(slots[0]),
      await book(slots[1]),
      await book(slots[2]),
      await book(slots[3]),
      await book(slots[4]),
    ];
    await book(slots[5]);
    await doctor.undo();
    await doctor.post(`/appointments/${(await patient.request(slots[5])).id}/decline`);
    await doctor.post('/blocks', {
      resourceId: doctor.id,
      title: 'Meeting',
      ...at('16:00', '18:00'),
    });

    clinic.setTime('2027-03-20T09:00');
    for (const [index, verb] of ['complete', 'complete', 'arrive', 'no-show', 'cancel'].entries()) {
      await doctor.post(`/appointments/${visits[index].id}/${verb}`);
    }
    expect(await report()).toEqual([
      {
        ...{
          resourceId: doctor.id,
          week: MONDAY,
          offeredMinutes: 360,
          bookedMinutes: 240,
          utilisation: 4 / 6,
        },
        ...{
          appointments: 5,
          attended: 3,
          noShows: 1,
          noShowRate: 1 / 4,
          cancelled: 1,
          refilled: 0,
          cancellationRate: 1 / 5,
          thirdNextDays: null,
        },
      },
    ]);
  });

  it('averages the daily measures of the third next free slot, and follows the first day of the week', async () => {
    const doctor = await clinic.addDoctor({
      shifts: [{ weekdays: [1, 3, 5, 7], start: '09:00', end: '10:00' }],
    });
    await doctor.post('/slots/generate', {
      resourceIds: [doctor.id],
      from: MONDAY,
      to: '2027-03-22',
    });
    expect((await report())[0].thirdNextDays).toBe(4);

    // Friday is third from early on Monday, and Sunday from Tuesday.
    for (const time of [`${MONDAY}T00:30`, `${MONDAY}T23:00`, `${TUESDAY}T00:30`]) {
      clinic.setTime(time);
      await sampleWaits(clinic.context);
    }
    expect((await report())[0].thirdNextDays).toBe(4.5);

    await clinic.configure({ weekStart: 7 });
    expect(
      (await report(MONDAY, '2027-03-15')).map(({ week, offeredMinutes }) => [
        week,
        offeredMinutes,
      ]),
    ).toEqual([
      ['2027-03-07', 180],
      ['2027-03-14', 240],
    ]);
  });
});
