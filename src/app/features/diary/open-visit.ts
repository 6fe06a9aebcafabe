import { inject } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import type { Appointment } from '../../../contract/schemas/appointments';
import { SessionService } from '../../session/session.service';
import { dialogWith } from '../../ui/dialog-frame';
import { AppointmentDialog } from './appointment-dialog';
import { AssistedVisitDialog } from './assisted-visit-dialog';

export function injectOpenVisit(): (visit: Appointment) => void {
  const dialog = inject(MatDialog);
  const session = inject(SessionService);
  return (visit) => {
    if (session.runsCalendar(visit.resourceId)) dialog.open(AppointmentDialog, dialogWith(visit));
    else dialog.open(AssistedVisitDialog, dialogWith(visit));
  };
}
