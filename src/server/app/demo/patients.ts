import type { NewPatient } from '../../../contract/schemas/patients.js';
import { addDays } from '../../../contract/wall-clock.js';
import { MORE_PATIENT_NAMES, PATIENT_NAMES } from './cast.js';

const STREETS = ['Example Road', 'Fiction Lane', 'Placeholder Close', 'Pretend Street'];

/** Two different people have this name. */
const NAMESAKE = 'Lena Dummy';

const ALERTS: Record<string, string> = {
  [NAMESAKE]: 'Hard of hearing. Fetch her from the waiting room.',
  'Hugo Imaginary': 'Uses a wheelchair. Book a room on the ground floor.',
  'Noor Testcase': 'Needs an interpreter. Book a double slot.',
};

/** Good enough for the sample's names, which are all a given name and then a surname. */
export function surnameOf(name: string): string | undefined {
  return name.split(' ').at(-1);
}

export function samplePatients(): NewPatient[] {
  const known = [...PATIENT_NAMES, NAMESAKE].map((name, index) => ({
    name,
    surname: surnameOf(name),
    number: `S-${1001 + index}`,
    birthDate: addDays('1950-01-01', (index * 7_919) % 25_000),
    address: `${(index % 59) + 1} ${STREETS[index % STREETS.length] ?? ''}, Sampletown`,
    // This range of numbers is set aside for fiction.
    phone: `07700 900${String(index).padStart(3, '0')}`,
    email: `patient${index + 1}@patient.example`,
    alert: index < PATIENT_NAMES.length ? ALERTS[name] : undefined,
  }));
  return [...known, ...MORE_PATIENT_NAMES.map((name) => ({ name }))];
}
