import { clockOf, dateOf } from '../../../contract/wall-clock.js';
import { addRiverside, addWorking, MORNING } from '../../testing/practice.js';
import { describeClinic, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('Shifts with dates', (clinic) => {
  const friday = { weekdays: [5], start: '09:00', end: '10:00' };
  const startsOf = async (shifts, from, to) => {
    const doctor = await clinic.addDoctor({ shifts });
    await clinic.manager.post('/slots/generate', { resourceIds: [doctor.id], from, to });
    return (await clinic.slotsOf(doctor, from, to)).map(({ start }) => start);
  };
  const errorsOf = async (shifts) =>
    (await clinic.manager.send('POST', '/resources', { kind: 'doctor', name: 'Dr New', shifts }))
      .body.errors;

  it('are worked from their first day until the day before `to`, in slots of their own length', async () => {
    const locum = { ...friday, from: '2027-03-12', to: '2027-03-19', slotMinutes: 30 };
    expect(await startsOf([locum], '2027-03-02', '2027-04-01')).toEqual([
      '2027-03-12T09:00:00+01:00',
      '2027-03-12T09:30:00+01:00',
    ]);
  });

  it('keep their rotation across both clock changes', async () => {
    const alternate = [{ ...friday, from: '2027-03-15', everyWeeks: 2 }];
    expect(await startsOf(alternate, '2027-03-02', '2027-04-17')).toEqual([
      '2027-03-19T09:00:00+01:00',
      '2027-04-02T09:00:00+02:00',
      '2027-04-16T09:00:00+02:00',
    ]);
    expect(await startsOf(alternate, '2027-10-20', '2027-11-20')).toEqual([
      '2027-10-29T09:00:00+02:00',
      '2027-11-12T09:00:00+01:00',
    ]);
  });

  it('keep it across a New Year that has a 53rd week, and count the weeks from `from`', async () => {
    const everyThird = [{ ...friday, from: '2032-12-11', everyWeeks: 3 }];
    expect((await startsOf(everyThird, '2032-12-01', '2033-02-01')).map(dateOf)).toEqual([
      '2032-12-17',
      '2033-01-07',
      '2033-01-28',
    ]);
  });

  it('may share their hours if they never share a date, and otherwise name the first', async () => {
    const { id: siteId } = await addRiverside(clinic);
    const even = { ...friday, from: '2027-03-01', everyWeeks: 2 };
    expect(await errorsOf([even, { ...even, from: '2027-03-08', siteId }])).toBeUndefined();
    expect(
      await errorsOf([
        { ...friday, to: '2027-04-02' },
        { ...friday, from: '2027-04-02' },
      ]),
    ).toBeUndefined();
    expect(
      await errorsOf([even, { ...friday, from: '2027-03-08', everyWeeks: 3, siteId }]),
    ).toEqual({
      shifts: 'Shifts must not overlap. 09:00–10:00 and 09:00–10:00 do on Friday 2027-04-02.',
    });
    const night = { weekdays: [4], start: '22:00', end: '09:30', to: '2027-03-12' };
    expect((await errorsOf([night, { ...friday, from: '2027-03-12' }])).shifts).toContain(
      '2027-03-12',
    );
  });

  it('say which field is wrong', async () => {
    expect(await errorsOf([{ ...friday, from: '2027-04-02', to: '2027-04-02' }])).toEqual({
      'shifts.0.to': jasmine.stringContaining('2027-04-02'),
    });
    for (const [wrong, field] of [
      [{ everyWeeks: 2 }, 'from'],
      [{ from: '2027-02-30' }, 'from'],
      [{ slotMinutes: 90 }, 'slotMinutes'],
      [{ places: 201 }, 'places'],
      [{ siteId: 'nowhere' }, 'siteId'],
      [{ visitTypeIds: ['none'] }, 'visitTypeIds'],
    ] as const)
      expect(Object.keys(await errorsOf([{ ...friday, ...wrong }]))).toEqual([`shifts.0.${field}`]);
  });

  it('change the hours from a date in one action, and leave the days before it alone', async () => {
    const doctor = await addWorking(clinic);
    const shifts = [
      { ...MORNING, to: TUESDAY },
      { ...MORNING, start: '11:00', end: '13:00', from: TUESDAY },
    ];
    await clinic.manager.must('PATCH', `/resources/${doctor.id}`, { shifts, redoSlots: true });
    expect(await clinic.slotsOf(doctor)).toEqual(doctor.slots.slice(0, 6));
    expect(
      (await clinic.slotsOf(doctor, TUESDAY, '2027-03-10')).map(({ start }) => clockOf(start)),
    ).toEqual(['11:00', '11:30', '12:00', '12:30']);
    await clinic.manager.undo();
    expect(await clinic.slotsOf(doctor, TUESDAY, '2027-03-10')).toHaveSize(6);
  });
});
