import { inject } from '@angular/core';
import type { Appointment } from '../../../contract/schemas/appointments';
import { STATUS_AFTER } from '../../../contract/status';
import { type DiaryItem, withChanged } from '../../data/diary';
import type { LiveQuery } from '../../data/live/live-query';
import { ClinicService } from '../../session/clinic.service';
import { Toasts } from '../../ui/toasts';
import { AppointmentActions } from './appointment-actions';
import type { Step } from './next-steps';

type TakeStep = <Params, Item extends DiaryItem>(
  visit: Appointment,
  step: Step,
  shownBy: LiveQuery<Params, Item[]>,
) => void;

/** For a button on a list. The list shows the step at once, and a refusal goes in a toast. */
export function injectTakeStep(): TakeStep {
  const [actions, clinic, toasts] = [
    inject(AppointmentActions),
    inject(ClinicService),
    inject(Toasts),
  ];
  return (visit, step, shownBy) => {
    const now = new Date(clinic.instant()).toISOString();
    const guess = step === 'call-in' ? { calledAt: now } : { status: STATUS_AFTER[step] };
    const write = toasts.warnIfRefused(actions.changeStatus(visit, step));
    void shownBy.showUntil(write, withChanged(visit, guess));
  };
}
