import { readCalendar } from '../../testing/post-office.js';
import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('Where a message says that a visit is', (clinic) => {
  const RIVERSIDE = 'Hill Practice, Riverside, 2 Quay Road, Sampleton';
  let doctor, patient;
  const addRiverside = () =>
    clinic.manager.post('/sites', {
      name: 'Riverside',
      address: '2 Quay Road\nSampleton',
      phone: '030 222',
      directions: 'Use the side door.',
    });
  const addType = (details) =>
    clinic.manager.post('/visit-types', { name: 'Talk', minutes: 60, ...details });
  const book = (more = {}) => clinic.book(doctor, patient, at('09:00', '10:00'), more);
  const edit = ({ id }, changes) => clinic.manager.must('PATCH', `/appointments/${id}`, changes);
  const nextMail = async () => (await clinic.afterDelay())[0];
  const eventIn = ({ calendar }) => readCalendar(calendar).events[0];
  const feedOf = async (account) =>
    readCalendar(
      await clinic.visitor.get(
        new URL((await account.post('/feed')).link).pathname.slice('/api'.length),
      ),
    ).events;
  const textsSent = async () =>
    (await clinic.afterDelay()).flatMap(({ channel, body }) => (channel === 'sms' ? body : []));
  const agreeToTexts = async () => {
    Object.assign(clinic.context, { sendsSms: true });
    await patient.post(`/patients/${patient.id}/sms`, {
      smsConsent: true,
      phone: '+4915100000001',
    });
  };

  beforeEach(async () => {
    await clinic.configure({ name: 'Hill Practice', address: '1 Main Street', phone: '030 111' });
    [doctor, patient] = [await clinic.addDoctor(), await clinic.addPatient()];
    await clinic.sendMail();
  });

  it('is the clinic, while it has one site', async () => {
    await clinic.manager.must('PATCH', '/sites/main', { name: 'Main Street' });
    await book();
    const mail = await nextMail();
    expect(mail.body).toContain(
      'Where: Hill Practice, 1 Main Street\nPhone: 030 111\n\nIf you cannot',
    );
    expect(eventIn(mail).location).toBe('Hill Practice, 1 Main Street');
    expect(eventIn(mail).names).not.toContain('description');
  });

  it('is the visit’s own site, in mail, invitations, texts, feeds and reminders', async () => {
    await agreeToTexts();
    await book({ siteId: (await addRiverside()).id });
    for (const sent of [await clinic.afterDelay(), await clinic.sentAt('2027-03-07T09:01')]) {
      const [mail, text] = ['mail', 'sms'].map((name) =>
        sent.find(({ channel }) => channel === name),
      );
      expect(mail.body).toContain(
        `Where: ${RIVERSIDE}\nPhone: 030 222\n\nDirections: Use the side door.`,
      );
      expect(text.body).toContain(RIVERSIDE);
      expect(eventIn(mail)).toEqual(
        jasmine.objectContaining({
          location: RIVERSIDE,
          description: 'Directions: Use the side door.\nPhone: 030 222',
        }),
      );
      expect(JSON.stringify(sent)).not.toMatch(/Main Street|030 111/);
    }
    expect((await feedOf(patient))[0].location).toBe(RIVERSIDE);
  });

  it('tells of a change of site alone, unless it is undone at once', async () => {
    const [{ id: siteId }, visit] = [await addRiverside(), await book()];
    await clinic.afterDelay();
    await edit(visit, { siteId });
    await clinic.manager.undo();
    expect(await clinic.afterDelay()).toEqual([]);
    await clinic.manager.redo();
    const mail = await nextMail();
    expect(mail.subject).toBe('Your appointment has changed: Monday 8 March, 9:00 am');
    expect(mail.body).toContain(RIVERSIDE);
  });

  it('takes a notice that names no site to mean the first', async () => {
    const [{ id: siteId }, visit] = [await addRiverside(), await book()];
    const afterOldNotice = async (changes) => {
      await edit(visit, changes);
      const { told } = await clinic.db
        .selectFrom('notices')
        .select('told')
        .executeTakeFirstOrThrow();
      const older = JSON.stringify({ ...JSON.parse(told), siteId: undefined });
      await clinic.db.updateTable('notices').set({ told: older }).execute();
      return clinic.afterDelay();
    };
    await clinic.afterDelay();
    expect(await afterOldNotice({ staffNote: 'Anxious' })).toEqual([]);
    expect(await afterOldNotice({ siteId })).toHaveSize(1);
  });

  it('says nothing of a swapped room, and puts the visit in a second person’s feed', async () => {
    const nurse = await clinic.addDoctor({ name: 'Nina', title: 'Nurse' });
    await clinic.fillMonday(nurse);
    const rooms = [];
    for (const name of ['Room 1', 'Room 2'])
      rooms.push((await clinic.manager.post('/resources', { kind: 'facility', name })).id);
    const visit = await book({ visitTypeId: (await addType({ needs: [rooms, [nurse.id]] })).id });
    await clinic.afterDelay();
    await edit(visit, { otherResourceIds: [rooms[1], nurse.id] });
    expect(await clinic.afterDelay()).toEqual([]);
    expect((await feedOf(nurse)).map(({ summary }) => summary)).toEqual(['P. S.']);
  });

  it('says whom we will call, or that the number is missing', async () => {
    const visitTypeId = (await addType({ mode: 'phone' })).id;
    await book({ visitTypeId });
    const mail = await nextMail();
    expect(mail.body).toContain('How: Phone call');
    expect(mail.body).toContain('we have no number for you yet. Please call 030 111.');
    expect(JSON.stringify(mail)).not.toContain('Main Street');

    await agreeToTexts();
    await clinic.book(doctor, patient, at('10:00', '11:00'), { visitTypeId });
    expect((await textsSent())[0]).toContain('We will call you on +4915100000001.');
  });

  it('gives a video visit’s link while the visit is live, or promises one', async () => {
    const visit = await book({ visitTypeId: (await addType({ mode: 'video' })).id });
    expect((await nextMail()).body).toContain('We will send you a link for the call.');

    await clinic.configure({ videoUrl: 'https://meet.example/{room}' });
    const { videoUrl } = await patient.get(`/appointments/${visit.id}`);
    const [reminder] = await clinic.sentAt('2027-03-07T09:01');
    expect(reminder.body).toContain(`Join the video call:\n${videoUrl}`);
    for (const event of [eventIn(reminder), ...(await feedOf(doctor))])
      expect([event.location, event.url]).toEqual(['Video call', videoUrl]);

    await doctor.post(`/appointments/${visit.id}/cancel`);
    expect(JSON.stringify(await nextMail())).not.toMatch(/meet\.example|Main Street/);
  });

  it('is in the patient’s language', async () => {
    const visitTypeId = (await addType({ mode: 'video' })).id;
    const siteId = (await addRiverside()).id;
    await patient.must('PATCH', '/preferences', { language: 'de' });
    await book({ siteId });
    expect((await nextMail()).body).toContain('Anfahrt: Use the side door.');
    await patient.must('PATCH', '/preferences', { language: 'es' });
    await clinic.book(doctor, patient, at('10:00', '11:00'), { visitTypeId });
    expect((await nextMail()).body).toContain('Cómo: Videollamada');
  });

  it('reaches the waitlist, staff and the list of calls, and calls a nurse a nurse', async () => {
    const siteId = (await addRiverside()).id;
    const shifts = [{ weekdays: [1], start: '09:00', end: '10:00', siteId }];
    const nurse = await clinic.addDoctor({ name: 'Nina', title: 'Practice Nurse', shifts });
    await nurse.must('PATCH', '/preferences', { mailOnRequest: true });
    await clinic.sendMail();
    const request = await patient.request((await clinic.fillMonday(nurse))[0]);
    const sent = await clinic.afterDelay();
    const bodyTo = ({ email }) => sent.find(({ recipient }) => recipient === email).body;
    expect(bodyTo(patient)).toMatch(/with the practice nurse\.[^]*With: Nina \(Practice Nurse\)/);
    expect(bodyTo(nurse)).toContain('to see you at Riverside on');

    const visitTypeId = (await addType({ mode: 'phone' })).id;
    const [next, unreachable] = [
      await clinic.addPatient('Next Sample'),
      await clinic.manager.post('/patients', { name: 'Offline Sample' }),
    ];
    const wish = { resourceId: nurse.id, from: MONDAY, to: TUESDAY };
    await next.post('/waitlist', { ...wish, patientId: next.id });
    await clinic.manager.post('/waitlist', { ...wish, patientId: unreachable.id, visitTypeId });
    await nurse.post(`/appointments/${request.id}/cancel`);
    expect(
      (await clinic.afterDelay()).find(({ recipient }) => recipient === next.email).body,
    ).toContain(RIVERSIDE);

    await next.post(`/waitlist/offers/${(await next.list('/waitlist/offers'))[0].id}/decline`);
    await clinic.afterDelay();
    for (const path of ['/calls', '/waitlist/offers'])
      expect(await clinic.manager.list(path)).toEqual([
        jasmine.objectContaining({ siteId, mode: 'phone' }),
      ]);
  });

  it('names nobody else in a group', async () => {
    const host = await clinic.addDoctor({
      shifts: [{ weekdays: [1], start: '09:00', end: '10:00', places: 4 }],
    });
    const [slot] = await clinic.fillMonday(host);
    const other = await clinic.addPatient('Secret Member');
    await clinic.sendMail();
    for (const member of [patient, other]) await member.request(slot);
    const seen = [
      (await clinic.afterDelay()).find(({ recipient }) => recipient === patient.email),
      await feedOf(patient),
      await patient.get(`/patients/${patient.id}/export`),
    ];
    for (const part of seen) {
      expect(JSON.stringify(part)).toContain('Pat Sample');
      expect(JSON.stringify(part)).not.toMatch(new RegExp(`Secret|${other.id}|${other.email}`));
    }
  });
});
