import { parse } from 'csv-parse/sync';
import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('An export', (clinic) => {
  const table = async (path, delimiter = ',') =>
    parse(await clinic.manager.get(`/exports/${path}`), { bom: true, columns: true, delimiter });

  it('of patients keeps formulas as text, and imports back unchanged', async () => {
    const people = [
      { name: '=HYPERLINK("x")', phone: '+49 151 0000001', smsConsent: true, language: 'de' },
      {
        name: "'@Quoted, Zoë",
        otherPhone: '0301234567',
        birthDate: '1980-02-01',
        email: 'zoe@patient.example',
      },
    ];
    const details = async () =>
      (await clinic.manager.list('/patients')).map((patient) => ({ ...patient, id: '' }));
    for (const person of people) await clinic.manager.post('/patients', person);
    const [before, file] = [await details(), await clinic.manager.get('/exports/patients.csv')];
    expect(file).toMatch(/^\ufeffName,.*\r\n/);
    expect(
      (await table('patients.csv'))
        .flatMap(Object.values)
        .filter((cell: string) => /^[=+@0]\D|^0\d+$/.test(cell) && cell.length < 36),
    ).toEqual([]);
    expect((await clinic.upload('patients', file)).body.skipped).toBe(2);

    await clinic.db.deleteFrom('patients').execute();
    await clinic.upload('patients', file);
    expect(await details()).toEqual(before);
  });

  it('goes on past a page', async () => {
    await clinic.upload(
      'patients',
      ['Name', ...Array.from({ length: 1_001 }, (_, index) => `Sample ${index}`)].join('\n'),
    );
    expect(new Set((await table('patients.csv')).map((row) => row['Name'])).size).toBe(1_001);
  });

  it('of appointments and the report is in clinic time, and in the audit trail', async () => {
    const [doctor, patient] = [
      await clinic.addDoctor({ slotMinutes: 30 }),
      await clinic.addPatient(),
    ];
    await clinic.fillMonday(doctor);
    await clinic.book(doctor, patient, at('09:00', '09:30'), { reason: '-1;\nline two' });
    expect(await table('appointments.csv')).toEqual([
      jasmine.objectContaining({
        Date: MONDAY,
        Start: '09:00',
        Patient: 'Pat Sample',
        Reason: "'-1;\nline two",
      }),
    ]);
    expect(await table(`report.csv?from=${MONDAY}&to=${TUESDAY}&delimiter=;`, ';')).toEqual([
      jasmine.objectContaining({ 'Hours offered': '8', 'Hours booked': '0,5' }),
    ]);
    expect((await clinic.manager.list('/audit?limit=2')).map(({ label }) => label)).toEqual([
      'Export the report',
      'Export appointments',
    ]);
  });

  it('adds the site, the mode, the room and a squeeze-in after the released columns', async () => {
    const { id: siteId } = await clinic.manager.post('/sites', {
      name: 'Riverside',
      address: 'Quay',
    });
    const shifts = [{ weekdays: [1], start: '08:00', end: '18:00', siteId }];
    const doctor = await clinic.addDoctor({
      shifts: [
        { weekdays: [1], start: '09:00', end: '13:00' },
        { weekdays: [2], start: '09:00', end: '13:00', siteId },
      ],
    });
    const patient = await clinic.addPatient();
    const room = await clinic.manager.post('/resources', {
      kind: 'facility',
      name: 'Booth',
      shifts,
    });
    const type = await clinic.manager.post('/visit-types', {
      name: 'Video',
      minutes: 60,
      mode: 'video',
      needs: [[room.id]],
    });
    await clinic.book(doctor, await clinic.addPatient('First Sample'), at('09:00', '10:00'));
    const visit = await clinic.book(doctor, patient, at('09:30', '10:30'), {
      siteId,
      visitTypeId: type.id,
      squeezeIn: true,
    });

    const rows = await table(`appointments.csv?siteId=${siteId}`);
    expect(rows.map((row) => Object.entries(row).slice(12))).toEqual([
      [
        ['Patient id', patient.id],
        ['Site', 'Riverside'],
        ['Mode', 'video'],
        ['Room or second person', 'Booth'],
        ['Squeezed in', 'yes'],
        ['Cancelled by', ''],
        ['Reason given', ''],
      ],
    ]);
    const [week] = await table(`report.csv?from=${MONDAY}&to=${TUESDAY}`);
    expect(Object.entries(week).slice(9)).toEqual([
      ['Slots refilled', '0'],
      ['Squeeze-ins', '1'],
      ['Cancelled by the patient', '0'],
      ['Cancelled by the clinic', '0'],
      ['Cancelled, not recorded by whom', '0'],
    ]);
    expect((await clinic.manager.get(`/patients/${patient.id}/export`)).appointments).toEqual([
      jasmine.objectContaining({
        siteName: 'Riverside',
        mode: 'video',
        otherResourceNames: ['Booth'],
      }),
    ]);
    const [{ changes }] = await clinic.manager.list(`/appointments/${visit.id}/audit`);
    expect(changes.map(({ field, after }) => `${field}: ${after}`)).toEqual(
      jasmine.arrayContaining(['Site: Riverside', 'Also with: Booth', 'Squeezed in: yes']),
    );
  });

  it('gives a patient their own data, without the staff’s notes', async () => {
    const [doctor, patient] = [await clinic.addDoctor(), await clinic.addPatient()];
    const visit = await clinic.book(doctor, patient, at('09:00', '10:00'), { reason: 'Cough' });
    await doctor.must('PATCH', `/appointments/${visit.id}`, { staffNote: 'Anxious' });
    await clinic.afterDelay();
    const data = await patient.get(`/patients/${patient.id}/export`);
    expect([data.patient.name, data.appointments[0].reason, data.messages[0].recipient]).toEqual([
      'Pat Sample',
      'Cough',
      patient.email,
    ]);
    expect(JSON.stringify(data)).not.toContain('Anxious');
    expect((await clinic.manager.list(`/audit?patientId=${patient.id}`))[0].label).toBe(
      'Export the data of Pat Sample',
    );
  });
});
