import iconv from 'iconv-lite';
import { outcomeOf } from '../../testing/caller.js';
import { at, describeClinic } from '../../testing/test-clinic.js';
import { workbookOf } from '../../testing/workbook.js';

describeClinic('Importing people', (clinic) => {
  const FILE =
    'Name;Geburtsdatum;E-Mail;Handy\r\nMüller Zoë;13.02.1980;family@patient.example;0151 0000001\r\nMüller Kim;01.02.2015;family@patient.example;\r\n';
  const PEOPLE = [
    ['Müller Kim', '2015-02-01', 'family@patient.example', null],
    ['Müller Zoë', '1980-02-13', 'family@patient.example', '0151 0000001'],
  ];
  const people = async () =>
    (await clinic.manager.list('/patients')).map(({ name, birthDate, email, phone }) => [
      name,
      birthDate,
      email,
      phone,
    ]);
  const counts = async (path, file) => {
    const { created, updated, skipped } = (await clinic.upload(path, file)).body;
    return [created, updated, skipped];
  };

  it('gives the same people however the file was saved, and a second time adds nothing', async () => {
    const files = [
      iconv.encode(FILE, 'windows-1252'),
      iconv.encode(FILE, 'utf-8', { addBOM: true }),
      iconv.encode(FILE.replaceAll(';', '\t'), 'utf-16le', { addBOM: true }),
      `sep=;\nOur patients\n;;;\n${FILE}\n;;;\n`,
      workbookOf([
        ['Our patients'],
        ['NAME', 'dob', 'Email', 'Mobile'],
        ['Müller Zoë', { date: 29_264 }, ...PEOPLE[1].slice(2)],
        ['Müller Kim', 42_036, PEOPLE[0][2]],
      ]),
    ];
    for (const file of files) {
      expect(await counts('patients', file)).toEqual([2, 0, 0]);
      expect(await people()).toEqual(PEOPLE);
      expect(await counts('patients', FILE)).toEqual([0, 0, 2]);
      await clinic.manager.undo();
      expect(await people()).toEqual([]);
    }
    await clinic.manager.redo();
    expect(await people()).toEqual(PEOPLE);
    expect(await clinic.afterDelay()).toEqual([]);
  });

  it('gives a number that a workbook has stripped its zero back', async () => {
    await clinic.configure({ country: 'GB' });
    await clinic.upload(
      'patients',
      workbookOf([
        ['Name', 'Mobile'],
        ['Ann Sample', 7_700_900_123],
      ]),
    );
    expect((await people())[0][3]).toBe('07700900123');
  });

  it('fills gaps in a known record, and overwrites nothing', async () => {
    await clinic.manager.post('/patients', {
      name: 'muller zoe',
      birthDate: '1980-02-13',
      email: 'own@patient.example',
    });
    expect(await counts('patients', FILE)).toEqual([1, 1, 0]);
    expect((await people())[1]).toEqual([
      'muller zoe',
      '1980-02-13',
      'own@patient.example',
      '0151 0000001',
    ]);
    await clinic.manager.undo();
    expect(await people()).toEqual([['muller zoe', '1980-02-13', 'own@patient.example', null]]);
  });

  it('loses nobody to a missing header, a repeated row or a suffix', async () => {
    expect(
      await counts(
        'patients?columns=name,birthDate,email',
        'Ann Sample,1980-01-01,\nAnn Sample,1980-01-01,ann@patient.example',
      ),
    ).toEqual([1, 0, 1]);
    expect(
      await counts(
        'patients',
        'First,Last,Suffix,Home Phone,Business Phone\nJo,Sample,Sr,0123,0456\nJo,Sample,Jr,0123,',
      ),
    ).toEqual([2, 0, 0]);
    expect(await people()).toEqual([
      ['Ann Sample', '1980-01-01', 'ann@patient.example', null],
      ['Jo Sample Jr', null, null, null],
      ['Jo Sample Sr', null, null, '0456'],
    ]);
  });

  it('says so when a row matches an archived record', async () => {
    const { id } = await clinic.manager.post('/patients', { name: 'Ann Sample' });
    await clinic.manager.must('PATCH', `/patients/${id}`, { archived: true });
    expect((await clinic.upload('patients', 'Name\nAnn Sample')).body.problems).toEqual([
      { row: 2, message: jasmine.stringContaining('archived') },
    ]);
  });

  it('cannot be undone from under an appointment', async () => {
    const doctor = await clinic.addDoctor();
    await clinic.upload('patients', FILE);
    const [patient] = await doctor.list('/patients');
    await doctor.post('/appointments', {
      resourceId: doctor.id,
      patientId: patient.id,
      ...at('09:00', '10:00'),
    });
    expect(outcomeOf(await clinic.manager.tryUndo())).toBe('409 in-use');
    expect(await people()).toEqual(PEOPLE);
  });

  it('asks when day and month cannot be told apart', async () => {
    const file = 'Name,Born\nAnn Sample,03/04/1980';
    expect((await clinic.upload('patients', file)).body.errors).toEqual({
      dateOrder: jasmine.stringContaining('“03/04/1980” in row 2'),
    });
    expect((await clinic.upload('patients/preview', file)).body.question.about).toBe('dateOrder');
    await clinic.upload('patients?dateOrder=mdy', file);
    expect((await people())[0][1]).toBe('1980-03-04');
  });

  it('takes the columns and the encoding that it is told, and stores nothing in a dry run', async () => {
    const file = iconv.encode('A,B,C\nunasked,Čapek,Ann', 'windows-1250');
    const path = 'patients?columns=,lastName,firstName&encoding=windows-1250';
    const before = await clinic.snapshot();
    expect(await counts(`${path}&dryRun=true`, file)).toEqual([1, 0, 0]);
    expect(await clinic.snapshot()).toEqual(before);
    await clinic.upload(path, file);
    expect(await people()).toEqual([['Ann Čapek', null, null, null]]);
    expect(JSON.stringify(await clinic.snapshot())).not.toContain('unasked');
  });

  it('refuses bad rows with their reasons, and takes the rest', async () => {
    const rows = [
      'Name,Born,Died,Email',
      'Ann Sample,1980-01-01,,',
      ',1980-01-01,,',
      '',
      'Ben Sample,1950-01-01,2020-01-01,',
      'Cal Sample,1980-02-31,,',
      '=Dee,,,nowhere',
      'Total,,,',
    ];
    const { body } = await clinic.upload('patients', rows.join('\n'));
    expect([body.created, body.skipped]).toEqual([1, 5]);
    expect(body.problems).toEqual([
      { row: 3, message: 'It has no name.' },
      { row: 5, message: 'It has a date of death.' },
      { row: 6, message: 'The date of birth is not a date.' },
      { row: 7, message: jasmine.stringContaining('The email is not valid') },
      { row: 8, message: 'It is a total or a footer, and no person.' },
    ]);
    expect(body.refusedCsv).toContain(",'=Dee,,,nowhere\r\n");
    expect(await counts('patients', body.refusedCsv.replace('02-31', '02-28'))).toEqual([1, 0, 4]);
  });

  it('refuses a bad file whole, and says why', async () => {
    const before = await clinic.snapshot();
    const cases = [
      ['', 'The file is empty'],
      ['Name,Email\n', 'no rows under it'],
      ['%PDF-1.7', 'This is a PDF'],
      ['BEGIN:VCALENDAR', 'a calendar'],
      [Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), 'not a text file'],
      ['PK\x03\x04 and no more', 'not an XLSX workbook'],
      ['Name\nAnn\n"Ben\nCal', 'Row 3 has a quote'],
      ['Name,Note\nAnn,5" tall\nBen,"open\nCal,"fine"', 'Row 3 has a quote'],
      ['Kid,Last name\nAnn,Sample', 'Only a first name or only a last name'],
      ['A,B\n1,2', 'No column is known to hold the name'],
      [`Name\n${'a\n'.repeat(200_001)}`, 'more than 200,000 rows'],
      [Buffer.alloc(20_000_001, 'a'), 'at most 20 MB'],
      [
        workbookOf([['Name']], { 'xl/media/big': new Uint8Array(100_000_001) }),
        'more than 100 MB unpacked',
      ],
    ] as const;
    // The limits take seconds to reach, and have nothing to do with the database.
    for (const [file, cause] of cases.slice(
      0,
      clinic.context.engine === 'sqlite' ? undefined : -3,
    )) {
      expect((await clinic.upload('patients', file)).body.detail).toContain(cause);
    }
    expect(await clinic.snapshot()).toEqual(before);
  });

  it('adds doctors with their departments, and invites them by mail only if asked', async () => {
    const file =
      'Titel,Vorname,Name,E-Mail,Abteilung\nDr.,Ada,Muster,ada@clinic.example,Innere\n,Bo,Muster,ada@clinic.example,innere\n,Cy,Muster,,INNERE';
    const { body } = await clinic.upload('doctors', file);
    expect([body.created, body.problems.map(({ row }) => row)]).toEqual([2, [3]]);
    const [{ id }, other] = await clinic.manager.list('/departments');
    expect(other).toBeUndefined();
    expect(
      (await clinic.manager.list('/resources')).map(({ name, departmentId }) => [
        name,
        departmentId,
      ]),
    ).toEqual([
      ['Cy Muster', id],
      ['Dr. Ada Muster', id],
    ]);
    expect(await clinic.sendMail()).toEqual([]);
    expect(await counts('doctors', file)).toEqual([0, 0, 3]);

    await clinic.manager.undo();
    expect(await clinic.manager.list('/resources')).toEqual([]);
    expect(await counts('doctors?sendMail=true', file)).toEqual([2, 0, 1]);
    expect((await clinic.sendMail()).map(({ recipient }) => recipient)).toEqual([
      'ada@clinic.example',
    ]);
  });
});

describeClinic('Importing doctors again', (clinic) => {
  it('leaves the title and the shifts of a known one alone', async () => {
    const shifts = [
      { weekdays: [5], start: '09:00', end: '12:00', from: '2027-03-01', everyWeeks: 2, places: 4 },
    ];
    await clinic.addDoctor({ name: 'Nina Sample', title: 'Nurse', shifts });
    const before = await clinic.manager.list('/resources');
    expect((await clinic.upload('doctors', 'Name\nNina Sample')).body.skipped).toBe(1);
    expect(await clinic.manager.list('/resources')).toEqual(before);
  });
});
