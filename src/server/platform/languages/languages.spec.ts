import { describeClinic } from '../../testing/test-clinic.js';

describeClinic('A browser’s language', (clinic) => {
  const german = { 'accept-language': 'fr-CH, de-AT;q=0.9, en;q=0.8' };

  it('is that of the sign-in code, of refusals and of a patient’s history, but not for staff', async () => {
    const [doctor, patient] = [await clinic.addDoctor(), await clinic.addPatient()];
    const [slot] = await clinic.fillMonday(doctor);
    await patient.request(slot);
    const ask = async (who, ...request) =>
      (await who.send(request[0], request[1], request[2], german)).body;

    await ask(clinic.visitor, 'POST', '/sign-in/send-code', { email: 'new@patient.example' });
    expect((await clinic.sendMail()).map(({ subject }) => subject)).toContain(
      'Ihr Anmeldecode für Daybook',
    );
    expect(
      (await ask(clinic.visitor, 'POST', '/sign-in/send-code', { email: 'x' })).errors,
    ).toEqual({
      email: 'Geben Sie eine E-Mail-Adresse ein, etwa name@example.com.',
    });
    const again = ['POST', `/slots/${slot.id}/request`, { patientId: patient.id }];
    expect((await ask(patient, ...again)).detail).toBe(
      'Diese Zeit ist schon vergeben. Bitte wählen Sie eine andere.',
    );
    expect((await ask(patient, 'GET', '/history')).nextUndo.label).toMatch(
      /^Termin anfragen: Dr Example, Mo\.?, 8\. März, 09:00$/,
    );
    expect((await ask(doctor, ...again)).detail).toBe(
      'That time has been taken. Please choose another.',
    );
  });
});
