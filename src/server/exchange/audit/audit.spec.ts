import { at, describeClinic } from '../../testing/test-clinic.js';

describeClinic('The audit trail', (clinic) => {
  let doctor, anna, ben, visit;
  const told = (entries) => entries.map(({ by, label }) => `${by}: ${label}`);

  beforeEach(async () => {
    doctor = await clinic.addDoctor();
    [anna, ben] = [await clinic.addPatient('Anna Sample'), await clinic.addPatient('Ben Sample')];
    const slots = await clinic.fillMonday(doctor);
    visit = await anna.request(slots[0]);
    const items = [visit, await ben.request(slots[3])];
    clinic.setTime('2027-03-02T09:00');
    await clinic.manager.post('/appointments/confirm', { items });
    await doctor.post(`/appointments/${visit.id}/move`, at('10:00', '11:00'));
    await doctor.undo();
  });

  it('tells an appointment’s story, with bulk actions and undos, field by field', async () => {
    const trail = await doctor.list(`/appointments/${visit.id}/audit`);
    expect(told(trail)).toEqual([
      'Dr Example: Undo: Move Anna Sample to Mon 8 Mar, 10:00 am',
      'Dr Example: Move Anna Sample to Mon 8 Mar, 10:00 am',
      'Morgan Sample: Confirm 2 appointments, 8 Mar',
      `Patient (${anna.email}): Request Anna Sample, Mon 8 Mar, 9:00 am`,
    ]);
    expect(trail[0].changes[0]).toEqual({
      field: 'Start',
      before: 'Mon 8 Mar, 10:00 am',
      after: 'Mon 8 Mar, 9:00 am',
    });
    expect(trail[2].changes).toEqual([{ field: 'Status', before: 'waiting', after: 'confirmed' }]);
  });

  it('filters by person, patient and date', async () => {
    const labels = async (query) =>
      (await clinic.manager.list(`/audit?${query}`)).map(({ label }) => label.split(' ')[0]);
    const { id } = (await doctor.get('/session')).account;
    expect(await labels(`accountId=${id}`)).toEqual(['Undo:', 'Move']);
    expect(await labels(`patientId=${ben.id}`)).toEqual(['Confirm', 'Request', 'Add']);
    expect(await labels(`patientId=${ben.id}&to=2027-03-02`)).toEqual(['Request', 'Add']);
    expect(await labels('from=2027-03-02')).toEqual(['Undo:', 'Move', 'Confirm']);
  });

  describe('after a block that rebooks several patients', () => {
    const MOVE = {
      field: 'Moved',
      before: 'Mon 8 Mar, 9:00 am with Dr Example',
      after: 'Mon 8 Mar, 3:00 pm with Dr Cover',
    };
    const latestOf = async (patient) =>
      (await clinic.manager.list(`/audit?patientId=${patient.id}`))[0].changes;

    beforeEach(async () => {
      const cover = await clinic.addDoctor({ name: 'Dr Cover' });
      const [bens] = await clinic.manager.list(`/appointments?patientId=${ben.id}`);
      await clinic.manager.post('/blocks', {
        ...{ resourceId: doctor.id, title: 'Sick', ...at('08:00', '18:00') },
        decisions: [
          { appointmentId: visit.id, to: { resourceId: cover.id, ...at('15:00', '16:00') } },
          { appointmentId: bens.id, to: null },
        ],
      });
    });

    it('shows each patient and visit their own change, and not the block', async () => {
      expect(await latestOf(anna)).toEqual([MOVE]);
      expect((await clinic.manager.list(`/appointments/${visit.id}/audit`))[0].changes).toEqual([
        MOVE,
      ]);
      expect((await latestOf(ben))[0]).toEqual({
        field: jasmine.stringMatching(/^Status \(Mon 8 Mar, .+ with Dr Example\)$/),
        before: 'confirmed',
        after: 'cancelled',
      });
    });

    it('shows the way back after an undo', async () => {
      await clinic.manager.undo();
      expect(await latestOf(anna)).toEqual([{ ...MOVE, before: MOVE.after, after: MOVE.before }]);
    });
  });

  it('lists each visit of a series in its patient’s trail', async () => {
    const visits = ['2027-03-15', '2027-03-22'].map((day) => ({
      resourceId: doctor.id,
      ...at('09:00', '10:00', day),
    }));
    await clinic.manager.post('/series', { patientId: anna.id, visits });
    expect((await clinic.manager.list(`/audit?patientId=${anna.id}`))[0].changes).toEqual([
      { field: 'Booked', before: '', after: 'Mon 15 Mar, 9:00 am with Dr Example' },
      { field: 'Booked', before: '', after: 'Mon 22 Mar, 9:00 am with Dr Example' },
    ]);
  });

  it('leaves out the fields of a new record that hold nothing', async () => {
    const [request, added] = (await clinic.manager.list(`/audit?patientId=${ben.id}`)).slice(1);
    const fields = ({ changes }) => changes.map(({ field }) => field).sort();
    expect(fields(request)).toEqual(['End', 'Patient', 'Start', 'Status', 'With']);
    expect(fields(added)).toEqual(['Account', 'Email', 'Name']);
  });

  it('shows which setting changed', async () => {
    await clinic.configure({ horizonDays: 30 });
    expect((await clinic.manager.list('/audit'))[0].changes).toEqual([
      { field: 'Horizon days', before: '90', after: '30' },
    ]);
  });

  it('writes dates and languages as people do', async () => {
    await clinic.manager.must('PATCH', `/patients/${anna.id}`, {
      birthDate: '1980-02-29',
      language: 'de',
    });
    expect((await clinic.manager.list('/audit'))[0].changes).toEqual([
      { field: 'Date of birth', before: '', after: '29 Feb 1980' },
      { field: 'Language', before: '', after: 'Deutsch' },
    ]);
  });

  it('does not tell a doctor of a patient’s visits to a colleague', async () => {
    const colleague = await clinic.addDoctor({ name: 'Dr Secret' });
    const other = await anna.request((await clinic.fillMonday(colleague))[5]);
    const decisions = [visit, other].map(({ id }) => ({ appointmentId: id, to: null }));
    await clinic.manager.post('/rebookings', { decisions });
    expect(JSON.stringify(await doctor.list(`/appointments/${visit.id}/audit`))).not.toContain(
      'Secret',
    );
  });
});
