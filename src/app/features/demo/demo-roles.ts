import { inject, Injectable } from '@angular/core';
import { Router } from '@angular/router';
import type { Role } from '../../../contract/permissions';
import { DataService } from '../../data/data.service';
import { SessionService } from '../../session/session.service';
import type { IconName } from '../../ui/icon';
import { Toasts } from '../../ui/toasts';
import { ROLE_NAMES } from './role-names';

interface DemoRole {
  role: Role;
  name: string;
  icon: IconName;
  summary: string;
}

@Injectable({ providedIn: 'root' })
export class DemoRoles {
  private readonly data = inject(DataService);
  private readonly session = inject(SessionService);
  private readonly router = inject(Router);
  private readonly toasts = inject(Toasts);

  readonly all: DemoRole[] = [
    {
      role: 'manager',
      name: ROLE_NAMES.manager,
      icon: 'timeline',
      summary: $localize`See every doctor on one timeline, and turn their shifts into slots.`,
    },
    {
      role: 'reception',
      name: ROLE_NAMES.reception,
      icon: 'phone',
      summary: $localize`Check patients in, book by phone, and keep the directory.`,
    },
    {
      role: 'doctor',
      name: ROLE_NAMES.doctor,
      icon: 'calendar',
      summary: $localize`Confirm requests, and drag appointments to new times.`,
    },
    {
      role: 'patient',
      name: ROLE_NAMES.patient,
      icon: 'person',
      summary: $localize`Find a free time, request it, and watch it get confirmed.`,
    },
  ];

  /** With null, becomes a visitor who is not signed in. */
  switchTo(role: Role | null): Promise<void> {
    const { accounts } = this.data;
    const switched = this.session.adopt(role ? accounts.signInToDemo(role) : accounts.signOut());
    return this.toasts.warnIfRefused(
      switched.then(() => this.router.navigateByUrl(this.session.home())),
    );
  }
}
