import fc from 'fast-check';
import { addDays, DAY, HOUR, MINUTE } from '../../../contract/wall-clock.js';
import { describeClinic, MONDAY } from '../../testing/test-clinic.js';
import { bestRoute, PATIENCE } from './best-route.js';

/** Tries every combination, and gives the trips, end and start of the best. */
function bruteForce(steps) {
  const routes = steps.reduce(
    (partial, { wait, options }) =>
      partial.flatMap((route) =>
        options
          .filter(({ start }) => route.length === 0 || start >= route.at(-1).end + wait)
          .map((option) => [...route, option]),
      ),
    [[]],
  );
  const scores = routes.map(scoreOf);
  const earliest = Math.min(...scores.map(([, end]) => end));
  return (
    scores
      .filter(([, end]) => end <= earliest + PATIENCE)
      .sort((a, b) => a[0] - b[0] || a[1] - b[1] || b[2] - a[2])[0] ?? null
  );
}

function scoreOf(route) {
  return [new Set(route.map(({ day }) => day)).size, route.at(-1).end, route[0].start];
}

const cases = fc.array(
  fc.record({
    hours: fc.integer({ min: 1, max: 2 }),
    waitHours: fc.constantFrom(0, 0, 0, 1, 3, 24, 48),
    starts: fc.uniqueArray(
      fc.record({
        day: fc.constantFrom(0, 1, 2, 3, 7, 8, 9, 11),
        hour: fc.constantFrom(8, 10, 12, 14, 16),
      }),
      {
        selector: ({ day, hour }) => day * 24 + hour,
        minLength: 2,
        maxLength: 8,
      },
    ),
  }),
  { minLength: 2, maxLength: 4 },
);

function stepsOf(steps, origin = 0) {
  return steps.map(({ hours, waitHours, starts }) => ({
    wait: waitHours * HOUR,
    options: starts
      .map(({ day, hour }) => ({
        day: String(day),
        start: origin + day * DAY + hour * HOUR,
        end: origin + day * DAY + (hour + hours) * HOUR,
      }))
      .sort((a, b) => a.start - b.start),
  }));
}

describe('The best route through a plan', () => {
  it('is as good as the best of all combinations, and keeps every wait', () => {
    const trips = new Set();
    fc.assert(
      fc.property(fc.noBias(cases), (made) => {
        const steps = stepsOf(made);
        const route = bestRoute(steps);
        const chosen = 'chosen' in route ? route.chosen : null;
        trips.add(chosen && scoreOf(chosen)[0]);
        const isSound =
          chosen?.every(
            (option, index) =>
              index === 0 || option.start >= chosen[index - 1].end + steps[index].wait,
          ) ?? true;
        return isSound && String(chosen && scoreOf(chosen)) === String(bruteForce(steps));
      }),
      { numRuns: 2_000 },
    );
    expect([...trips]).toEqual(jasmine.arrayContaining([null, 1, 2, 3]));
  });
});

describeClinic('The search for a plan', (clinic) => {
  it('agrees with brute force, though it reads only some of the days', async () => {
    const patient = await clinic.addPatient();
    const origin = Date.parse(`${MONDAY}T00:00+01:00`);
    for (const made of fc.sample(fc.noBias(cases), 15)) {
      const steps = stepsOf(made, origin);
      const wanted = [];
      for (const { wait, options } of steps) {
        const { id: resourceId } = await clinic.manager.post('/resources', {
          kind: 'facility',
          name: 'Room',
        });
        const slots = options.map(({ start, end }, index) => ({
          id: `${resourceId}-${index}`,
          version: 1,
          resourceId,
          start,
          end,
        }));
        await clinic.db.insertInto('slots').values(slots).execute();
        wanted.push({
          resourceId,
          minutes: (options[0].end - options[0].start) / MINUTE,
          waitMinutes: wait / MINUTE,
        });
      }
      const { id } = await clinic.manager.post('/plan-templates', { name: 'Any', steps: wanted });
      const { body } = await clinic.manager.send('POST', `/plan-templates/${id}/search`, {
        patientId: patient.id,
        from: addDays(MONDAY, -1),
      });
      const found = body.steps?.map(({ start, end }) => ({
        day: start.slice(0, 10),
        start: Date.parse(start),
        end: Date.parse(end),
      }));
      expect(found ? scoreOf(found) : null).toEqual(bruteForce(steps));
    }
  });
});
