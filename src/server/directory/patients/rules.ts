import { can } from '../../../contract/permissions.js';
import { ERASED_DOMAIN, findAccount } from '../../access/accounts/queries.js';
import type { RecordRules } from '../../journal/records.js';
import { isUpcoming } from '../../platform/database/spans.js';
import { fieldProblem, Problem } from '../../platform/problems/problem.js';
import { internationalNumber } from './phones.js';

export const patientRules: RecordRules<'patients'> = {
  table: 'patients',
  mayChange: (actor) => can(actor, 'manage-directory'),
  retired: { archived: 1 },

  async check({ db, now, time, clinic }, before, after) {
    if (before?.erased) throw new Problem('archived', 'This patient has been erased.');
    if (after?.accountId && before && after.accountId !== before.accountId) {
      const account = await findAccount(db, 'id', after.accountId);
      if (account?.email.endsWith(ERASED_DOMAIN))
        throw new Problem('changed-since', 'That online account has been erased since.');
    }
    const isNewChoice = before?.phone !== after?.phone || !before?.smsConsent;
    if (after?.smsConsent && isNewChoice && !internationalNumber(after.phone, clinic.country)) {
      throw fieldProblem(
        'phone',
        'For texts, enter a mobile number with its country code, like +44.',
      );
    }
    if (after?.birthDate && after.birthDate > time.dateAt(now)) {
      throw fieldProblem('birthDate', 'A date of birth cannot be in the future.');
    }
    if (after?.birthDate && after.birthDate < '1900')
      throw fieldProblem('birthDate', 'Enter the year of birth in full.');
    if (!after?.archived || before?.archived) return;
    const upcoming = db
      .selectFrom('appointments')
      .select('id')
      .where('patientId', '=', after.id)
      .where(isUpcoming(now));
    if (await upcoming.executeTakeFirst()) {
      throw new Problem('in-use', `${after.name} has an upcoming appointment. Cancel it first.`);
    }
  },
};
