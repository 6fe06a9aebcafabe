import { DAY, HOUR, MINUTE } from '../../../contract/wall-clock.js';
import { scopeOf } from '../../platform/scope/context.js';
import { callRoute, tableFor } from '../../testing/route-table.js';
import { savePoint } from '../../testing/save-point.js';
import { setScene } from '../../testing/scene.js';
import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';
import { forgetOldAccess } from './store.js';

describeClinic('The access log', (clinic) => {
  let desk, patient;
  const log = (query = '') => clinic.manager.list(`/access-log?${query}`);
  const read = (who = desk) => who.get(`/patients/${patient.id}`);

  beforeEach(async () => {
    [desk, patient] = [
      await clinic.addStaff('reception', 'Dee Sample'),
      await clinic.addPatient('Quixley Sample'),
    ];
  });

  it('says who has looked at a record or its visits, and leaves out the patient and the journal', async () => {
    const [doctor, key] = [await clinic.addDoctor(), await clinic.withKey(true)];
    const visit = await clinic.book(doctor, patient, at('09:00', '10:00'));
    const { journal } = await clinic.snapshot();
    for (const look of [
      () => read(),
      () => read(patient),
      () => doctor.get(`/appointments/${visit.id}`),
      () =>
        clinic.app.inject({
          url: `/fhir/Appointment?patient=Patient/${patient.id}`,
          headers: key.headers,
        }),
    ]) {
      clinic.now += MINUTE;
      await look();
    }
    const entries = await log(`patientId=${patient.id}`);
    expect(entries.map(({ by, what, at }) => `${at.slice(11, 16)} ${by} ${what}`)).toEqual([
      '08:04 API key (Practice system) visits',
      '08:03 Dr Example visits',
      '08:01 Dee Sample record',
    ]);
    expect(await log(`accountId=${desk.id}`)).toEqual([
      jasmine.objectContaining({ accountId: desk.id, patientId: patient.id }),
    ]);
    expect(await log('from=2027-03-01T08:02&to=2027-03-01T08:04')).toEqual([entries[1]]);
    expect((await clinic.snapshot()).journal).toEqual(journal);
  });

  it('has searches and listings, and none of what was typed', async () => {
    for (const path of [
      '/patients?q=zyxwv',
      '/patients',
      `/appointments?from=${MONDAY}&to=${TUESDAY}`,
    ])
      await desk.get(path);
    await clinic.app.inject({ url: '/fhir/Patient?_id=zyxwv', headers: clinic.manager.headers });
    expect((await log()).map(({ what, patientId }) => [what, patientId]).sort()).toEqual([
      ['patient-list', null],
      ['search', null],
      ['search', null],
      ['visit-list', null],
    ]);
    expect(await clinic.tablesWith(/zyxwv/)).toEqual([]);
  });

  it('does not grow while a page refreshes, across a restart too, and has a later look apart', async () => {
    for (let count = 0; count < 12; count++) {
      await read();
      clinic.now += 10 * MINUTE;
      if (count % 4 === 0) await clinic.restart();
    }
    clinic.now += HOUR;
    await read();
    expect(
      (await log()).map(({ at, lastAt }) => `${at.slice(11, 16)}–${lastAt.slice(11, 16)}`),
    ).toEqual(['11:00–11:00', '08:00–09:50']);
  });

  it('keeps what it has noted while the database refuses it', async () => {
    await read();
    await clinic.db.schema.alterTable('accessLog').renameTo('away').execute();
    await read(clinic.manager);
    await expectAsync(clinic.context.accessLog.flush()).toBeRejected();
    await clinic.db.schema.alterTable('away').renameTo('accessLog').execute();
    expect(await log()).toHaveSize(2);
  });

  it('follows a merge, names nobody after erasure, and is kept for the set time', async () => {
    await read();
    const { id } = await desk.post('/patients', { name: 'Quixley Kept' });
    await desk.post(`/patients/${id}/merge`, { duplicateId: patient.id });
    await clinic.manager.post(`/patients/${id}/erase`);
    expect((await log(`patientId=${id}`)).map(({ patientName }) => patientName)).toEqual([
      'Erased patient',
    ]);

    expect(await (await clinic.withKey()).outcome('PATCH', '/clinic', { accessLogMonths: 1 })).toBe(
      '403 forbidden',
    );
    await clinic.configure({ accessLogMonths: 1 });
    const left = [];
    for (const days of [30, 2]) {
      clinic.now += days * DAY;
      await forgetOldAccess(await scopeOf(clinic.context, null));
      left.push((await log()).length);
    }
    expect(left).toEqual([1, 0]);
  });

  it('or the journal has every answer that names a patient to a manager', async () => {
    const scene = await setScene(clinic);
    const table = await tableFor(clinic, scene);
    await scene.doctor.post('/blocks', {
      resourceId: scene.doctor.id,
      title: 'Away',
      ...at('18:00', '18:30'),
    });
    await clinic.context.accessLog.flush();
    await clinic.db.deleteFrom('accessLog').execute();
    const putBack = await savePoint(clinic);
    const [naming, unlogged] = [[], []];
    for (const row of table.filter(({ who }) => who[7] === '✓')) {
      const { cookie } = clinic.manager;
      const { text, headers } = await callRoute(
        clinic,
        scene,
        row,
        clinic.manager,
        await row.prepare?.(clinic.manager),
      );
      clinic.manager.cookie = cookie;
      if (/(Anna|Ben|Cal) Sample/.test(text)) {
        naming.push(row);
        if (!headers['daybook-entry'] && (await log()).length === 0)
          unlogged.push(`${row.method} ${row.path}`);
      }
      await putBack();
    }
    expect(naming.length).toBeGreaterThan(40);
    // That feed is the patient's own, and a history shows only what its reader did.
    expect(unlogged).toEqual(['GET /api/feeds/:token/calendar.ics', 'GET /api/history']);
  });
});
