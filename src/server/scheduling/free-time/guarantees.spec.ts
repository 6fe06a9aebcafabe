import assert from 'node:assert/strict';
import fc from 'fast-check';
import { isLive } from '../../../contract/status.js';
import { clockOf, MINUTE, overlaps } from '../../../contract/wall-clock.js';
import { CATALOG } from '../../app/catalog/catalog.js';
import { faultsIn } from '../../app/integrity/check.js';
import { Problem } from '../../platform/problems/problem.js';
import { buildCalendars, calendars, spanAt } from '../../testing/random-calendars.js';
import { savePoint } from '../../testing/save-point.js';
import { describeClinic } from '../../testing/test-clinic.js';

describeClinic('On random calendars', (clinic) => {
  let patients, world;
  const checked = new Map<string, number>();

  /** The answer to a write that goes through every check and step, and is then rolled back. */
  async function attempt(who, path: string, body?) {
    const rollBack = () => Promise.reject(new Problem('unavailable', 'It would succeed.'));
    clinic.context.catalog = { ...CATALOG, steps: [...CATALOG.steps, rollBack] };
    const answer = await who
      .send('POST', path, body)
      .finally(() => (clinic.context.catalog = CATALOG));
    return answer.body.detail;
  }
  const succeeds = async (who, path, body?) =>
    (await attempt(who, path, body)) === 'It would succeed.';

  async function assertBookable(kind: string, who, path: string, body?) {
    checked.set(kind, (checked.get(kind) ?? 0) + 1);
    assert.equal(
      await attempt(who, path, body),
      'It would succeed.',
      `${kind}: ${JSON.stringify(body)}`,
    );
  }

  /** What is offered is exactly what can be booked. */
  async function assertSame(kind: string, who, query: string, book: (slot) => Promise<boolean>) {
    const offered = await who.list(`/availability?${world.days}&${query}`);
    const bookable = [];
    for (const slot of world.slots) if (await book(slot)) bookable.push(slot.id);
    assert.deepEqual(
      offered.map(({ id }) => id),
      bookable,
      kind,
    );
    const days = await who.list(`/availability/days?${world.days}&${query}`);
    assert.equal(days[0].free + days[1].free, offered.length);
    checked.set(kind, (checked.get(kind) ?? 0) + offered.length);
    return offered;
  }

  /** By plain arithmetic, in case offering and booking should be wrong in the same way. */
  async function assertGoodTimes(places, apartFrom = '') {
    const visits = (await clinic.manager.list(`/appointments?${world.days}`)).filter(
      ({ id, status }) => isLive(status) && id !== apartFrom,
    );
    const blocks = await clinic.manager.list(`/blocks?${world.days}`);
    for (const { resourceId, siteId, start, end, visitEnd = end } of places) {
      const slot = world.slots.find((one) => one.resourceId === resourceId && one.start === start);
      const fellows = visits.filter(({ group }) => group?.slotId === slot.id);
      assert.ok(fellows.length < slot.places, 'in a full group');
      assert.ok(slot.online && slot.release?.daysBefore !== 0, 'kept from patients');
      if (slot.places > 1) checked.set('group', 1);
      const { shifts, gapMinutes } = world.doctors.find(({ id }) => id === resourceId);
      const minutesFrom = (other) =>
        Math.max(
          Date.parse(other.start) - Date.parse(visitEnd),
          Date.parse(start) - Date.parse(other.end),
        ) / MINUTE;
      const pause = { start: shifts[0].end, end: shifts[1].start };
      assert.ok(
        pause.start === pause.end ||
          !overlaps(pause, { start: clockOf(start), end: clockOf(visitEnd) }),
        'through the break',
      );
      for (const visit of visits.filter(
        (one) =>
          [one.resourceId, ...one.otherResourceIds].includes(resourceId) && !fellows.includes(one),
      ))
        assert.ok(
          minutesFrom(visit) >= Math.max(gapMinutes, visit.travelMinutes),
          'too close to a visit',
        );
      for (const block of blocks.filter(
        (one) => (one.resourceId ?? resourceId) === resourceId && (one.siteId ?? siteId) === siteId,
      ))
        assert.ok(minutesFrom(block) >= 0, 'under a block');
    }
  }

  async function checkPatients() {
    const [anna] = patients;
    for (const type of [undefined, world.short, world.long]) {
      const query = `patientId=${anna.id}${type ? `&visitTypeId=${type.id}` : ''}`;
      const body = { patientId: anna.id, visitTypeId: type?.id };
      await assertGoodTimes(
        await assertSame('request', anna, query, ({ id }) =>
          succeeds(anna, `/slots/${id}/request`, body),
        ),
      );
    }
    for (const visit of world.visits.filter(({ address }) => !address).slice(0, 2)) {
      const owner = patients.find(({ id }) => id === visit.patientId);
      const move = ({ id: slotId }) =>
        succeeds(owner, `/appointments/${visit.id}/reschedule`, { slotId });
      await assertGoodTimes(
        await assertSame('reschedule', owner, `appointmentId=${visit.id}`, move),
        visit.id,
      );
      if ((await owner.get(`/appointments/${visit.id}`)).followUp.state !== 'open') continue;
      for (const { id: slotId } of (await owner.get(`/appointments/${visit.id}/follow-up`)).slots)
        await assertBookable('follow-up', owner, `/appointments/${visit.id}/follow-up`, { slotId });
    }
    const offers = await clinic.manager.list('/waitlist/offers');
    await assertGoodTimes(offers);
    for (const { id, patientId } of offers)
      await assertBookable(
        'offer',
        patients.find((one) => one.id === patientId),
        `/waitlist/offers/${id}/accept`,
      );
  }

  async function checkStaff({ series, longMinutes }) {
    const { manager } = clinic;
    const patientId = patients[0].id;
    const rebookings = await manager.list('/rebookings/proposals');
    for (const { appointment, options } of rebookings)
      for (const to of options.slice(0, 4))
        await assertBookable('rebooking', manager, '/rebookings', {
          decisions: [{ appointmentId: appointment.id, to }],
        });
    const decisions = rebookings.flatMap(({ appointment, proposal: to }) =>
      to ? { appointmentId: appointment.id, to } : [],
    );
    if (decisions.length > 1)
      await assertBookable('all rebookings', manager, '/rebookings', { decisions });

    for (const home of [
      { visitTypeId: world.long.id },
      { address: '2 Sample Street', travelMinutes: 20 },
    ]) {
      const pattern = {
        patientId,
        resourceId: world.doctors[series.doctor].id,
        ...spanAt({ ...series, isTuesday: false }),
        ...home,
      };
      const { items } = await manager.post('/series/preview', {
        ...pattern,
        every: '1d',
        count: 2,
      });
      const choices = items.map(({ clash, alternatives, resourceId, start, end }) => [
        ...(clash ? [] : [{ resourceId, start, end }]),
        ...alternatives,
      ]);
      for (const first of choices[0])
        for (const second of choices[1].slice(0, 2))
          await assertBookable('series', manager, '/series', {
            patientId,
            visits: [
              { ...first, ...home },
              { ...second, ...home },
            ],
          });
    }

    const steps = [
      { minutes: longMinutes },
      { minutes: 20, waitMinutes: 30 },
      { minutes: longMinutes, visitTypeId: world.long.id },
    ];
    const { id } = await manager.post('/plan-templates', { name: 'Work-up', steps });
    const { status, body } = await manager.send('POST', `/plan-templates/${id}/search`, {
      patientId,
    });
    if (status === 200)
      await assertBookable('plan', manager, '/plans', {
        patientId,
        name: body.name,
        steps: body.steps,
      });
  }

  it('whatever is proposed can be booked, and whatever a patient can book is offered', async () => {
    await clinic.restart({ RATE_LIMIT: '0' });
    patients = [];
    for (const name of ['Anna', 'Ben', 'Cal', 'Dee', 'Eli'])
      patients.push(await clinic.addPatient(name));
    const goBack = await savePoint(clinic);

    await fc.assert(
      fc.asyncProperty(calendars, async (plan) => {
        await goBack();
        world = await buildCalendars(clinic, patients, plan);
        const visits = await clinic.manager.list(`/appointments?${world.days}`);
        if (visits.some(({ otherResourceIds }) => otherResourceIds.length > 0))
          checked.set('room', 1);
        if (visits.some(({ squeezeIn }) => squeezeIn)) checked.set('squeeze-in', 1);
        await checkPatients();
        await checkStaff(plan);
        assert.deepEqual(await faultsIn(clinic.context), []);
      }),
      {
        numRuns: clinic.context.engine === 'sqlite' ? 30 : 12,
        endOnFailure: true,
      },
    );
    const kinds = [
      'request',
      'reschedule',
      'follow-up',
      'offer',
      'rebooking',
      'all rebookings',
      'series',
      'plan',
      'group',
      'room',
      'squeeze-in',
    ];
    expect(kinds.filter((kind) => !checked.get(kind))).toEqual([]);
  });
});
