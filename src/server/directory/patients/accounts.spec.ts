import { DAY } from '../../../contract/wall-clock.js';
import { outcomeOf } from '../../testing/caller.js';
import { at, describeClinic } from '../../testing/test-clinic.js';

describeClinic('A record’s account', (clinic) => {
  const OWN = 'own@patient.example';
  let doctor;
  const link = ({ id }, email) => clinic.manager.post(`/patients/${id}/link`, { email });
  const told = async () =>
    (await clinic.afterDelay()).filter(({ body }) => body.includes('online account'));
  const recipients = async () => (await told()).map(({ recipient }) => recipient);

  beforeEach(async () => {
    await clinic.configure({ phone: '01632 960000', country: 'GB' });
    doctor = await clinic.addDoctor();
  });

  it('that loses the patient learns nothing more of them', async () => {
    const patient = await clinic.addPatient('Old Name');
    const child = await patient.post('/patients', { name: 'Child Sample' });
    const slots = await clinic.fillMonday(doctor);
    await patient.request(slots[1], { patientId: child.id });
    const visit = await patient.request(slots[0]);
    const entry = (await patient.get('/history')).nextUndo;
    await clinic.afterDelay();
    await link(patient, null);
    await clinic.manager.must('PATCH', `/patients/${patient.id}`, { name: 'New Name' });
    await doctor.post(`/appointments/${visit.id}/move`, at('15:00', '16:00'));

    expect((await patient.list('/history')).map(({ label }) => label)).toEqual([
      jasmine.stringContaining('10:00'),
    ]);
    for (const verb of ['undo', 'redo', 'skip'])
      expect(await patient.outcome('POST', `/history/${entry.id}/${verb}`)).toBe('404 not-found');
    expect(await clinic.afterDelay()).toEqual([]);
    expect((await clinic.manager.list('/calls')).map(({ patientName }) => patientName)).toEqual([
      'New Name',
    ]);
  });

  it('is made known to the address that the record had, also by a redo', async () => {
    const patient = await clinic.manager.post('/patients', { name: 'Ann Sample', email: OWN });
    await link(patient, 'stranger@elsewhere.example');
    expect((await told()).map(({ recipient, body }) => [recipient, body])).toEqual([
      [OWN, jasmine.stringMatching(/Ann Sample.*s…@elsewhere\.example[^]*01632 960000/)],
    ]);
    await clinic.manager.undo();
    expect(await recipients()).toEqual([]);
    await clinic.manager.redo();
    expect(await recipients()).toEqual([OWN]);
    await link(patient, 'third@elsewhere.example');
    expect(await recipients()).toEqual(['stranger@elsewhere.example']);
  });

  it('that loses the patient gets no more texts at the number that it gave', async () => {
    const patient = await clinic.addPatient();
    await patient.post(`/patients/${patient.id}/sms`, { smsConsent: true, phone: '07700 900123' });
    await clinic.book(doctor, patient, at('09:00', '10:00'));
    const byText = clinic.follow(
      (await clinic.afterDelay()).find(({ channel }) => channel === 'sms'),
    );
    expect((await link(patient, null)).smsConsent).toBeFalse();
    expect(await byText.outcome('GET', '/link')).toBe('422 link-expired');

    const byStaff = await clinic.manager.post('/patients', {
      name: 'Ben',
      phone: '07700 900124',
      smsConsent: true,
    });
    await link(byStaff, OWN);
    expect((await link(byStaff, null)).smsConsent).toBeTrue();
  });

  it('is made known to the account that was unlinked to make way, under the name that it knew', async () => {
    const owner = await clinic.addPatient('Old Name');
    await link(owner, null);
    await clinic.manager.must('PATCH', `/patients/${owner.id}`, { name: 'New Name' });
    await clinic.manager.post(`/patients/${owner.id}/merge`, {
      duplicateId: (await clinic.addPatient()).id,
    });
    expect(
      (await told()).map(({ recipient, body }) => [recipient, /\w+ Name/.exec(body)[0]]),
    ).toEqual([[owner.email, 'Old Name']]);
  });

  it('can still be made known after mail has been down for days', async () => {
    await link(
      await clinic.manager.post('/patients', { name: 'Ann', email: OWN }),
      'other@patient.example',
    );
    clinic.now += 4 * DAY;
    expect(await recipients()).toEqual([]);
    await clinic.manager.post('/deliveries/retry');
    expect(await recipients()).toEqual([OWN]);
  });

  it('is made known by text where there is no mail, and not to the account’s own address', async () => {
    await link(
      await clinic.manager.post('/patients', {
        name: 'Ann',
        phone: '07700 900123',
        smsConsent: true,
      }),
      OWN,
    );
    await link(await clinic.manager.post('/patients', { name: 'Ben', email: OWN }), OWN);
    expect(await recipients()).toEqual(['+447700900123']);
  });

  for (const stays of ['the real record', 'the stranger’s record']) {
    describe(`in a merge with a stranger’s, where ${stays} stays,`, () => {
      let owner, stranger, ownersLink;
      const merge = (more) => {
        const [kept, duplicate] =
          stays === 'the real record' ? [owner, stranger] : [stranger, owner];
        return clinic.manager.post(`/patients/${kept.id}/merge`, {
          duplicateId: duplicate.id,
          ...more,
        });
      };

      beforeEach(async () => {
        owner = await clinic.manager.post('/patients', { name: 'Ann Sample', email: OWN });
        await clinic.book(doctor, owner, at('09:00', '10:00'));
        ownersLink = clinic.follow((await clinic.afterDelay()).find(({ calendar }) => calendar));
        stranger = await clinic.addPatient('Ann Sample');
        await stranger.post(`/patients/${stranger.id}/sms`, {
          smsConsent: true,
          phone: '07700 900999',
        });
        await stranger.post(`/patients/${stranger.id}/ask-erasure`);
      });

      it('goes along when staff choose that, and the record’s address is told', async () => {
        await merge({});
        expect(await stranger.list('/appointments')).toHaveSize(1);
        expect((await clinic.manager.list('/audit'))[0].changes).not.toEqual([]);
        expect(await recipients()).toEqual([OWN]);
      });

      it('otherwise sees nothing and gets nothing, until an undo gives it its own back', async () => {
        const merged = await merge({ linkAccount: false });
        expect(merged).toEqual(
          jasmine.objectContaining({
            accountEmail: null,
            email: OWN,
            phone: null,
            otherPhone: null,
            smsConsent: false,
            erasureAskedAt: null,
          }),
        );
        expect([await stranger.list('/appointments'), await clinic.afterDelay()]).toEqual([[], []]);
        expect(await ownersLink.outcome('GET', '/link')).toBe('200');
        await clinic.manager.undo();
        expect(
          (await stranger.list('/patients')).map(({ id, smsConsent }) => [id, smsConsent]),
        ).toEqual([[stranger.id, true]]);
      });
    });
  }

  it('is not put back by an undo once it has been erased', async () => {
    const patient = await clinic.addPatient();
    const child = await patient.post('/patients', { name: 'Child Sample' });
    await link(child, null);
    await clinic.manager.post(`/patients/${patient.id}/erase`);
    expect(outcomeOf(await clinic.manager.tryUndo())).toBe('409 changed-since');
  });
});
