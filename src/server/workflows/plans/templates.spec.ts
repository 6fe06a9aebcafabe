import { describeClinic, MONDAY } from '../../testing/test-clinic.js';

describeClinic('A plan template', (clinic) => {
  let doctor, anna, template, path;
  const search = (more = {}) =>
    clinic.manager.post(`${path}/search`, { patientId: anna.id, from: MONDAY, ...more });
  const stored = async () => (await clinic.manager.list('/plan-templates'))[0];

  beforeEach(async () => {
    doctor = await clinic.addDoctor({ name: 'Dr Early' });
    await clinic.fillMonday(doctor);
    anna = await clinic.addPatient('Anna Sample');
    template = await clinic.manager.post('/plan-templates', {
      name: 'Knee',
      steps: [{ minutes: 60 }, { minutes: 60 }],
    });
    path = `/plan-templates/${template.id}`;
  });

  it('is edited with undo and redo, and leaves booked plans alone', async () => {
    const plan = await clinic.manager.post('/plans', await search());
    const steps = [{ resourceId: doctor.id, visitTypeId: null, minutes: 30, waitMinutes: 0 }];
    const edited = await clinic.manager.must('PATCH', path, {
      name: 'Hip',
      steps,
      version: template.version,
    });
    expect(edited).toEqual({ ...template, name: 'Hip', steps, version: 2 });
    expect((await search()).steps.length).toBe(1);
    expect(await clinic.manager.get(`/plans/${plan.id}`)).toEqual(plan);
    expect((await clinic.manager.list('/audit'))[0].changes).toContain({
      field: 'Steps',
      before: '60 min with anyone; 60 min with anyone',
      after: '30 min with Dr Early',
    });
    await clinic.manager.undo();
    expect(await stored()).toEqual({ ...template, version: 3 });
    await clinic.manager.redo();
    expect((await stored()).steps).toEqual(steps);
  });

  it('keeps what an edit leaves out, and refuses a bad or stale one', async () => {
    expect((await clinic.manager.must('PATCH', path, { color: '#112233' })).steps).toEqual(
      template.steps,
    );
    const outcome = (body) => clinic.manager.outcome('PATCH', path, body);
    expect(await outcome({ name: 'Hip', version: template.version })).toBe('409 stale-version');
    expect(await outcome({ steps: [] })).toBe('422 invalid-input');
    expect(await outcome({ name: 'Hip', steps: [{ minutes: 5, resourceId: 'nobody' }] })).toBe(
      '404 not-found',
    );
    expect((await stored()).name).toBe('Knee');
  });

  it('gives its open steps to the calendar that is asked for', async () => {
    const own = await clinic.addDoctor({ name: 'Dr Late' });
    await clinic.fillMonday(own);
    const whoIn = ({ steps }) => steps.map(({ resourceId }) => resourceId);
    expect(whoIn(await search())).toContain(doctor.id);
    expect(whoIn(await search({ resourceId: own.id }))).toEqual([own.id, own.id]);
  });
});
