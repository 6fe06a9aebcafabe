import fc from 'fast-check';
import { sql } from 'kysely';
import { isLive } from '../../../contract/status.js';
import { MINUTE, overlaps } from '../../../contract/wall-clock.js';
import { CATALOG } from '../../app/catalog/catalog.js';
import { hasSameTime } from '../../scheduling/free-time/spans.js';
import { ROTA_ACTIONS } from '../../testing/random-rota-steps.js';
import {
  ACTIONS,
  ENDINGS,
  newWorld,
  PATIENT_ACTIONS,
  steps,
  takeStep,
} from '../../testing/random-steps.js';
import { savePoint } from '../../testing/save-point.js';
import { describeClinic } from '../../testing/test-clinic.js';
import { alters } from '../changes.js';
import { changeReader } from '../entries.js';

function travelled({ start, end, travelMinutes }) {
  return { start: start - travelMinutes * MINUTE, end: end + travelMinutes * MINUTE };
}

function assertLinkedCare(live) {
  for (const [a, b] of live.flatMap((one) =>
    live.filter((other) => other !== one).map((other) => [one, other]),
  )) {
    const isLaterStep = a.chainId && a.chainId === b.chainId && a.chainPlace < b.chainPlace;
    if (
      (isLaterStep || b.followsId === a.id) &&
      (a.patientId !== b.patientId || b.start < a.end + (isLaterStep ? b.waitMinutes * MINUTE : 0))
    )
      throw new Error('Two linked visits are out of order');
    if (a.followsId && a.followsId === b.followsId) throw new Error('A visit has two nexts');
    if (
      a.resourceId === b.resourceId &&
      a.travelMinutes > 0 &&
      !b.squeezeIn &&
      overlaps(travelled(a), b)
    )
      throw new Error('A visit lies in travel time');
  }
  if (live.some(({ address, start, end }) => address && end - start < 30 * MINUTE))
    throw new Error('A home visit is too short');
}

