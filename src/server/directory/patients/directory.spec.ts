import { LIMITS } from '../../../contract/limits.js';
import { batchesOf } from '../../platform/database/batches.js';
import { outcomeOf } from '../../testing/caller.js';
import { at, describeClinic } from '../../testing/test-clinic.js';
import { newPatientRow } from './edit.js';

describeClinic('The directory', (clinic) => {
  const add = (name, more = {}) => clinic.manager.post('/patients', { name, ...more });
  const names = async (query) =>
    (await clinic.manager.list(`/patients?${new URLSearchParams(query)}`)).map(({ name }) => name);
  const book = (doctor, patient, span) =>
    clinic.manager.post('/appointments', { resourceId: doctor.id, patientId: patient.id, ...span });

  it('finds a patient however people type a name, phone, email or birth date', async () => {
    await add('Zoë Müller-Groß', {
      email: 'Zoe@Patient.example',
      phone: '07700 900123',
      otherPhone: '+44 1632 960001',
      birthDate: '1980-06-07',
    });
    await add('Łukasz Other', { phone: '07700 900999', birthDate: '1980-07-06' });
    const typed = [
      'MULLER zoe',
      'gross',
      'Müller, Zoë',
      'zoe@patient',
      '900 123',
      '+44 7700 900123',
      '(01632) 960001',
      '1980-06-07',
      '7/6/1980',
      '07.06.1980',
      'zoe 7/6/1980',
      '1980-06',
    ];
    for (const q of typed)
      expect(await names({ q }))
        .withContext(q)
        .toEqual(['Zoë Müller-Groß']);
    expect(await names({ q: 'lukasz' })).toEqual(['Łukasz Other']);
    await add('Anne-Marie O’Neil', { phone: '+49 170 1234567', otherPhone: '20123456' });
    for (const q of ['oneil', "anne marie o'neil", '0170 123', '+45 20123456']) {
      expect(await names({ q }))
        .withContext(q)
        .toEqual(['Anne-Marie O’Neil']);
    }
    await clinic.configure({ dateOrder: 'mdy' });
    expect(await names({ q: '7/6/1980' })).toEqual(['Łukasz Other']);
  });

  it('finds the same people whether few or very many match, and forgets an old name', async () => {
    const rows = Array.from({ length: 1_600 }, (_, index) =>
      newPatientRow({ name: `Many ${1000 + index}x` }, null),
    );
    for (const batch of batchesOf(rows))
      await clinic.db.insertInto('patients').values(batch).execute();
    expect(
      [await names({ q: 'many' }), await names({ q: 'many 159' })].map((found) => found.length),
    ).toEqual([LIMITS.pageSize, 12]);

    await clinic.manager.must('PATCH', `/patients/${rows[0].id}`, { name: 'Renamed' });
    expect([await names({ q: '1000x' }), await names({ q: 'renamed' })]).toEqual([[], ['Renamed']]);
  });

  it('files every script under its first letter, and follows a change of name', async () => {
    const [{ id }] = [
      await add('Bob'),
      await add('Émile'),
      await add('eve'),
      await add('Ελένη'),
      await add('иван'),
      await add('王'),
      await add('李'),
      await add('42'),
    ];
    await clinic.manager.must('PATCH', `/patients/${id}`, { name: 'Ed' });
    const counts = Object.fromEntries(
      (await clinic.manager.list('/patients/initials')).map(({ initial, count }) => [
        initial,
        count,
      ]),
    );
    expect(counts).toEqual({ '#': 1, E: 3, Ε: 1, И: 1, 漢: 2 });
    expect(await names({ initial: 'E' })).toEqual(['Ed', 'Émile', 'eve']);
  });

  it('warns of likely duplicates, but not of namesakes born on another day', async () => {
    await add('Anna Müller', { birthDate: '1980-06-07' });
    const warned = async (likeness) =>
      (await clinic.manager.list(`/patients/lookalikes?${new URLSearchParams(likeness)}`)).length;
    expect([
      await warned({ name: 'anna muller' }),
      await warned({ name: 'Müller, Anna' }),
      await warned({ name: 'Anna Married', birthDate: '1980-06-07' }),
    ]).toEqual([1, 1, 1]);
    expect([
      await warned({ name: 'Anna Müller', birthDate: '2010-01-01' }),
      await warned({ name: 'Bob Other', birthDate: '1980-06-07' }),
    ]).toEqual([0, 0]);
  });

  it('archives a patient only when nothing is booked, and then books nothing', async () => {
    const [doctor, patient] = [await clinic.addDoctor(), await add('Anna')];
    const visit = await book(doctor, patient, at('09:00', '10:00'));
    const archive = () =>
      clinic.manager.outcome('PATCH', `/patients/${patient.id}`, { archived: true });
    expect(await archive()).toBe('409 in-use');
    await doctor.post(`/appointments/${visit.id}/cancel`);
    expect(await archive()).toBe('200');
    expect([await names({}), await names({ archived: true })]).toEqual([[], ['Anna']]);
    expect(outcomeOf(await doctor.tryUndo())).toBe('409 archived');
  });

  it('hands a record to an account only when staff link it', async () => {
    const doctor = await clinic.addDoctor();
    const email = 'parent@patient.example';
    const child = await add('Child', { email });
    await book(doctor, child, at('09:00', '10:00'));
    const parent = await clinic.signIn('patient', email);
    expect(await parent.list('/appointments')).toEqual([]);

    expect(
      await clinic.manager.outcome('POST', `/patients/${child.id}/link`, { email: doctor.email }),
    ).toBe('422 invalid-input');
    await clinic.manager.post(`/patients/${child.id}/link`, { email });
    expect(await parent.list('/appointments')).toHaveSize(1);
    await clinic.manager.undo();
    expect(await parent.list('/appointments')).toEqual([]);
  });

  describe('merging', () => {
    let doctor, kept, duplicate;
    const merge = () =>
      clinic.manager.outcome('POST', `/patients/${kept.id}/merge`, { duplicateId: duplicate.id });
    const state = async () => [
      ...(await clinic.manager.list('/patients')).map((patient) => ({ ...patient, version: 0 })),
      ...(await clinic.manager.list('/appointments')).map(({ patientId }) => patientId),
    ];

    beforeEach(async () => {
      doctor = await clinic.addDoctor();
      kept = await add('Anna Sample', { phone: '07700 900001' });
      duplicate = await add('Sample Anna', { phone: '07700 900002', birthDate: '1980-06-07' });
      await book(doctor, kept, at('09:00', '10:00'));
    });

    it('keeps every visit and detail, and undoes as one', async () => {
      await book(doctor, duplicate, at('10:00', '11:00'));
      const before = await state();
      clinic.setTime('2027-04-01T09:00');
      expect(await merge()).toBe('200');
      expect(await state()).toEqual([
        { ...kept, otherPhone: '07700 900002', birthDate: '1980-06-07', version: 0 },
        kept.id,
        kept.id,
      ]);
      await clinic.manager.undo();
      expect(await state()).toEqual(before);
    });

    it('is not undone once the merged record has been booked', async () => {
      await merge();
      await doctor.post('/appointments', {
        resourceId: doctor.id,
        patientId: kept.id,
        ...at('12:00', '13:00'),
      });
      expect(outcomeOf(await clinic.manager.tryUndo())).toBe('409 changed-since');
    });

    it('is refused if the patient would be in two places, or in two accounts', async () => {
      const clash = await book(await clinic.addDoctor(), duplicate, at('09:30', '10:30'));
      expect(await merge()).toBe('409 patient-busy');
      await clinic.manager.post(`/appointments/${clash.id}/cancel`);
      for (const { id } of [kept, duplicate])
        await clinic.manager.post(`/patients/${id}/link`, { email: `${id}@patient.example` });
      expect(await merge()).toBe('409 in-use');
    });
  });
});
