import { addDays, addMinutes, localTime } from '../src/contract/wall-clock.js';
import { roll } from '../src/server/app/demo/visits.js';
import { Remote } from '../src/server/testing/remote.js';
import type { Ledger } from './ledger.js';

const [DOCTORS, PATIENTS] = [2, 6];
const weekdays = [1, 2, 3, 4, 5, 6, 7];
const ALL_WEEK = [
  { weekdays, start: '09:00', end: '15:00' },
  { weekdays, start: '15:00', end: '16:00', places: 2 },
  {
    weekdays,
    start: '16:00',
    end: '17:00',
    label: 'Urgent',
    release: { daysBefore: 0, at: '08:00' },
  },
];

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
  const room = await manager.call('POST', 'resources', {
    kind: 'facility',
    name: 'Room',
    shifts: [],
  });
  const surgery = await manager.call('POST', 'visit-types', {
    name: 'Surgery',
    minutes: 30,
    needs: [[room.id]],
  });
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
  const anyType = () => ({ visitTypeId: pick([undefined, surgery.id]) });
  const groups = ours.filter(({ places }) => places > 1);
  const requestAmong = (choices) => (who) =>
    post(who, `slots/${pick(choices).id}/request`, { patientId: who.id, ...anyType() });
  const request = requestAmong(ours);
  const book = (who) =>
    post(who, 'appointments', {
      ...place(who),
      ...anyType(),
      patientId: pick(patients).id,
      squeezeIn: pick([false, false, true]),
    });
  const moveGroup = (who) => {
    const { id, start, end } = pick(
      groups.filter((slot) => slot.resourceId === (who.id ?? slot.resourceId)),
    );
    // Each move is by a few minutes within the slot's first time, so that the group stays for the rest of the run.
    return post(who, `slots/${id}/move-group`, {
      start: addMinutes(localTime(start), pick([0, 5])),
      end,
    });
  };
  const shared = [reverse('undo', 'nextUndo'), reverse('redo', 'nextRedo'), onAVisit('cancel')];
  const byStaff = [
    ...shared,
    book,
    moveGroup,
    onAVisit('confirm'),
    onAVisit('move', place),
    onAVisit('move', place),
  ];

  return {
    resourceId: doctors[0].id,
    steps: [
      ...patients.map(
        (who) => () => pick([...shared, request, request, requestAmong(groups)])(who),
      ),
      ...[...doctors, manager].map((who) => () => pick(byStaff)(who)),
    ],
  };
}
