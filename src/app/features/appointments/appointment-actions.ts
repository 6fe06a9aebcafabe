import { inject, Injectable } from '@angular/core';
import type {
  Appointment,
  AppointmentEdit,
  NewAppointment,
  StatusChange,
} from '../../../contract/schemas/appointments';
import type { StatusVerb } from '../../../contract/status';
import type { Place } from '../../data/areas/appointments-api';
import { DataService } from '../../data/data.service';
import type { Written } from '../../data/http/api-client';
import { problemOf } from '../../data/http/api-problem';
import { words } from '../../language/words';
import { lookOf } from '../../ui/status-looks';
import { Toasts } from '../../ui/toasts';
import { UndoService } from '../../undo/undo.service';

/** Each action says what it did and offers Undo. A refusal is mostly left to the caller to show. */
@Injectable({ providedIn: 'root' })
export class AppointmentActions {
  private readonly appointments = inject(DataService).appointments;
  private readonly toasts = inject(Toasts);
  private readonly undo = inject(UndoService);

  async book(input: NewAppointment): Promise<Appointment> {
    return this.announce(await this.appointments.book(input), $localize`Booked`);
  }

  async changeStatus(
    appointment: Appointment,
    verb: StatusVerb,
    change?: StatusChange,
  ): Promise<Appointment> {
    const written = await this.appointments.changeStatus(appointment, verb, change);
    return this.announce(written, lookOf(written.value.status).word);
  }

  async confirmAll(requests: Appointment[]): Promise<void> {
    const count = requests.length;
    const message =
      count === 1
        ? $localize`1 request confirmed.`
        : $localize`${count}:count: requests confirmed.`;
    this.undo.announce(await this.appointments.confirmAll(requests), message);
  }

  async move(appointment: Appointment, place: Place): Promise<Appointment> {
    return this.announce(await this.appointments.move(appointment, place), $localize`Moved`);
  }

  /**
   * A drag has no form, so a refusal goes in a toast. If later steps of a plan are in the way, it
   * offers to move them too.
   */
  async drag(appointment: Appointment, place: Place): Promise<void> {
    await this.move(appointment, place).catch((error: unknown) => {
      const { code, message } = problemOf(error);
      const push = {
        label: $localize`Push the later steps`,
        run: () => this.drag(appointment, { ...place, pushLater: true }),
      };
      this.toasts.warn(message, code === 'later-steps' ? push : undefined);
    });
  }

  async edit(appointment: Appointment, texts: AppointmentEdit): Promise<Appointment> {
    return this.announce(await this.appointments.edit(appointment, texts), $localize`Saved`);
  }

  private announce(written: Written<Appointment>, outcome: string): Appointment {
    const { patientName, start } = written.value;
    this.undo.announce(written, `${outcome}: ${patientName}, ${words().shortMoment(start)}`);
    return written.value;
  }
}
