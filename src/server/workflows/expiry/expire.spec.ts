import { at, describeClinic, MONDAY } from '../../testing/test-clinic.js';

describeClinic('A request that nobody answers', (clinic) => {
  let doctor, patient, slots, visit;
  const current = () => doctor.get(`/appointments/${visit.id}`);
  const sentAt = async (time) =>
    (await clinic.sentAt(time))
      .map(({ recipient, subject }) => `${recipient} ${subject.split(':')[0]}`)
      .sort();
  const warnings = () =>
    [doctor.email, 'reception@clinic.example'].map(
      (email) => `${email} A request is about to expire`,
    );

  beforeEach(async () => {
    [doctor, patient] = [await clinic.addDoctor(), await clinic.addPatient()];
    slots = await clinic.fillMonday(doctor);
    visit = await patient.request(slots[0]);
    await clinic.afterDelay();
  });

  it('brings staff one warning, then expires, frees its slot and tells the patient', async () => {
    expect(visit.expiresAt).toBe('2027-03-04T08:00:00+01:00');
    expect(await sentAt('2027-03-03T13:59')).toEqual([]);
    expect(await sentAt('2027-03-03T14:00')).toEqual(warnings());
    expect(await sentAt('2027-03-04T07:59')).toEqual([]);
    expect((await current()).status).toBe('waiting');
    await sentAt('2027-03-04T08:00');
    expect([(await current()).status, (await clinic.slotsOf(doctor))[0].status]).toEqual([
      'expired',
      'free',
    ]);
    expect(await sentAt('2027-03-04T08:01')).toEqual([`${patient.email} Your request has expired`]);
  });

  it('is never lost to downtime without a warning', async () => {
    expect(await sentAt('2027-03-06T12:00')).toEqual(warnings());
    await sentAt('2027-03-06T12:59');
    expect(await current()).toEqual(
      jasmine.objectContaining({ status: 'waiting', expiresAt: '2027-03-06T13:00:00+01:00' }),
    );
    await sentAt('2027-03-06T13:00');
    expect((await current()).status).toBe('expired');
  });

  it('expires at its start if that comes first', async () => {
    await clinic.configure({ requestExpiryHours: 720 });
    expect(await sentAt(`${MONDAY}T08:59`)).toEqual(warnings());
    await sentAt(`${MONDAY}T09:00`);
    expect(await sentAt(`${MONDAY}T09:01`)).toEqual([`${patient.email} Your request has expired`]);
  });

  it('has its whole time again when its confirmation is undone', async () => {
    await doctor.post(`/appointments/${visit.id}/confirm`);
    await sentAt('2027-03-04T12:00');
    expect((await current()).expiresAt).toBeNull();
    await doctor.undo();
    await sentAt('2027-03-04T14:00');
    expect(await current()).toEqual(
      jasmine.objectContaining({ status: 'waiting', expiresAt: '2027-03-07T12:00:00+01:00' }),
    );
    expect((await clinic.book(doctor, patient, at('12:00', '13:00'))).expiresAt).toBeNull();
  });
});
