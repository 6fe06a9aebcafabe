import { inject } from '@angular/core';
import type { Patient } from '../../contract/schemas/patients';
import { DataService } from '../data/data.service';
import type { LiveQuery } from '../data/live/live-query';
import { SessionService } from '../session/session.service';

/** The people that this account books for. Call it in an injection context. */
export function watchFamily(): LiveQuery<string, Patient[]> {
  const [data, session] = [inject(DataService), inject(SessionService)];
  return data.watch({
    params: session.patientAccountId,
    load: () => data.patients.mine(),
    isAffectedBy: (changes) => changes.history,
  });
}

function tidied(name: string): string {
  return name.replace(/\s+/g, ' ').trim();
}

/** Within an account, the name identifies the person. */
export function findByName(family: Patient[], typed: string): Patient | undefined {
  return family.find(
    ({ name }) => tidied(typed).localeCompare(name, 'en', { sensitivity: 'accent' }) === 0,
  );
}

/** Finds the account's patient of that name, or adds one. */
export async function patientIdFor({ patients }: DataService, typed: string): Promise<string> {
  const known = findByName(await patients.mine(), typed);
  return (known ?? (await patients.add({ name: tidied(typed) })).value).id;
}
