import { at, describeClinic } from '../../testing/test-clinic.js';

describeClinic('Notices', (clinic) => {
  const NAME = `<b>O'Neil & "Sons"</b>`;
  let doctor, patient, visit;
  const act = (verb, body?) => doctor.post(`/appointments/${visit.id}/${verb}`, body);
  const afterDelay = () => clinic.afterDelay();
  const subjects = async () => (await afterDelay()).map((mail) => mail.subject);

  beforeEach(async () => {
    doctor = await clinic.addDoctor();
    patient = await clinic.addPatient(NAME);
    await clinic.sendMail();
    visit = await patient.request((await clinic.fillMonday(doctor))[0], {
      reason: 'Private reason',
    });
  });

  it('waits for the notice delay, and goes once', async () => {
    clinic.now += 14_999;
    expect(await clinic.sendMail()).toEqual([]);
    expect(await subjects()).toEqual(['Your request is with the doctor: Monday 8 March, 9:00 am']);
    expect(await subjects()).toEqual([]);
  });

  it('describes the net change, so an undone slip sends nothing', async () => {
    await act('confirm');
    expect(await subjects()).toEqual(['Your appointment is confirmed: Monday 8 March, 9:00 am']);
    await act('move', at('10:00', '11:00'));
    await doctor.undo();
    await doctor.must('PATCH', `/appointments/${visit.id}`, { staffNote: 'Anxious' });
    expect(await subjects()).toEqual([]);
  });

  it('corrects itself after a later undo', async () => {
    await act('confirm');
    await afterDelay();
    await act('cancel');
    expect(await subjects()).toEqual(['Your appointment is cancelled: Monday 8 March, 9:00 am']);
    await doctor.undo();
    expect(await subjects()).toEqual(['Your appointment is confirmed: Monday 8 March, 9:00 am']);
    await doctor.undo();
    expect(await subjects()).toEqual([
      'Your appointment is not confirmed yet: Monday 8 March, 9:00 am',
    ]);
  });

  it('answers a request that is declined within the delay', async () => {
    await act('decline', { reason: 'Please see the nurse first.' });
    const [mail] = await afterDelay();
    expect(mail.subject).toBe('Your request was declined: Monday 8 March, 9:00 am');
    expect(mail.body).toContain('Please see the nurse first.');
  });

  it('answers a request that staff cancel within the delay', async () => {
    await act('cancel');
    expect(await subjects()).toEqual(['Your appointment is cancelled: Monday 8 March, 9:00 am']);
  });

  it('tells a move from the time that the patient knew', async () => {
    await afterDelay();
    await act('move', at('10:00', '11:00'));
    await act('confirm');
    const [confirmed] = await afterDelay();
    expect(confirmed.subject).toBe('Your appointment is confirmed: Monday 8 March, 10:00 am');
    expect(confirmed.body).toContain('In place of: Monday 8 March, 9:00 am');
    await act('move', at('10:00', '11:30'));
    expect((await afterDelay())[0].body).toContain('10:00 am – 11:30 am');
    await act('move', at('15:00', '16:00'));
    await act('cancel');
    expect(await subjects()).toEqual(['Your appointment is cancelled: Monday 8 March, 10:00 am']);
  });

  it('says nothing of a request that was undone at once', async () => {
    await patient.undo();
    expect(await subjects()).toEqual([]);
  });

  it('tells a doctor of a new request only if they have asked, and names no patient', async () => {
    const toDoctor = async () =>
      (await clinic.afterDelay()).filter(({ recipient }) => recipient === doctor.email);
    expect(await toDoctor()).toEqual([]);
    await doctor.must('PATCH', '/preferences', { mailOnRequest: true });
    const slots = await clinic.slotsOf(doctor);
    await patient.request(slots[1]);
    await patient.undo();
    await patient.request(slots[2]);
    const mails = await toDoctor();
    expect(mails.map(({ subject }) => subject)).toEqual(['A new request: Mon 8 Mar, 11:00 am']);
    expect(mails[0].body).not.toContain('Neil');
  });
});
