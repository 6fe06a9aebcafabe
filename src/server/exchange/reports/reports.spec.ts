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
          cancelledByPatient: 0,
          cancelledByClinic: 0,
          refilled: 0,
          squeezeIns: 0,
          cancellationRate: 1 / 5,
          thirdNextDays: null,
        },
      },
    ]);
  });

  describe('of a practice with a rota', () => {
    const morning = { weekdays: [1], start: '09:00', end: '11:00' };
    const addDoctor = async (...shifts) => {
      const doctor = await clinic.addDoctor({ shifts });
      await clinic.fillMonday(doctor);
      return doctor;
    };
    const book = async (doctor, span, more = {}) =>
      clinic.book(doctor, await clinic.addPatient(), span, more);
    const figures = async ({ id }, filter = '') =>
      (
        await clinic.manager.list(
          `/reports/weeks?from=${MONDAY}&to=${TUESDAY}&resourceId=${id}${filter}`,
        )
      ).flatMap((row) => [row.offeredMinutes, row.bookedMinutes, row.appointments, row.squeezeIns]);

    it('counts each place of a group, and under a block only those that are booked', async () => {
      const nurse = await addDoctor({ ...morning, places: 4 });
      for (let count = 0; count < 3; count++) await book(nurse, at('09:00', '10:00'));
      expect(await figures(nurse)).toEqual([480, 180, 3, 0]);
      await clinic.manager.post('/blocks', {
        resourceId: nurse.id,
        title: 'Ill',
        ...at('09:00', '10:00'),
      });
      expect(await figures(nurse)).toEqual([420, 180, 3, 0]);
    });

    it('counts a squeeze-in as a visit, but its time only once', async () => {
      const doctor = await addDoctor(morning);
      await book(doctor, at('09:00', '10:00'));
      const extra = await book(doctor, at('09:30', '10:00'), { squeezeIn: true });
      expect(await figures(doctor)).toEqual([120, 60, 2, 1]);
      await doctor.post(`/appointments/${extra.id}/cancel`);
      expect(await figures(doctor)).toEqual([120, 60, 2, 0]);
    });

    it('counts a second person’s time, and the visit once', async () => {
      const [doctor, nurse] = [await addDoctor(morning), await addDoctor(morning)];
      const type = await clinic.manager.post('/visit-types', {
        name: 'Surgery',
        minutes: 60,
        needs: [[nurse.id]],
      });
      await book(doctor, at('09:00', '10:00'), { visitTypeId: type.id });
      expect([await figures(doctor), await figures(nurse)]).toEqual([
        [120, 60, 1, 0],
        [120, 60, 0, 0],
      ]);
    });

    it('narrows to a site, whose closure leaves the other alone', async () => {
      const { id: siteId } = await clinic.manager.post('/sites', {
        name: 'Riverside',
        address: 'Quay',
      });
      const doctor = await addDoctor(morning, {
        weekdays: [1],
        start: '14:00',
        end: '17:00',
        siteId,
      });
      await book(doctor, at('14:00', '15:00'));
      await clinic.manager.post('/blocks', { siteId, title: 'Flood', ...at('08:00', '16:00') });
      expect([
        await figures(doctor, '&siteId=main'),
        await figures(doctor, `&siteId=${siteId}`),
      ]).toEqual([
        [120, 0, 0, 0],
        [120, 60, 1, 0],
      ]);
      expect(
        await clinic.manager.outcome(
          'GET',
          `/reports/weeks?from=${MONDAY}&to=${TUESDAY}&siteId=none`,
        ),
      ).toBe('404 not-found');
    });

    it('measures the wait by the slots that patients can have', async () => {
      const addType = async (online) =>
        (
          await clinic.manager.post('/visit-types', {
            name: `Online: ${online}`,
            minutes: 60,
            online,
          })
        ).id;
      const on = (weekday, rules) => ({
        weekdays: [weekday],
        start: '09:00',
        end: '12:00',
        ...rules,
      });
      const doctor = await clinic.addDoctor({
        shifts: [
          on(1, { online: false }),
          on(2, { release: { daysBefore: 0, at: '08:00' } }),
          on(3, { visitTypeIds: [await addType(false)] }),
          on(4, { visitTypeIds: [await addType(true)] }),
        ],
      });
      await doctor.post('/slots/generate', {
        resourceIds: [doctor.id],
        from: MONDAY,
        to: '2027-03-15',
      });
      expect((await report())[0].thirdNextDays).toBe(3);
    });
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
