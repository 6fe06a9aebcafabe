import { describeClinic } from '../../testing/test-clinic.js';

describeClinic('Importing numbers, addresses, surnames and alerts', (clinic) => {
  const records = async () =>
    (await clinic.manager.list('/patients')).map(({ name, number, address, surname, alert }) => [
      name,
      number,
      address,
      surname,
      alert,
    ]);
  const counts = async (file) => {
    const { created, updated, skipped } = (await clinic.upload('patients', file)).body;
    return [created, updated, skipped];
  };

  it('reads them as another system writes them', async () => {
    await counts(
      'Patient ID,NHS number,Forename,Surname,Street,Number,Town,Postcode,Alerts\n' +
        '"=""0042""",999,Zoe,van Abel,Mill Lane,3,Sampletown,ZZ1 9XY,Deaf\n' +
        'N/A,998,Amy,Young,,,-,,No\n',
    );
    expect(await records()).toEqual([
      ['Zoe van Abel', '0042', 'Mill Lane, 3, Sampletown, ZZ1 9XY', 'van Abel', 'Deaf'],
      ['Amy Young', null, null, 'Young', null],
    ]);
  });

  it('refuses a number that a spreadsheet has rounded', async () => {
    const { body } = await clinic.upload('patients', 'Name,NHS number\nAmy,9.43E+09');
    expect(JSON.stringify(body)).toContain('A spreadsheet has rounded the patient number.');
    expect(await records()).toEqual([]);
  });

  it('tells namesakes apart by them, and a second time adds nothing', async () => {
    const file = `Name,Born,Number,Address
Sam Twice,1980-06-07,1,
Sam Twice,1980-06-07,2,
Sam Twice,2010-01-01,1,
Lee Twice,,,1 Mill Lane
Lee Twice,,,2 Mill Lane`;
    expect([await counts(file), await counts(file)]).toEqual([
      [5, 0, 0],
      [0, 0, 5],
    ]);
  });

  it('fills the gaps of a known record, and overwrites nothing', async () => {
    await clinic.manager.post('/patients', { name: 'Amy Young', number: 'A-1', alert: 'Ours' });
    const file =
      'Name,Surname,Born,Number,Address,Alert\nAmy Young,Young,1980-06-07,a1,Mill Lane,Theirs';
    expect(await counts(file)).toEqual([0, 1, 0]);
    expect(await records()).toEqual([['Amy Young', 'A-1', 'Mill Lane', 'Young', 'Ours']]);
  });

  it('reads its own export back', async () => {
    const details = {
      name: 'Amy Young',
      number: '0042',
      address: '1 Mill Lane\nSampletown',
      surname: 'Young',
      alert: '=Deaf, "very"',
    };
    await clinic.manager.post('/patients', details);
    const file = await clinic.manager.get('/exports/patients.csv');
    expect(file).toContain('SMS consent,Id,Patient number,Address,File under,Alert\r\n');
    await clinic.manager.must(
      'PATCH',
      `/patients/${(await clinic.manager.list('/patients'))[0].id}`,
      { number: null, address: null, surname: null, alert: null, birthDate: null },
    );
    expect(await counts(file)).toEqual([0, 1, 0]);
    expect(await records()).toEqual([Object.values(details)]);
  });
});
