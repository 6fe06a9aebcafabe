import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DAY } from '../../../contract/wall-clock.js';
import { outcomeOf } from '../../testing/caller.js';
import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';
import { applyRetention } from './retention.js';

describeClinic('Personal data', (clinic) => {
  let doctor, patient, slots;
  const erase = () => clinic.manager.outcome('POST', `/patients/${patient.id}/erase`);

  beforeEach(async () => {
    [doctor, patient] = [await clinic.addDoctor(), await clinic.addPatient('Quixley Sample')];
    slots = await clinic.fillMonday(doctor);
  });

  it('leaves every table on erasure, and no undo brings it back', async () => {
    const { manager } = clinic;
    const keyed = (who, method, path, body) =>
      who.send(method, path, body, { 'idempotency-key': path + method });
    const details = {
      email: 'quixmail@patient.example',
      phone: '+44 7700 900777',
      birthDate: '1961-11-23',
      smsConsent: true,
    };
    await clinic.upload('patients', 'Name,Born\nMisread Quix,1961-11-23');
    await manager.undo();
    await keyed(manager, 'PATCH', `/patients/${patient.id}`, {
      ...details,
      name: 'Quixborn Sample',
    });
    await manager.must('PATCH', `/patients/${patient.id}`, { name: 'Quixley Sample' });
    const twin = (await keyed(manager, 'POST', '/patients', { name: 'Quixly Twin' })).body;
    await manager.post(`/patients/${patient.id}/merge`, { duplicateId: twin.id });
    await doctor.must('PATCH', '/preferences', { mailOnRequest: true });
    const visit = (
      await keyed(patient, 'POST', `/slots/${slots[0].id}/request`, {
        patientId: patient.id,
        reason: 'quixreason',
      })
    ).body;
    await clinic.afterDelay();
    await doctor.must('PATCH', `/appointments/${visit.id}`, { staffNote: 'quixnote' });
    await doctor.post(`/appointments/${visit.id}/confirm`);
    const home = await clinic.book(doctor, patient, at('15:00', '16:00'), {
      address: 'Quixstreet 1',
    });
    await keyed(manager, 'POST', '/plans', {
      patientId: patient.id,
      name: 'Quixplan',
      steps: [{ appointmentId: home.id }],
    });
    await manager.undo();
    await doctor.post(`/appointments/${home.id}/cancel`, { reason: 'quixexcuse' });
    await patient.post('/waitlist', { patientId: patient.id, to: '2027-04-01' });
    await clinic.visitor.post('/sign-in/send-code', { email: patient.email });
    await patient.post(`/patients/${patient.id}/ask-erasure`);
    await clinic.afterDelay();
    expect((await manager.list('/patients?erasureAsked=true')).map(({ id }) => id)).toEqual([
      patient.id,
    ]);
    expect(await erase()).toBe('409 in-use');

    clinic.setTime(`${TUESDAY}T09:00`);
    await doctor.post(`/appointments/${visit.id}/complete`);
    const report = () => manager.list(`/reports/weeks?from=${MONDAY}&to=${TUESDAY}`);
    const counts = await report();
    const traces = new RegExp(`quix|900777|1961-?11-?23|${patient.email}`, 'i');
    expect(await clinic.tablesWith(traces)).toEqual(
      jasmine.arrayContaining(['journalChanges', 'outbox', 'storedAnswers', 'accounts']),
    );
    expect(await erase()).toBe('200');
    expect(await clinic.tablesWith(traces)).toEqual([]);
    for (const name of readdirSync(clinic.storage.env.DATA_DIR)) {
      expect(readFileSync(join(clinic.storage.env.DATA_DIR, name), 'latin1').match(/quix\w*/gi))
        .withContext(name)
        .toBeNull();
    }
    expect(await report()).toEqual(counts);
    expect((await manager.list('/audit?limit=1'))[0].label).toBe('Erase a patient');
    expect(await patient.outcome('GET', '/appointments')).toBe('401 sign-in-required');

    for (const who of [doctor, manager]) {
      for (const { id } of await who.list('/history')) {
        for (const verb of ['undo', 'redo'])
          expect((await who.send('POST', `/history/${id}/${verb}`)).status).toBeLessThan(500);
      }
    }
    await clinic.afterDelay();
    expect(await clinic.tablesWith(traces)).toEqual([]);
    expect(await manager.outcome('PATCH', `/patients/${patient.id}`, { archived: false })).toBe(
      '409 archived',
    );
  });

  it('keeps its consent and its request for erasure through a merge', async () => {
    await clinic.configure({ consentText: 'Terms' });
    await patient.post(`/patients/${patient.id}/consent`, { text: 'Terms' });
    await patient.post(`/patients/${patient.id}/ask-erasure`);
    const { id } = await clinic.manager.post('/patients', { name: 'Kept Sample' });
    await clinic.manager.post(`/patients/${id}/merge`, { duplicateId: patient.id });
    expect(
      (await clinic.manager.list('/patients?erasureAsked=true')).map((one) => [
        one.id,
        one.consentAt,
      ]),
    ).toEqual([[id, jasmine.any(String)]]);
    expect((await patient.get(`/patients/${id}/export`)).consents).toHaveSize(1);
  });

  it('that an undone merge had copied to someone else leaves the journal too', async () => {
    await clinic.manager.must('PATCH', `/patients/${patient.id}`, {
      email: 'quixley@patient.example',
    });
    const { id } = await clinic.manager.post('/patients', { name: 'Kept Sample' });
    const merged = await clinic.manager.post(`/patients/${id}/merge`, { duplicateId: patient.id });
    expect(merged.email).toBe('quixley@patient.example');
    await clinic.manager.undo();
    await erase();
    expect(await clinic.tablesWith(/quixley/i)).toEqual([]);
    expect((await clinic.manager.get(`/patients/${id}`)).name).toBe('Kept Sample');
  });

  it('leaves the stored answers of an undo, a redo and a skip, whose retries change nothing', async () => {
    const visit = await clinic.book(doctor, patient, at('09:00', '10:00'));
    const keyed = (path, body?) => () =>
      clinic.manager.send('POST', path, body, { 'idempotency-key': path });
    const { id } = (await clinic.manager.get('/history')).nextUndo;
    const calls = [
      ...['undo', 'redo', 'skip'].map((verb) => keyed(`/history/${id}/${verb}`)),
      keyed(`/appointments/${visit.id}/cancel`),
      keyed('/patients', { name: 'Quixley Twin' }),
    ];
    let twin;
    for (const call of calls)
      expect(JSON.stringify((twin = (await call()).body))).toContain('Quixley');
    await clinic.manager.post(`/patients/${patient.id}/merge`, { duplicateId: twin.id });
    await erase();
    for (const call of calls) expect(outcomeOf(await call())).toBe('404 not-found');
    expect(await clinic.tablesWith(/quix/i)).toEqual([]);
  });

  it('leaves with every address and account that the patient ever had', async () => {
    const { manager } = clinic;
    await manager.must('PATCH', `/patients/${patient.id}`, { email: 'quixtyped@patient.example' });
    await patient.request(slots[0]);
    await patient.post('/feed');
    await clinic.visitor.post('/sign-in/send-code', { email: 'quixtyped@patient.example' });
    for (const email of ['quixsecond@patient.example', null, 'quixthird@patient.example']) {
      await manager.post(`/patients/${patient.id}/link`, { email });
      await clinic.afterDelay();
    }
    await manager.must('PATCH', `/patients/${patient.id}`, { email: null });
    clinic.setTime(`${TUESDAY}T09:00`);
    await erase();
    const traces = new RegExp(`quix|${patient.email}`, 'i');
    expect(await clinic.tablesWith(traces)).toEqual([]);
    expect(JSON.stringify(await manager.list('/audit'))).not.toMatch(traces);
    expect(await patient.outcome('GET', '/patients')).toBe('401 sign-in-required');
  });

  it('is no longer tied to an account that goes on for the rest of the family', async () => {
    await patient.post('/patients', { name: 'Child Sample' });
    await patient.request(slots[0]);
    await patient.undo();
    await erase();
    const trail = await clinic.manager.list(`/audit?patientId=${patient.id}`);
    expect(trail.slice(1).map(({ by, accountId }) => [by, accountId])).toEqual(
      Array(3).fill(['Patient (erased)', null]),
    );
    expect(await patient.list('/history')).toEqual([]);
  });

  it('that someone else’s record held during a merge leaves its edits and its mail too', async () => {
    const { manager } = clinic;
    const twin = await manager.post('/patients', {
      name: 'Quix Twin',
      email: 'quixtwin@patient.example',
    });
    const kept = await manager.post('/patients', { name: 'Kept Sample' });
    await clinic.book(doctor, kept, at('09:00', '10:00'));
    await manager.post(`/patients/${kept.id}/merge`, { duplicateId: twin.id });
    await manager.send(
      'PATCH',
      `/patients/${kept.id}`,
      { name: 'Kept Edited' },
      { 'idempotency-key': 'edit' },
    );
    await clinic.afterDelay();
    await manager.undo();
    await manager.undo();
    await manager.post(`/patients/${twin.id}/erase`);
    expect(await clinic.tablesWith(/quixtwin/)).toEqual([]);
  });

  it('leaves a chain of merges that was undone', async () => {
    const add = (name, more = {}) => clinic.manager.post('/patients', { name, ...more });
    const records = [
      await add('Quix Twin', { email: 'quixtwin@patient.example' }),
      await add('Second'),
      await add('Third'),
      await add('Fourth'),
    ];
    for (const [index, { id }] of records.slice(1).entries())
      await clinic.manager.post(`/patients/${id}/merge`, { duplicateId: records[index].id });
    for (let count = 0; count < 3; count++) await clinic.manager.undo();
    await clinic.manager.post(`/patients/${records[0].id}/erase`);
    expect(await clinic.tablesWith(/quixtwin/)).toEqual([]);
  });

  it('leaves the stored answer of a retried message', async () => {
    const visit = await clinic.book(doctor, patient, at('09:00', '10:00'));
    await clinic.afterDelay(() => Promise.reject(new Error('Down')));
    const { id } = (await clinic.manager.list('/deliveries')).find(
      ({ recipient }) => recipient === patient.email,
    );
    await clinic.manager.send(
      'POST',
      `/deliveries/${id}/retry`,
      {},
      { 'idempotency-key': 'retry' },
    );
    await doctor.post(`/appointments/${visit.id}/cancel`);
    expect(await clinic.tablesWith(new RegExp(patient.email))).toContain('storedAnswers');
    await erase();
    expect(await clinic.tablesWith(new RegExp(patient.email))).toEqual([]);
  });

  it('is not kept longer for having been exported', async () => {
    await clinic.configure({ retentionMonths: 6 });
    clinic.now += 180 * DAY;
    for (const who of [clinic.manager, patient]) await who.get(`/patients/${patient.id}/export`);
    clinic.now += 10 * DAY;
    await applyRetention(clinic.context);
    expect((await clinic.manager.get(`/patients/${patient.id}`)).erased).toBeTrue();
  });

  it('is kept for whole calendar months, however long those are', async () => {
    await clinic.configure({ retentionMonths: 6 });
    const { id } = await clinic.manager.post('/patients', { name: 'Spring Sample' });
    const isErasedOn = async (time) => {
      clinic.now = Date.parse(time);
      await applyRetention(clinic.context);
      return (
        await clinic.db
          .selectFrom('patients')
          .select('erased')
          .where('id', '=', id)
          .executeTakeFirst()
      ).erased;
    };
    expect([
      await isErasedOn('2027-08-31T23:00+02:00'),
      await isErasedOn('2027-09-02T00:00+02:00'),
    ]).toEqual([0, 1]);
  });

  it('of the rest of a family stays', async () => {
    const child = await patient.post('/patients', { name: 'Child Sample' });
    await erase();
    expect((await patient.list('/patients')).map(({ id }) => id)).toEqual([child.id]);
  });

  it('is erased after the retention period, but not on the day that it is set', async () => {
    const regular = await clinic.addPatient('Regular Sample');
    const erased = async () => {
      await applyRetention(clinic.context);
      const both = await Promise.all(
        [patient, regular].map(({ id }) => clinic.manager.get(`/patients/${id}`)),
      );
      return both.filter((one) => one.erased).map(({ id }) => id);
    };
    await clinic.book(doctor, regular, at('09:00', '10:00', '2027-06-01'));
    clinic.now += 200 * DAY;
    expect(await erased()).toEqual([]);
    await clinic.configure({ retentionMonths: 6 });
    expect(await erased()).toEqual([]);
    clinic.now += DAY + 1;
    expect(await erased()).toEqual([patient.id]);
  });

  it('is taken only once the consent text has been accepted, in its current words', async () => {
    const request = async (slot) =>
      outcomeOf(await patient.send('POST', `/slots/${slot.id}/request`, { patientId: patient.id }));
    const accept = (text) => patient.outcome('POST', `/patients/${patient.id}/consent`, { text });
    await clinic.configure({ consentText: 'First' });
    expect([
      await request(slots[0]),
      await accept('Other'),
      await accept('First'),
      await request(slots[0]),
    ]).toEqual(['409 consent-required', '409 stale-version', '200', '201']);
    expect((await clinic.manager.get(`/patients/${patient.id}`)).consentAt).toBe(
      '2027-03-01T08:00:00+01:00',
    );

    await clinic.configure({ consentText: 'Second' });
    expect(await request(slots[1])).toBe('409 consent-required');
    expect(
      (await patient.get(`/patients/${patient.id}/export`)).consents.map(({ text }) => text),
    ).toEqual(['First']);
    expect((await clinic.book(doctor, patient, at('11:00', '12:00'))).status).toBe('confirmed');
  });
});
