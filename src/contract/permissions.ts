export const ROLES = ['patient', 'doctor', 'reception', 'manager'] as const;
export type Role = (typeof ROLES)[number];

const STAFF: readonly Role[] = ['doctor', 'reception', 'manager'];

const GRANTS = {
  'use-account': ROLES,
  'use-feed': ['patient', 'doctor'],
  'use-waitlist': ['patient', 'reception', 'manager'],
  'choose-sms': ['patient'],
  'end-sessions': ROLES,
  'use-totp': STAFF,
  'see-calendars': STAFF,
  'see-directory': STAFF,
  'see-timeline': ['reception', 'manager'],
  'manage-appointments': STAFF,
  'manage-slots': ['doctor', 'manager'],
  'manage-blocks': STAFF,
  'manage-directory': ['reception', 'manager'],
  'see-reports': ['manager'],
  'manage-clinic': ['manager'],
  'handle-personal-data': ['patient', 'manager'],
  /** Staff accounts, API keys and webhooks. */
  'grant-access': ['manager'],
} as const satisfies Record<string, readonly Role[]>;
export type Permission = keyof typeof GRANTS;

export interface Person {
  role: Role;
  /** A doctor's own calendar. */
  resourceId: string | null;
}

/** Whether the role may do this kind of thing at all. Records are checked one by one as well. */
export function can(person: Person | null, permission: Permission): boolean {
  const roles: readonly Role[] = GRANTS[permission];
  return person !== null && roles.includes(person.role);
}

/** An API key acts as a manager, except that it cannot grant access, which would outlive the key, or manage sign-in. */
export function isForKeys(permission: Permission): boolean {
  return !['grant-access', 'use-totp', 'end-sessions'].includes(permission);
}

/** Whether this person sees that calendar in full and may arrange its appointments. */
export function runsCalendar(person: Person, resourceId: string): boolean {
  return person.role === 'doctor' ? person.resourceId === resourceId : can(person, 'see-timeline');
}

export function mayEditSlots(person: Person, resourceId: string): boolean {
  return can(person, 'manage-slots') && runsCalendar(person, resourceId);
}

/** With no resource, the block closes the whole clinic. */
export function mayEditBlocks(person: Person, resourceId: string | null): boolean {
  if (resourceId === null) return can(person, 'manage-clinic');
  return can(person, 'manage-blocks') && runsCalendar(person, resourceId);
}

/** Reception cannot judge an entry that it may not read, so a private one is not theirs to remove. */
export function mayRemoveBlock(
  person: Person,
  block: { resourceId: string | null; private: boolean },
): boolean {
  return mayEditBlocks(person, block.resourceId) && (!block.private || can(person, 'manage-slots'));
}