describeClinic('Random actions', (clinic) => {
  const succeeded = new Set<string>();

  const perform = async (world, step, options?) => {
    const outcome = await takeStep(clinic, world, step, options);
    if (!outcome.refused) succeeded.add(step.kind);
    return outcome;
  };

  async function assertInvariants(world) {
    const live = (await world.rows('appointments')).filter((row) => isLive(row.status));
    const slots = await world.rows('slots');
    const blocks = await world.rows('blocks');
    const offers = (await world.rows('offers')).filter(({ state }) => state === 'open');
    const groupOf = (row) =>
      !row.squeezeIn &&
      !row.travelMinutes &&
      slots.find((slot) => slot.places > 1 && hasSameTime(slot, row));
    const areFellows = (a, b) => Boolean(groupOf(a)) && groupOf(a) === groupOf(b);
    const clash = (rows, share) =>
      rows.some((a) => rows.some((b) => a !== b && share(a, b) && overlaps(a, b)));
    // A squeeze-in may overlap on its own calendar only.
    const calendarsHeld = (row) =>
      [row.squeezeIn ? [] : row.resourceId, JSON.parse(row.otherResourceIds)].flat();

    if (clash(slots, (a, b) => a.resourceId === b.resourceId)) throw new Error('Two slots overlap');
    if (clash(live, (a, b) => a.patientId === b.patientId))
      throw new Error('A patient is in two places');
    if (
      clash(
        [...live, ...offers],
        (a, b) => !areFellows(a, b) && calendarsHeld(a).some((id) => calendarsHeld(b).includes(id)),
      )
    )
      throw new Error('A calendar is double-booked, or a time is on offer that is not free');
    assertLinkedCare(live);

    const inTheWay = (place) =>
      live.some(
        (row) =>
          row.resourceId === place.resourceId &&
          overlaps(travelled(row), place) &&
          !areFellows(row, place),
      );
    if (offers.some(inTheWay)) throw new Error('A time is on offer that is not free');

    for (const doctor of world.doctors) {
      for (const { id, status } of await clinic.slotsOf(doctor)) {
        const slot = slots.find((row) => row.id === id);
        const over = (rows) =>
          rows.filter((row) => row.resourceId === doctor.id && overlaps(row, slot));
        const [visits, holds] = [over(live), over(offers)];
        const taken = [...visits, ...holds].filter((row) => areFellows(row, slot)).length;
        if (taken > slot.places) throw new Error('A group is overfull');

        const isShut = over(blocks).length > 0 || inTheWay(slot) || visits.length >= slot.places;
        const isHeld =
          holds.length > 0 && (taken === slot.places || holds.some((row) => !row.inGroup));
        const shut = visits.length > 0 ? ['waiting', 'confirmed'] : ['blocked'];
        if (!(isShut ? shut : [isHeld ? 'held' : 'free']).includes(status))
          throw new Error(`A slot is wrongly ${status}`);
      }
    }
  }

  const stateOf = async (world) => [
    await world.rows('slots'),
    await world.rows('appointments'),
    await world.rows('blocks'),
  ];
  const contentOf = async (world) =>
    (await stateOf(world))
      .flat()
      .filter((row) => !row.withdrawn)
      .map((row) => JSON.stringify({ ...row, version: 0 }))
      .sort();
  const check = (property, numRuns) => fc.assert(property, { numRuns, endOnFailure: true });
  const UNDOING = ['undo', 'undo', 'undo', 'redo', 'redo', 'redo', 'undo-older'];
  const EVERYTHING = [...ACTIONS, ...UNDOING, ...ENDINGS];

  /** Searches the whole database for each erased patient. Returns how many there were. */
  async function searchForErased({ records }) {
    const rows = await clinic.db.selectFrom('patients').selectAll().execute();
    const isErased = ({ id }) => rows.find((row) => row.id === id).erased === 1;
    // After a merge, an address may have become someone else's too.
    const ofOthers = JSON.stringify(
      await clinic.db
        .selectFrom('journalChanges')
        .leftJoin('accounts', (join) => join.on(sql`after like '%' || accounts.id || '%'`))
        .select(['after', 'email'])
        .where('rowId', 'in', ['', ...rows.filter(({ erased }) => !erased).map(({ id }) => id)])
        .execute(),
    );
    const erased = records.filter(isErased);
    for (const { mark, emails } of erased) {
      const traces = [
        `(?<!\\w)${mark}(?!@)`,
        ...emails.filter((email) => !ofOthers.includes(email)),
      ];
      expect(await clinic.tablesWith(new RegExp(traces.join('|'))))
        .withContext(traces.join())
        .toEqual([]);
    }
    return erased.length;
  }

  const ON_A_ROTA = [
    ...ROTA_ACTIONS,
    ...ROTA_ACTIONS,
    ...UNDOING,
    ...ENDINGS,
    'request',
    'book',
    'move',
    'cancel',
    'block',
    'hours',
    'home',
    'reschedule',
    'wait',
    'wait',
  ];

  for (const [where, kinds] of Object.entries({
    'by several people': EVERYTHING,
    'with rooms, groups and squeeze-ins': ON_A_ROTA,
  })) {
    it(`${where} never break an invariant, change nothing when refused, and leave no trace of the erased`, async () => {
      succeeded.clear();
      let erased = 0;
      const putBack = await savePoint(clinic);
      await check(
        fc.asyncProperty(steps(kinds, 150), async (script) => {
          await putBack();
          const world = await newWorld(clinic);
          for (const [index, step] of script.entries()) {
            if (!(await perform(world, step, { isAlone: true })).refused)
              await assertInvariants(world);
            if (index % 25 === 0) await clinic.afterDelay();
          }
          erased += await searchForErased(world);
        }),
        7,
      );
      // Otherwise the property could hold because nothing ever happened.
      expect([...succeeded].sort()).toEqual([...new Set(kinds)].sort());
      expect(erased).toBeGreaterThan(10);
    });
  }

  it('at the same moment leave the rows that replaying the journal gives', async () => {
    await check(
      fc.asyncProperty(
        fc.array(steps([...ACTIONS, ...ROTA_ACTIONS, ...UNDOING], 10), {
          minLength: 8,
          maxLength: 8,
        }),
        async (rounds) => {
          const world = await newWorld(clinic);
          for (const round of rounds) await Promise.all(round.map((step) => perform(world, step)));
          await assertInvariants(world);
        },
      ),
      3,
    );

    const replayed = new Map();
    const changes = clinic.db
      .selectFrom('journalChanges')
      .selectAll()
      .orderBy('entrySeq')
      .orderBy('position');
    const rows = await changes.where('tableName', 'in', ['slots', 'appointments']).execute();
    for (const { id, before, after } of rows.map(changeReader(CATALOG)).filter(alters)) {
      expect(before).toEqual(replayed.get(id) ?? null);
      replayed.set(id, after);
    }
    const stored = [
      ...(await clinic.db.selectFrom('slots').selectAll().execute()),
      ...(await clinic.db.selectFrom('appointments').selectAll().execute()),
    ];
    expect(stored).toEqual(jasmine.arrayWithExactContents([...replayed.values()].filter(Boolean)));
  });

  for (const [role, person] of Object.entries({ manager: 0, doctor: 1, patient: 3 })) {
    it(`by a ${role} alone undo to the start, and redo to the end`, async () => {
      let undone = 0;
      await check(
        fc.asyncProperty(
          steps([...ACTIONS, ...ROTA_ACTIONS], 20),
          steps(role === 'patient' ? PATIENT_ACTIONS : [...ACTIONS, ...ROTA_ACTIONS], 40),
          async (prelude, script) => {
            const world = await newWorld(clinic);
            for (const step of prelude) await perform(world, step);
            const start = await contentOf(world);

            const entries = [];
            for (const step of script)
              entries.push((await perform(world, { ...step, person })).entryId ?? []);
            const end = await contentOf(world);

            for (const id of entries.flat().reverse())
              await world.people[person].post(`/history/${id}/undo`);
            expect(await contentOf(world)).toEqual(start);
            for (const id of entries.flat()) await world.people[person].post(`/history/${id}/redo`);
            expect(await contentOf(world)).toEqual(end);
            undone += entries.flat().length;
          },
        ),
        3,
      );
      expect(undone).toBeGreaterThan(10);
    });
  }
});
