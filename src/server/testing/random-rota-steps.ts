/** The random steps that reserve slots, and that use rooms, groups and squeeze-ins. */
import { addRiverside, addRoom, addType } from './practice.js';
import { MONDAY, type TestClinic } from './test-clinic.js';

export const ROTA_ACTIONS = [
  'squeeze',
  'squeeze-move',
  'surgery',
  'surgery',
  'swap',
  'places',
  'reserve',
  'join',
  'join',
  'move-group',
  'cancel-group',
  'repeat',
  'extra',
];

export async function addRota(clinic: TestClinic, doctors) {
  const rooms = [
    await addRoom(clinic, 'Room 1', { shifts: [] }),
    await addRoom(clinic, 'Room 2', { shifts: [] }),
  ].map(({ id }) => id);
  const groups = {
    resourceIds: doctors.map(({ id }) => id),
    from: `${MONDAY}T10:30`,
    to: `${MONDAY}T11:30`,
  };
  await clinic.manager.post('/slots/rules', { ...groups, places: 2 });
  return {
    rooms,
    surgery: await addType(clinic, { needs: [rooms] }),
    site: await addRiverside(clinic),
  };
}

/** `among` picks one of the person's visits, and `slots` are those of the step's calendar. */
export function rotaCalls(
  { rooms, surgery, site },
  step,
  { among, slots, patientId, short, range },
) {
  const groups = slots.filter(({ places }) => places > 1);
  const group = groups[step.pick % groups.length] ?? { id: 'none', start: 0, end: 0 };
  const inGroup = {
    start: new Date(group.start).toISOString(),
    end: new Date(group.end).toISOString(),
  };
  const rules = [
    { online: false },
    { online: true, label: 'Urgent' },
    { release: { daysBefore: 0, at: '04:00' } },
    { siteId: site.id },
  ];
  const withRoom = among((row) => row.otherResourceIds !== '[]');
  return {
    squeeze: ['POST', '/appointments', { ...short, patientId, squeezeIn: true }],
    'squeeze-move': [
      'POST',
      `/appointments/${among(() => true).id}/move`,
      { ...short, squeezeIn: true },
    ],
    surgery: [
      'POST',
      '/appointments',
      { ...short, ...(step.pick % 3 === 0 && inGroup), patientId, visitTypeId: surgery.id },
    ],
    swap: [
      'PATCH',
      `/appointments/${withRoom.id}`,
      { otherResourceIds: rooms.filter((id) => !withRoom.otherResourceIds?.includes(id)) },
    ],
    places: ['POST', '/slots/rules', { ...range, places: 1 + (step.pick % 3) }],
    reserve: ['POST', '/slots/rules', { ...range, ...rules[step.quarters % rules.length] }],
    join: ['POST', `/slots/${group.id}/request`, { patientId }],
    'move-group': ['POST', `/slots/${group.id}/move-group`, short],
    'cancel-group': ['POST', `/slots/${group.id}/cancel-group`],
    repeat: [
      'POST',
      '/blocks',
      { ...short, title: 'Round', repeat: { every: '1d', to: '2027-03-11' } },
    ],
    extra: [
      'POST',
      '/slots/extra-shift',
      { ...short, slotMinutes: 15, places: 1 + (step.pick % 2) },
    ],
  };
}
