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

/**
 * Finds the account's patient of that name, or adds one. Within an account, the name identifies the
 * person.
 */
export async function patientIdFor({ patients }: DataService, typed: string): Promise<string> {
  const name = typed.replace(/\s+/g, ' ').trim();
  const isSame = (other: Patient): boolean =>
    name.localeCompare(other.name, 'en', { sensitivity: 'accent' }) === 0;
  return ((await patients.mine()).find(isSame) ?? (await patients.add({ name })).value).id;
}
