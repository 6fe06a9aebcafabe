import { computed, effect, inject, Injectable, signal, untracked } from '@angular/core';
import { can, type Permission, type Role, runsCalendar } from '../../contract/permissions';
import type { Session } from '../../contract/schemas/accounts';
import { MINUTE } from '../../contract/wall-clock';
import { DataService } from '../data/data.service';

const HOMES: Record<Role, string> = {
  patient: '/book',
  doctor: '/doctor',
  reception: '/desk',
  manager: '/manager',
};

/** Who is signed in. Tabs share a cookie, so this can change without the tab doing anything. */
@Injectable({ providedIn: 'root' })
export class SessionService {
  private readonly data = inject(DataService);
  private readonly session = signal<Session | undefined>(undefined);
  private readonly otherTabs = new BroadcastChannel('daybook-session');
  private signIns = 0;

  readonly query = this.data.watch({
    params: () => 'session',
    load: async () => {
      const before = this.signIns;
      const session = await this.data.accounts.session();
      // If someone signed in or out during the request, this answer is about the old session.
      if (before === this.signIns) this.session.set(session);
      return session;
    },
    // Changes to staff accounts are announced as changes to the clinic, and may concern this
    // account.
    isAffectedBy: (changes) => changes.session === true || changes.clinic,
  });

  readonly account = computed(() => this.session()?.account ?? null);
  readonly accountId = computed(() => this.account()?.id);
  readonly isDemo = computed(() => this.session()?.demo ?? false);
  readonly isPatient = computed(() => this.account()?.role === 'patient');
  /** Undefined for visitors and staff. */
  readonly patientAccountId = computed(() => (this.isPatient() ? this.accountId() : undefined));
  readonly isStaff = computed(() => this.can('see-calendars'));
  readonly home = computed(() => HOMES[this.account()?.role ?? 'patient']);

  /** Resolves once the server has said who is signed in. */
  readonly known = new Promise<void>((resolve) => {
    effect(() => {
      if (this.session()) resolve();
    });
  });

  constructor() {
    this.otherTabs.onmessage = () => void this.query.reload();
    // Notices a time-out, so that no patient's details stay on a screen that was left open.
    effect((onCleanup) => {
      if (!this.isStaff()) return;
      const timer = setInterval(() => void this.query.reload(), MINUTE / 2);
      onCleanup(() => clearInterval(timer));
    });
    effect(() => {
      this.accountId();
      untracked(() => this.data.connect());
    });
  }

  can(permission: Permission): boolean {
    return can(this.account(), permission);
  }

  runsCalendar(resourceId: string): boolean {
    const account = this.account();
    return account !== null && runsCalendar(account, resourceId);
  }

  /** Makes the answer to a sign-in or a sign-out the current session, and tells the other tabs. */
  async adopt(answer: Promise<Session>): Promise<void> {
    const session = await answer;
    this.signIns++;
    this.session.set(session);
    this.otherTabs.postMessage('changed');
  }
}
