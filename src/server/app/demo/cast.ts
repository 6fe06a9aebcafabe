/** The people of the sample clinic, all made up. */
import type { Role } from '../../../contract/permissions.js';
import type { NewResource } from '../../../contract/schemas/resources.js';
import type { NewSite } from '../../../contract/schemas/sites.js';
import type { NewVisitType } from '../../../contract/schemas/visit-types.js';
import type { Shift } from '../../../contract/shifts.js';
import type { NewAccount } from '../../access/accounts/queries.js';

export const CLINIC = {
  name: 'Sample Street Clinic',
  address: '1 Sample Street\nExampleton',
  // This range of numbers is set aside for fiction.
  phone: '01632 960000',
  country: 'GB',
  // The sample's requests should still be there when someone comes back to it.
  requestExpiryHours: 720,
};

/** Shifts below name a site and visit types, whose ids `addPeople` fills in. */
export const SECOND_SITE: NewSite = {
  name: 'Makebelieve Riverside',
  address: '2 Makebelieve Quay\nExampleton',
  phone: '01632 960001',
  directions: 'The entrance is beside the footbridge.',
};

/** Whom each button of the front page signs in as. */
export const HOSTS = {
  manager: { role: 'manager', name: 'Morgan Sample', email: 'manager@clinic.example' },
  reception: { role: 'reception', name: 'Remy Sample', email: 'reception@clinic.example' },
  doctor: { role: 'doctor', name: 'Dr Hazel Example', email: 'hazel@clinic.example' },
  patient: { role: 'patient', name: 'Pat Sample', email: 'pat@patient.example' },
} as const satisfies Record<Role, NewAccount>;

interface SampleDoctor {
  name: string;
  email: string;
  title?: string;
  slotMinutes: number;
  shifts: Shift[];
}

interface SampleDepartment {
  name: string;
  reasons: string[];
  doctors: SampleDoctor[];
}

const WEEK = [1, 2, 3, 4, 5];

function shift(weekdays: number[], start: string, end: string): Shift {
  return { weekdays, start, end };
}

function doctor(name: string, slotMinutes: number, ...shifts: Shift[]): SampleDoctor {
  const email = `${name.slice(0, name.indexOf(' ')).toLowerCase()}@clinic.example`;
  return { name: `Dr ${name}`, email, slotMinutes, shifts };
}

/** A morning of ten-minute slots: routine ones, three that are kept for the day, and phone calls. */
function surgery(weekdays: number[], where: Pick<Shift, 'siteId'> = {}): Shift[] {
  return [
    shift(weekdays, '09:00', '11:00'),
    {
      ...shift(weekdays, '11:00', '11:30'),
      label: 'Urgent',
      release: { daysBefore: 0, at: '08:00' },
    },
    { ...shift(weekdays, '11:30', '12:00'), label: 'Phone', visitTypeIds: ['Phone call'] },
  ].map((one) => ({ ...one, ...where }));
}

const GP = doctor(
  'Alder Invented',
  10,
  ...surgery([1, 3, 5]),
  ...surgery([2, 4], { siteId: SECOND_SITE.name }),
);
const NURSE: SampleDoctor = {
  name: 'Fern Fabricated',
  title: 'Nurse',
  email: 'fern@clinic.example',
  slotMinutes: 10,
  shifts: [
    { ...shift([6], '09:00', '10:00'), label: 'Flu clinic', places: 4, visitTypeIds: ['Flu jab'] },
  ],
};

export const DEPARTMENTS: SampleDepartment[] = [
  {
    name: 'General practice',
    reasons: ['Cough for two weeks', 'Blood pressure check', 'Repeat prescription', 'Back pain'],
    doctors: [
      doctor('Hazel Example', 30, shift(WEEK, '09:00', '12:30'), shift(WEEK, '14:00', '17:00')),
      doctor(
        'Rowan Testwell',
        30,
        shift(WEEK, '08:00', '12:00'),
        shift([1, 2, 4], '13:00', '16:00'),
      ),
      doctor(
        'Ivy Mockford',
        30,
        shift([2, 3, 4, 5], '13:00', '18:00'),
        shift([6], '09:00', '12:00'),
      ),
      doctor('Ash Placeholder', 30, shift(WEEK, '09:00', '13:00'), shift(WEEK, '14:00', '18:00')),
      GP,
      NURSE,
    ],
  },
  {
    name: 'Paediatrics',
    reasons: ['Earache', 'Vaccination', 'Growth check', 'Rash and a mild fever'],
    doctors: [
      doctor('Willow Demo', 30, shift(WEEK, '09:00', '12:00'), shift([1, 3], '14:00', '17:00')),
      doctor(
        'Linden Fictional',
        30,
        shift([1, 2, 4, 5], '10:00', '13:00'),
        shift([2, 4, 5], '14:00', '17:00'),
      ),
    ],
  },
  {
    name: 'Dermatology',
    reasons: ['Mole check', 'Eczema review', 'Itchy scalp', 'Follow-up after treatment'],
    doctors: [
      doctor(
        'Juniper Specimen',
        30,
        shift([1, 2, 3, 4], '09:00', '13:00'),
        shift([1, 2, 3], '14:00', '17:00'),
      ),
      doctor(
        'Cedar Pretend',
        30,
        shift([3, 4, 5], '09:00', '12:00'),
        shift([3, 4], '13:00', '16:00'),
      ),
    ],
  },
];

