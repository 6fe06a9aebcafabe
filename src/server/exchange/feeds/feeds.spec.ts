import { readCalendar } from '../../testing/post-office.js';
import { at, describeClinic } from '../../testing/test-clinic.js';

describeClinic('A calendar feed', (clinic) => {
  let doctor, colleague, patient;
  const subscribe = async (account) =>
    new URL((await account.post('/feed')).link).pathname.slice('/api'.length);
  const summaries = async (path) =>
    readCalendar(await clinic.visitor.get(path)).events.map(({ summary }) => summary);

  beforeEach(async () => {
    [doctor, colleague] = [
      await clinic.addDoctor({ name: 'Dr X' }),
      await clinic.addDoctor({ name: 'Dr Y' }),
    ];
    patient = await clinic.addPatient('Zoë O’Neil-Sample');
    await clinic.book(doctor, patient, at('10:00', '11:00'), { reason: 'Private reason' });
    await clinic.book(colleague, patient, at('11:00', '12:00'));
    await clinic.book(doctor, await clinic.addPatient('Ben Other'), at('12:00', '13:00'));
    await clinic.book(doctor, patient, at('14:00', '15:00'));
    await clinic.manager.undo();
  });

  it('shows a doctor their own live visits, by initials unless they choose names', async () => {
    const path = await subscribe(doctor);
    expect(await summaries(path)).toEqual(['Z. O. S.', 'B. O.']);
    expect(await clinic.visitor.get(path)).not.toMatch(/Private|Sample|Dr Y|ATTENDEE/);
    await doctor.must('PATCH', '/preferences', { namesInFeed: true });
    expect(await summaries(path)).toEqual(['Zoë O’Neil-Sample', 'Ben Other']);
  });

  it('shows a patient account the visits of all its people', async () => {
    await clinic.book(
      doctor,
      await patient.post('/patients', { name: 'Kim Sample' }),
      at('15:00', '16:00'),
    );
    expect(await summaries(await subscribe(patient))).toEqual([
      'Appointment with Dr X (Zoë O’Neil-Sample)',
      'Appointment with Dr Y (Zoë O’Neil-Sample)',
      'Appointment with Dr X (Kim Sample)',
    ]);
  });

  it('stops when it is replaced or revoked, or its doctor is deactivated', async () => {
    const [replaced, revoked, deactivated] = [
      await subscribe(patient),
      await subscribe(patient),
      await subscribe(doctor),
    ];
    expect(await clinic.visitor.outcome('GET', replaced)).toBe('404 not-found');
    expect(JSON.stringify(await clinic.snapshot())).not.toContain(revoked.split('/')[2]);
    await patient.must('DELETE', '/feed');
    await clinic.manager.must('PATCH', `/staff/${(await doctor.get('/session')).account.id}`, {
      active: false,
    });
    for (const path of [revoked, deactivated])
      expect(await clinic.visitor.outcome('GET', path)).toBe('404 not-found');
  });
});
