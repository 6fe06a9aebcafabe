import { addDays } from '../src/contract/wall-clock.js';
import { roll } from '../src/server/app/demo/visits.js';
import { Remote } from '../src/server/testing/remote.js';
import type { Ledger } from './ledger.js';

const [DOCTORS, PATIENTS] = [2, 6];
const ALL_WEEK = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: '09:00', end: '17:00' }];

/** Few calendars and few days, so that people get in each other's way. Each step is one action by one person. */
export async function gather(url: string, ledger: Ledger) {
  const manager = await new Remote(url).signIn('manager');
  const { now } = await manager.call('PATCH', 'clinic', {
    noticeDelaySeconds: 0,
    maxOpenRequests: 1_000,
  });
  const from = addDays(now.slice(0, 10), 40);
  const range = { from, to: addDays(from, 3) };
  const days = new URLSearchParams(range);
  let throws = 0;
  const pick = (items) => items[Math.floor(roll(++throws, 7) * items.length)];

  const doctors = [];
  for (let index = 0; index < DOCTORS; index++) {
    const email = `doctor${index}@faults.example`;
    const { id } = await manager.call('POST', 'resources', {
      kind: 'doctor',
      name: `Dr ${index}`,
      email,
      slotMinutes: 30,
      shifts: ALL_WEEK,
    });
    doctors.push(Object.assign(await new Remote(url).signIn('doctor', email), { id }));
  }
  await manager.call('POST', 'slots/generate', {
    resourceIds: doctors.map(({ id }) => id),
    ...range,
  });
  const { items: slots } = await manager.call('GET', `slots?${days}`);
  const ours = slots.filter(({ resourceId }) => doctors.some(({ id }) => id === resourceId));
  const patients = [];
  for (let index = 0; index < PATIENTS; index++) {
    const patient = await new Remote(url).signIn('patient', `patient${index}@faults.example`);
    patients.push(
      Object.assign(patient, await patient.call('POST', 'patients', { name: `Sample ${index}` })),
    );
  }

  const post = (who, path, body = {}) => ledger.ask(who, 'POST', path, body);
  const onAVisit = (verb, bodyOf?) => async (who) => {
    const visit = pick(
      (await ledger.ask(who, 'GET', `appointments?status=waiting,confirmed&${days}`)).items.filter(
        ({ patientId }) => patients.some(({ id }) => id === patientId),
      ),
    );
    if (visit) await post(who, `appointments/${visit.id}/${verb}`, bodyOf?.(who));
  };
  const reverse = (verb, next) => async (who) => {
    const entry = (await ledger.ask(who, 'GET', 'history?limit=1'))[next];
    // What set the scene stays.
    if (ledger.entryIds.has(entry?.id) && !(await post(who, `history/${entry.id}/${verb}`)))
      await post(who, `history/${entry.id}/skip`);
  };
  const place = (who) => {
    const { resourceId, start, end } = pick(
      ours.filter((slot) => slot.resourceId === (who.id ?? slot.resourceId)),
    );
    return { resourceId, start, end };
  };
  const request = (who) => post(who, `slots/${pick(ours).id}/request`, { patientId: who.id });
  const book = (who) => post(who, 'appointments', { ...place(who), patientId: pick(patients).id });
  const shared = [reverse('undo', 'nextUndo'), reverse('redo', 'nextRedo'), onAVisit('cancel')];
  const byStaff = [
    ...shared,
    book,
    onAVisit('confirm'),
    onAVisit('move', place),
    onAVisit('move', place),
  ];

  return {
    resourceId: doctors[0].id,
    steps: [
      ...patients.map((who) => () => pick([...shared, request, request])(who)),
      ...[...doctors, manager].map((who) => () => pick(byStaff)(who)),
    ],
  };
}
