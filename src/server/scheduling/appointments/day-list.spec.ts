import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('The day list', (clinic) => {
  const path = `/day-list?from=${MONDAY}&to=${TUESDAY}`;

  it('has birth dates and phones, for one calendar or all that the reader may see', async () => {
    const [own, other] = [await clinic.addDoctor(), await clinic.addDoctor()];
    const anna = await clinic.manager.post('/patients', {
      name: 'Anna Sample',
      birthDate: '1980-06-07',
      phone: '07700 900001',
      otherPhone: '01632 960002',
    });
    await clinic.book(own, anna, at('09:00', '09:10'));
    await clinic.book(other, await clinic.addPatient('Ben Sample'), at('10:00', '10:10'));

    const annas = jasmine.objectContaining({
      patientBirthDate: '1980-06-07',
      patientPhones: [anna.phone, anna.otherPhone],
    });
    expect(await clinic.manager.list(path)).toEqual([
      annas,
      jasmine.objectContaining({ patientName: 'Ben Sample', patientPhones: [] }),
    ]);
    expect(await clinic.manager.list(`${path}&resourceId=${own.id}`)).toEqual([annas]);
    expect(await own.list(path)).toEqual([annas]);
    expect(await own.list(`${path}&resourceId=${other.id}`)).toEqual([]);
  });
});
