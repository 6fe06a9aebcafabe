import { sql } from 'kysely';
import { personalRowIds } from '../../journal/blank.js';
import { allTables } from '../../journal/catalog.js';
import { commit } from '../../journal/commit.js';
import { bookingActions } from '../../scheduling/booking/actions.js';
import { at, describeClinic } from '../../testing/test-clinic.js';
import { CATALOG } from './catalog.js';

describeClinic('The catalog', (clinic) => {
  it('describes each column that the database has, and no other', async () => {
    const stored = await clinic.db.introspection.getTables();
    for (const { name, columns } of allTables(CATALOG)) {
      expect(['id', 'version', ...Object.keys(columns)].sort())
        .withContext(name)
        .toEqual(
          stored
            .find((table) => table.name === name)
            .columns.map((column) => column.name)
            .sort(),
        );
    }
  });

  it('can find a patient’s rows in each table that has personal columns', async () => {
    for (const table of allTables(CATALOG))
      expect(await personalRowIds(clinic.db, table, ['nobody'])).toEqual([]);
    const careless = {
      ...CATALOG.tables.blocks,
      columns: { note: { personal: true, erasedAs: '' } },
    };
    await expectAsync(personalRowIds(clinic.db, careless, ['nobody'])).toBeRejectedWithError(
      /must say whose/,
    );
  });

  it('is all that undo, the audit trail, the export and erasure need to know of a new column', async () => {
    const [doctor, anna] = [await clinic.addDoctor(), await clinic.addPatient('Anna')];
    await clinic.book(doctor, anna, at('09:00', '10:00'));
    await sql`alter table appointments add column interpreter text not null default ''`.execute(
      clinic.db,
    );
    await clinic.restart();
    const { appointments } = CATALOG.tables;
    const interpreter = { personal: true, erasedAs: '', addedAs: '', label: 'Interpreter for' };
    const columns = { ...appointments.columns, interpreter };
    clinic.context.catalog = {
      ...CATALOG,
      tables: { ...CATALOG.tables, appointments: { ...appointments, columns } },
    };

    await clinic.manager.undo();
    const row = await clinic.db.selectFrom('appointments').selectAll().executeTakeFirst();
    await commit(clinic.context, { actor: null, action: bookingActions.edit }, (write) =>
      write.update('appointments', row, { interpreter: 'Klingon' }),
    );
    expect((await clinic.manager.list('/audit'))[0].changes).toEqual([
      { field: 'Interpreter for', before: '', after: 'Klingon' },
    ]);
    expect((await anna.get(`/patients/${anna.id}/export`)).appointments[0].interpreter).toBe(
      'Klingon',
    );
    await clinic.manager.post(`/patients/${anna.id}/erase`);
    expect(await clinic.tablesWith(/Klingon/)).toEqual([]);
  });

  it('puts a plan that was made by mistake into the staff’s export only', async () => {
    const [doctor, anna] = [await clinic.addDoctor(), await clinic.addPatient('Anna')];
    await clinic.manager.post('/plans', {
      patientId: anna.id,
      name: 'Meant for Ben',
      steps: [{ resourceId: doctor.id, ...at('09:00', '10:00') }],
    });
    await clinic.manager.undo();
    const exported = async (who) => JSON.stringify(await who.get(`/patients/${anna.id}/export`));
    expect(await exported(anna)).not.toContain('Meant for Ben');
    expect(await exported(clinic.manager)).toContain('Meant for Ben');
  });

  it('still has every action of the first release', () => {
    const released = `generate clear add-slot move-slot delete-slot request book move edit confirm decline cancel
      arrive complete no-show rebook reschedule attend accept-offer follow-up tick waive recall
      add-series add-plan add-step edit-plan add-template delete-template join-waitlist
      leave-waitlist add-block edit-block delete-block add-patient edit-patient link-patient
      merge-patients add-department edit-department delete-department add-resource edit-resource
      archive-resource restore-resource add-visit-type edit-visit-type invite edit-staff
      edit-clinic import-patients import-doctors import-closures undo redo skip reset-password
      reset-totp turn-on-totp turn-off-totp retry-message export-patients export-appointments
      export-report export-patient consent ask-erasure erase make-key revoke-key change-webhooks
      choose-sms expire send-offer lapse-offer decline-offer release-offer keep-generated set-up
      add-sample`;
    expect(released.split(/\s+/).filter((name) => !CATALOG.actions.has(name))).toEqual([]);
  });
});