export const FACILITIES: NewResource[] = [
  {
    kind: 'facility',
    name: 'Lab',
    online: false,
    slotMinutes: 25,
    gapMinutes: 5,
    shifts: [shift(WEEK, '08:00', '11:00')],
  },
  {
    kind: 'facility',
    name: 'X-ray room',
    online: false,
    slotMinutes: 30,
    shifts: [shift([1, 3, 5], '13:00', '16:00')],
  },
  {
    kind: 'facility',
    name: 'Nursing team',
    online: false,
    slotMinutes: 30,
    gapMinutes: 15,
    shifts: [shift(WEEK, '09:00', '13:00')],
  },
];

/** It has no slots of its own: the visits that need it take it. */
export const TREATMENT_ROOM: NewResource = {
  kind: 'facility',
  name: 'Treatment room',
  online: false,
  shifts: [shift(WEEK, '08:00', '18:00')],
};

const DOCTORS = DEPARTMENTS.flatMap(({ doctors }) => doctors).filter(
  (one) => one !== GP && one !== NURSE,
);

/** `offeredBy` and `needs` hold names. */
export const VISIT_TYPES: (NewVisitType & { offeredBy: string[] })[] = [
  {
    name: 'Consultation',
    minutes: 30,
    color: '#0f8b8d',
    offeredBy: DOCTORS.map(({ name }) => name),
  },
  {
    name: 'Long consultation',
    minutes: 60,
    color: '#7a4fc0',
    offeredBy: DOCTORS.map(({ name }) => name),
    instructions: 'Please bring a list of the medicines that you take.',
  },
  {
    name: 'Blood test',
    minutes: 25,
    color: '#c2185b',
    offeredBy: ['Lab'],
    online: false,
    instructions: 'Please drink only water for ten hours before.',
  },
  { name: 'X-ray', minutes: 30, color: '#8d6e00', offeredBy: ['X-ray room'], online: false },
  {
    name: 'Diabetes review',
    minutes: 60,
    color: '#2e6fd0',
    offeredBy: [HOSTS.doctor.name, 'Dr Rowan Testwell'],
    checklist: ['Weight', 'Blood pressure', 'Feet', 'Medicines'],
    followUp: '6w',
  },
  {
    name: 'Home visit',
    minutes: 30,
    color: '#b5541c',
    offeredBy: [HOSTS.doctor.name, 'Nursing team'],
    homeVisit: true,
  },
  { name: 'Short consultation', minutes: 10, color: '#5b8a1e', offeredBy: [GP.name] },
  { name: 'Phone call', minutes: 10, color: '#d97a00', offeredBy: [GP.name], mode: 'phone' },
  { name: 'Flu jab', minutes: 10, color: '#5c6b7a', offeredBy: [NURSE.name] },
  {
    name: 'Minor surgery',
    minutes: 30,
    color: '#d32f2f',
    offeredBy: [HOSTS.doctor.name, GP.name],
    online: false,
    needs: [[TREATMENT_ROOM.name]],
  },
];

const GIVEN_NAMES =
  'Ada Ben Chloë Dev Elif Finn Greta Hugo Inés Jun Kofi Lena Milo Noor Otto Priya';
const FAMILY_NAMES =
  'Anybody Dummy Exemplar Imaginary Madeup Mustermann Nobody Notreal Standin Testcase';

export const PATIENT_NAMES = FAMILY_NAMES.split(' ').flatMap((family) =>
  GIVEN_NAMES.split(' ').map((given) => `${given} ${family}`),
);

/** Other scripts for the directory, and a second record of one patient to merge. */
export const MORE_PATIENT_NAMES = [
  'Иван Пример',
  'Ελένη Δείγμα',
  '王 示例',
  'Łucja Przykład',
  'Ada Anybody',
];
