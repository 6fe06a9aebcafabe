import { hashPassword } from 'better-auth/crypto';
import type { Setup, SetupCheck } from '../../../contract/schemas/setup.js';
import { assertHardToGuess, storePasswordHash } from '../../access/accounts/passwords.js';
import { editClinic } from '../../directory/clinic/edit.js';
import { newResourceRow } from '../../directory/resources/rows.js';
import { assertRoomForSlot } from '../../directory/resources/table.js';
import { commit } from '../../journal/commit.js';
import type { Db } from '../../platform/database/tables.js';
import { fieldProblem } from '../../platform/problems/problem.js';
import type { Context } from '../../platform/scope/context.js';
import { keepSlotsGenerated } from '../../scheduling/slots/keep-generated.js';
import { addResource } from '../staffing/calendars.js';
import { addStaff } from '../staffing/invite.js';
import { setupActions } from './actions.js';
import { assertSetupToken } from './token.js';

/** The checks that the request's schema cannot make. */
export async function checkSetup(
  db: Db,
  { token, manager, doctors = [] }: SetupCheck,
): Promise<void> {
  await assertSetupToken(db, token);
  if (manager) await assertHardToGuess(manager.password, 'manager.password');
  const used = new Set([manager?.email]);
  for (const [index, { email, ...doctor }] of doctors.entries()) {
    assertRoomForSlot(
      newResourceRow({ ...doctor, kind: 'doctor' }, null),
      `doctors.${index}.slotMinutes`,
    );
    if (email && used.has(email)) {
      throw fieldProblem(
        `doctors.${index}.email`,
        'Each person needs an email address of their own. This one can stay empty.',
      );
    }
    used.add(email);
  }
}

/** Makes a bookable clinic, and returns the id of its first manager. */
export async function setUpClinic(context: Context, input: Setup): Promise<string> {
  await checkSetup(context.db, input);
  const hash = await hashPassword(input.manager.password);

  const { result: managerId } = await commit(
    context,
    { actor: null, action: setupActions['set-up'] },
    async (write) => {
      await assertSetupToken(write.db, input.token);
      await editClinic(write, input.clinic);
      const { id } = await addStaff(write, { ...input.manager, role: 'manager' });
      await storePasswordHash(write.db, id, hash, write.now);
      for (const doctor of input.doctors) {
        await addResource(
          write,
          { ...doctor, kind: 'doctor', keepWeeks: input.weeks },
          context.publicUrl,
        );
      }
      return id;
    },
  );
  await keepSlotsGenerated(context);
  return managerId;
}
