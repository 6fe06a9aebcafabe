import { addWorking } from '../../testing/practice.js';
import { at, describeClinic, MONDAY } from '../../testing/test-clinic.js';

describeClinic('A repeating block', (clinic) => {
  let doctor;
  const meeting = {
    title: 'Team meeting',
    ...at('09:00', '10:00'),
    repeat: { every: '2w', to: '2027-04-19' },
  };
  const add = (more = {}) =>
    doctor.send('POST', '/blocks', { resourceId: doctor.id, ...meeting, ...more });
  const blocks = () => doctor.list(`/blocks?from=${MONDAY}&to=2027-06-01`);
  const starts = async () => (await blocks()).map(({ start }) => start.slice(5));

  beforeEach(async () => (doctor = await addWorking(clinic)));

  it('keeps its clock time across a clock change, ends before `to`, and is one action', async () => {
    const visit = await clinic.book(
      doctor,
      await clinic.addPatient(),
      at('09:30', '10:00', '2027-04-05'),
    );
    await clinic.book(doctor, await clinic.addPatient(), at('09:30', '10:00', '2027-03-15'));
    const { items } = await doctor.post('/rebookings/preview', {
      resourceId: doctor.id,
      ...meeting,
    });
    expect(items.map(({ appointment }) => appointment.id)).toEqual([visit.id]);
    expect((await add()).body.affected).toEqual([visit.id]);
    expect(await starts()).toEqual([
      '03-08T09:00:00+01:00',
      '03-22T09:00:00+01:00',
      '04-05T09:00:00+02:00',
    ]);
    expect((await doctor.undo()).label).toBe('Add 3 blocks, 8 Mar – 5 Apr');
    expect(await blocks()).toEqual([]);
  });

  it('is changed and deleted one at a time, or from a date on', async () => {
    await add();
    const [first, second] = await blocks();
    await doctor.must('PATCH', `/blocks/${first.id}`, { title: 'Welcome' });
    await doctor.must('PATCH', `/blocks/${second.id}`, {
      ...at('14:00', '15:00', '2027-03-23'),
      later: true,
    });
    expect(await starts()).toEqual([
      '03-08T09:00:00+01:00',
      '03-23T14:00:00+01:00',
      '04-06T14:00:00+02:00',
    ]);
    expect((await blocks()).map(({ title }) => title)).toEqual([
      'Welcome',
      'Team meeting',
      'Team meeting',
    ]);

    await doctor.must('DELETE', `/blocks/${second.id}`);
    expect(await blocks()).toHaveSize(2);
    await doctor.undo();
    await doctor.must('DELETE', `/blocks/${second.id}?later=true`);
    expect(await blocks()).toHaveSize(1);
  });

  it('needs an end that is after its start and not too far off', async () => {
    for (const repeat of [
      { every: '1w', to: MONDAY },
      { every: '1d', to: '2029-01-01' },
    ])
      expect(Object.keys((await add({ repeat })).body.errors)).toEqual(['repeat.to']);
    expect(await blocks()).toEqual([]);
  });
});
