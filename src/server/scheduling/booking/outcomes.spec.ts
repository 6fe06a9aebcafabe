import { at, describeClinic, MONDAY } from '../../testing/test-clinic.js';

describeClinic('Arriving and completing', (clinic) => {
  const REFUSED = ['409 illegal-status', '409 illegal-status'];
  const book = async (span) =>
    clinic.book(await clinic.addDoctor(), await clinic.addPatient(), span);
  const mark = async ({ id }) => [
    await clinic.manager.outcome('POST', `/appointments/${id}/arrive`),
    await clinic.manager.outcome('POST', `/appointments/${id}/complete`),
  ];

  it('are refused before the day of the visit', async () => {
    const visit = await book(at('09:00', '10:00'));
    for (const early of ['2027-02-24T09:00', '2027-03-07T23:59']) {
      clinic.setTime(early);
      expect(await mark(visit)).toEqual(REFUSED);
    }
    clinic.setTime(`${MONDAY}T00:00`);
    expect(await mark(visit)).toEqual(['200', '200']);
  });

  it('are allowed just before midnight for a visit just after it', async () => {
    const visit = await book(at('00:10', '00:30'));
    clinic.setTime('2027-03-07T23:50');
    expect(await mark(visit)).toEqual(['200', '200']);
  });
});
