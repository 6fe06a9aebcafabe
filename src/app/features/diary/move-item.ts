import { inject } from '@angular/core';
import type { Place } from '../../data/areas/appointments-api';
import { type DiaryItem, isAppointment, isGroup, isSlot } from '../../data/diary';
import { Toasts } from '../../ui/toasts';
import { AppointmentActions } from '../appointments/appointment-actions';
import { SlotActions } from '../slots/slot-actions';
import { GroupActions } from './group-actions';

/** Moves what has been dragged on a calendar. A refusal goes in a toast. */
export function injectMoveItem(): (item: DiaryItem, to: Place) => Promise<void> {
  const [appointments, groups, slots, toasts] = [
    inject(AppointmentActions),
    inject(GroupActions),
    inject(SlotActions),
    inject(Toasts),
  ];
  return async (item, to) => {
    if (isAppointment(item)) await appointments.drag(item, to);
    else if (isGroup(item)) await toasts.warnIfRefused(groups.move(item, to));
    else if (isSlot(item)) await toasts.warnIfRefused(slots.move(item, to));
  };
}
