import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

const RECORD = {
  number: 'QX-1042',
  address: '1 Quixstreet\nSampletown',
  surname: 'Quixley',
  alert: 'Quixalert: see with a chaperone',
};
const EMPTY = { number: null, address: null, surname: null, alert: null };
const like = jasmine.objectContaining;

describeClinic('A record’s number, address, surname and alert', (clinic) => {
  let doctor, patient, slots;
  const edit = (changes, { id } = patient) =>
    clinic.manager.must('PATCH', `/patients/${id}`, changes);
  const record = ({ id } = patient) => clinic.manager.get(`/patients/${id}`);
  const add = (details) => clinic.manager.post('/patients', details);

  beforeEach(async () => {
    [doctor, patient] = [await clinic.addDoctor(), await clinic.addPatient('Pat Quixley')];
    slots = await clinic.fillMonday(doctor);
    await edit({ ...RECORD, birthDate: '1980-06-07' });
  });

  it('are undone and redone, and named in the audit trail', async () => {
    const [{ changes }] = await clinic.manager.list(`/audit?patientId=${patient.id}&limit=1`);
    expect(changes.map(({ field }) => field)).toEqual(
      jasmine.arrayWithExactContents(['Date of birth', 'Number', 'Address', 'Surname', 'Alert']),
    );
    await clinic.manager.undo();
    expect(await record()).toEqual(like(EMPTY));
    expect(await clinic.manager.list('/patients?q=qx1042')).toEqual([]);
    await clinic.manager.redo();
    expect(await clinic.manager.list('/patients?q=qx1042')).toEqual([like(RECORD)]);
  });

  it('go beside the name in what staff are sent', async () => {
    const identity = like({
      patientBirthDate: '1980-06-07',
      patientNumber: RECORD.number,
      patientAlert: RECORD.alert,
    });
    const visit = await clinic.book(doctor, patient, at('09:00', '10:00'));
    const other = await add({ name: 'No Details' });
    const others = await clinic.book(doctor, other, at('10:00', '11:00'));
    expect(visit).toEqual(identity);
    expect(await doctor.list('/appointments')).toEqual([
      identity,
      like({ patientBirthDate: null, patientNumber: null, patientAlert: '' }),
    ]);
    const plan = { patientId: patient.id, name: 'Plan', steps: [{ appointmentId: visit.id }] };
    expect(await clinic.manager.post('/plans', plan)).toEqual(identity);

    await edit({ birthDate: '1980-06-07', phone: '07700 900001', ...RECORD }, other);
    await clinic.afterDelay();
    await doctor.post(`/appointments/${others.id}/cancel`);
    await clinic.afterDelay();
    expect(await clinic.manager.list('/calls')).toContain(identity);
    await clinic.manager.post('/waitlist', { patientId: patient.id, to: '2027-04-01' });
    expect(await clinic.manager.list('/waitlist')).toEqual([identity]);
  });

  it('keep the alert from the patient, by every route', async () => {
    const { id } = patient;
    const child = await patient.post('/patients', { name: 'Child' });
    await edit({ alert: RECORD.alert }, child);
    const seen = [child];
    const visit = await patient.post(`/slots/${slots[0].id}/request`, { patientId: id });
    await doctor.post(`/appointments/${visit.id}/confirm`);
    const plan = await clinic.manager.post('/plans', {
      patientId: id,
      name: 'Plan',
      steps: [{ appointmentId: visit.id }],
    });
    seen.push(visit, await patient.post('/waitlist', { patientId: child.id, to: '2027-04-01' }));
    seen.push(await patient.post(`/patients/${id}/sms`, { smsConsent: false }));
    seen.push(await patient.post(`/patients/${id}/ask-erasure`));
    const second = await patient.post(`/slots/${slots[2].id}/request`, { patientId: child.id });
    await doctor.post(`/appointments/${second.id}/confirm`);
    const conflict = await patient.tryUndo();
    expect(conflict.status).toBe(409);
    seen.push(conflict.body);
    const mails = await clinic.afterDelay();
    const mail = mails.find(({ body }) => body.includes('/link'));
    seen.push(mails, await clinic.follow(mail).get('/link'));
    const paths = [
      '/patients',
      `/patients/${id}`,
      `/patients/${id}/export`,
      '/appointments',
      `/appointments/${visit.id}`,
      '/plans',
      `/plans/${plan.id}`,
      '/waitlist',
      '/waitlist/offers',
      '/history',
    ];
    for (const path of paths) seen.push(await patient.get(path));
    const { link } = await patient.post('/feed');
    seen.push(
      (await clinic.visitor.send('GET', new URL(link).pathname.replace(/^.*\/api/, ''))).body,
    );

    expect(JSON.stringify(seen)).toContain('BEGIN:VEVENT');
    expect(JSON.stringify(seen)).not.toMatch(/alert/i);
    const { number, address, surname } = RECORD;
    expect((await patient.get(`/patients/${id}/export`)).patient).toEqual(
      like({ number, address, surname }),
    );
    expect((await clinic.manager.get(`/patients/${id}/export`)).patient).toEqual(like(RECORD));
  });

  it('let no patient set a number or an alert', async () => {
    for (const details of [{ number: '1' }, { alert: 'Mine' }]) {
      expect(await patient.outcome('POST', '/patients', { name: 'Child', ...details })).toBe(
        '403 forbidden',
      );
      expect(await patient.outcome('PATCH', `/patients/${patient.id}`, details)).toBe(
        '403 forbidden',
      );
      await patient.post(`/patients/${patient.id}/sms`, { smsConsent: false, ...details });
    }
    expect(await clinic.manager.list('/patients')).toEqual([like(RECORD)]);
  });

  it('warn of a number that someone has, and allow it, since a family may share one', async () => {
    expect(await clinic.manager.list('/patients/lookalikes?name=Kim&number=qx+1042')).toEqual([
      like({ id: patient.id }),
    ]);
    await add({ name: 'Kim', number: RECORD.number });
    expect(await clinic.manager.list('/patients?q=QX-1042')).toHaveSize(2);
  });

  it('come along in a merge, which loses no alert', async () => {
    const kept = await add({ name: 'Patricia Quixley', alert: 'Deaf' });
    await clinic.manager.post(`/patients/${kept.id}/merge`, { duplicateId: patient.id });
    expect(await record(kept)).toEqual(like({ ...RECORD, alert: `Deaf\n${RECORD.alert}` }));
    await clinic.manager.undo();
    expect([await record(kept), await record()]).toEqual([
      like({ ...EMPTY, alert: 'Deaf' }),
      like(RECORD),
    ]);
  });

  it('leave a former surname, and the address of an account that is dropped, out of a merge', async () => {
    const kept = await add({ name: 'Pat Married' });
    await clinic.manager.post(`/patients/${kept.id}/merge`, {
      duplicateId: patient.id,
      linkAccount: false,
    });
    expect(await record(kept)).toEqual(like({ ...RECORD, surname: null, address: null }));
  });

  it('leave every table on erasure', async () => {
    await clinic.upload('patients', 'Name,Patient number\nMisread,qx 1042');
    await clinic.manager.undo();
    const visit = { resourceId: doctor.id, patientId: patient.id, ...at('09:00', '10:00') };
    await doctor.send('POST', '/appointments', visit, { 'idempotency-key': 'once' });
    await edit({ alert: 'Quixlater' });
    clinic.setTime(`${TUESDAY}T09:00`);
    const traces = /quix|qx.?1042/i;
    expect(await clinic.tablesWith(traces)).toContain('storedAnswers');
    await clinic.manager.post(`/patients/${patient.id}/erase`);
    expect(await clinic.tablesWith(traces)).toEqual([]);
    expect(await doctor.list(`/appointments?from=${MONDAY}`)).toEqual([
      like({ patientBirthDate: null, patientAlert: '' }),
    ]);
  });

  it('let an action from before they existed be undone and redone', async () => {
    const old = await add({ name: 'Zed Old' });
    await edit({ name: 'Abe New' }, old);
    const stored = clinic.db.selectFrom('journalChanges').selectAll().where('rowId', '=', old.id);
    const added = [...Object.keys(RECORD), 'sortName', 'searchNumber'];
    const asThen = (json) =>
      json &&
      JSON.stringify(JSON.parse(json), (key, value) => (added.includes(key) ? undefined : value));
    for (const { entrySeq, before, after } of await stored.execute()) {
      await clinic.db
        .updateTable('journalChanges')
        .set({ before: asThen(before), after: asThen(after) })
        .where('entrySeq', '=', entrySeq)
        .execute();
    }
    const order = async () => (await clinic.manager.list('/patients')).map(({ name }) => name);
    await clinic.manager.undo();
    expect(await order()).toEqual(['Pat Quixley', 'Zed Old']);
    await clinic.manager.redo();
    expect(await order()).toEqual(['Abe New', 'Pat Quixley']);
  });
});
