/**
 * Everything that grants access, and what each way of ending access does to it. Where `GRANTS` omits a pair,
 * either the grant is not concerned, or each use of it checks who holds it today: an inactive account
 * cannot sign in, and a message's link needs its address to be the patient's still.
 */
import { endSessions } from '../../access/accounts/passwords.js';
import { findAccount } from '../../access/accounts/queries.js';
import { revokeUnkeptKeys } from '../../access/api-keys/keys.js';
import { forgetCode } from '../../access/sign-in/codes.js';
import { manages } from '../../access/staff/managers.js';
import { findStaff } from '../../access/staff/queries.js';
import { emptyAmong } from '../../directory/patients/queries.js';
import { entriesAbout, mentionsOf } from '../../journal/entries.js';
import { forgetAnswersOf, forgetAnswersWith } from '../../journal/stored-answers.js';
import type { Write } from '../../journal/write.js';
import { isAboutPatients } from '../../messaging/messages/store.js';
import type { Actor } from '../../platform/scope/context.js';

export const ENDINGS = [
  'deactivation',
  'new-role',
  'new-invitation',
  'unlinking',
  'merging',
  'erasure',
] as const;
export type Ending = (typeof ENDINGS)[number];

/** Who loses access. */
export interface Loss {
  /** The member of staff, or the accounts that held the patient. */
  accountIds: string[];
  /** The patient's records. Empty when staff lose access. */
  patientIds: string[];
}

type AnyWrite = Write<Actor | null>;
type Revoke = (write: AnyWrite, loss: Loss) => Promise<unknown>;

function ofEach(revoke: (write: AnyWrite, accountId: string) => Promise<unknown>): Revoke {
  return async (write, { accountIds }) => {
    for (const id of accountIds) await revoke(write, id);
  };
}

/** Revokes only from accounts that have no patient left. The others keep working for the rest of the family. */
function ifEmpty(revoke: Revoke): Revoke {
  return async (write, loss) =>
    revoke(write, { ...loss, accountIds: await emptyAmong(write.db, loss.accountIds) });
}

/** Someone who is a manager again, as after an undo, keeps their keys. */
function unlessManager(revoke: Revoke): Revoke {
  return ofEach(async (write, id) => {
    if (!manages(await findStaff(write.db, id)))
      await revoke(write, { accountIds: [id], patientIds: [] });
  });
}

function deleteFrom(table: 'secondFactors' | 'passwordLinks' | 'history'): Revoke {
  return ofEach(({ db }, id) => db.deleteFrom(table).where('accountId', '=', id).execute());
}

const passwords = ofEach(({ db }, id) =>
  db.deleteFrom('credentials').where('userId', '=', id).execute(),
);
const sessions = ofEach(({ db }, id) => endSessions(db, id));
const codes = ofEach(async ({ db }, id) =>
  forgetCode(db, (await findAccount(db, 'id', id))?.email ?? ''),
);
const linksMade = ofEach(({ db }, id) =>
  db.deleteFrom('passwordLinks').where('madeBy', '=', id).execute(),
);
const feeds = ofEach(({ db }, id) =>
  db.updateTable('preferences').set({ feedHash: null }).where('accountId', '=', id).execute(),
);
const keysMade = ofEach(revokeUnkeptKeys);
const answers = ofEach(({ db }, id) => forgetAnswersOf(db, id));

/** Undoing an invitation keeps its password link for a redo. The link is useless while the account is inactive. */
const ownLinks: Revoke = async (write, loss) => {
  if (!write.isUndo) await deleteFrom('passwordLinks')(write, loss);
};

const messageLinks: Revoke = ({ db }, { patientIds }) =>
  db.deleteFrom('links').where(isAboutPatients(patientIds)).execute();

const historyOfPatient: Revoke = ({ db }, { accountIds, patientIds }) =>
  db
    .deleteFrom('history')
    .where('accountId', 'in', ['', ...accountIds])
    .where('entrySeq', 'in', entriesAbout(db, patientIds))
    .execute();

const answersAboutPatient: Revoke = async ({ db }, { accountIds, patientIds }) => {
  const mentions = await mentionsOf(db, patientIds);
  for (const id of accountIds) await forgetAnswersWith(db, mentions, id);
};

export const GRANTS = {
  // Deactivation keeps these two, which an inactive account cannot use, so that undoing it lets the owner back in.
  password: { 'new-invitation': [passwords] },
  'second-step': { 'new-invitation': [deleteFrom('secondFactors')] },
  session: { deactivation: [sessions], 'new-invitation': [sessions], erasure: [ifEmpty(sessions)] },
  'sign-in-code': { erasure: [ifEmpty(codes)] },
  'own-password-link': {
    deactivation: [ownLinks],
    'new-invitation': [deleteFrom('passwordLinks')],
  },
  // Whoever made an invitation has seen its link, and could set that password.
  'password-link-made': {
    deactivation: [linksMade],
    'new-role': [linksMade],
    'new-invitation': [linksMade],
  },
  'message-link': { erasure: [messageLinks] },
  feed: {
    deactivation: [feeds],
    'new-role': [feeds],
    'new-invitation': [feeds],
    erasure: [ifEmpty(feeds)],
  },
  key: {
    deactivation: [keysMade],
    'new-role': [unlessManager(keysMade)],
    'new-invitation': [keysMade],
  },
  // A manager decides, since a webhook reads nothing and carries no names, and events are lost while it is off.
  // manager decides.
  webhook: {},
  history: {
    'new-invitation': [deleteFrom('history')],
    unlinking: [historyOfPatient],
    merging: [historyOfPatient],
    erasure: [historyOfPatient],
  },
  'stored-answer': {
    deactivation: [answers],
    'new-role': [answers],
    'new-invitation': [answers],
    unlinking: [answersAboutPatient],
    merging: [answersAboutPatient],
    // Erasure also goes through everyone's answers, once it knows all the ids to look for.
    erasure: [ifEmpty(answers)],
  },
} satisfies Record<string, Partial<Record<Ending, Revoke[]>>>;

export async function endAccess(write: AnyWrite, ending: Ending, loss: Loss): Promise<void> {
  for (const grant of Object.values<Partial<Record<Ending, Revoke[]>>>(GRANTS))
    for (const revoke of grant[ending] ?? []) await revoke(write, loss);
}
