import { at, describeClinic, MONDAY } from '../../testing/test-clinic.js';

describeClinic('Live updates', (clinic) => {
  async function* hintsIn(response) {
    let text = '';
    for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
      const events = (text + chunk).split('\n\n');
      text = events.pop();
      for (const event of events) if (event.startsWith('data: ')) yield JSON.parse(event.slice(6));
    }
  }

  it('tell everyone which days changed and nothing else, and the author that their history did', async () => {
    const doctor = await clinic.addDoctor();
    const patient = await clinic.addPatient();
    const visit = await patient.request((await clinic.fillMonday(doctor))[0]);
    const address = await clinic.app.listen({ host: '127.0.0.1', port: 0 });
    const listen = async ({ cookie }) =>
      hintsIn(await fetch(`${address}/api/events`, { headers: { cookie } }));
    const [visitorHears, doctorHears] = [await listen(clinic.visitor), await listen(doctor)];

    expect(await doctor.outcome('POST', `/appointments/${visit.id}/complete`)).toBe(
      '409 illegal-status',
    );
    await doctor.post(`/appointments/${visit.id}/move`, at('09:00', '10:00', '2027-03-10'));
    const calendars = [{ resourceId: doctor.id, from: MONDAY, to: '2027-03-11' }];
    expect((await visitorHears.next()).value).toEqual({
      calendars,
      clinic: false,
      patients: false,
      history: false,
    });
    expect((await doctorHears.next()).value).toEqual({
      calendars,
      clinic: false,
      patients: false,
      history: true,
    });

    await clinic.manager.must('PATCH', '/clinic', { name: 'Renamed' });
    expect((await visitorHears.next()).value).toEqual({
      calendars: [],
      clinic: true,
      patients: false,
      history: false,
    });

    await clinic.restart();
    expect((await visitorHears.next()).done).toBeTrue();
  });
});
