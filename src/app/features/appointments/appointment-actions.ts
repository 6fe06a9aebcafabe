import { inject, Injectable } from '@angular/core';
import { isResize } from '../../../contract/resize';
import type {
  Appointment,
  AppointmentEdit,
  Cancelling,
  Declining,
  NewAppointment,
  StatusChange,
  WalkIn,
} from '../../../contract/schemas/appointments';
import type { Overrides, Place } from '../../data/areas/appointments-api';
import { ProposalsApi } from '../../data/areas/proposals-api';
import { DataService } from '../../data/data.service';
import type { Written } from '../../data/http/api-client';
import { type ApiProblem, problemOf } from '../../data/http/api-problem';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { lookOf, statusOf } from '../../ui/status-looks';
import { Toasts } from '../../ui/toasts';
import { UndoService } from '../../undo/undo.service';
import { siteNameOf } from '../sites/site-name';
import type { Step } from './next-steps';
import { RuleCheck } from './rule-check';

/** Whether the same booking or move would be taken as a squeeze-in. A home visit never is. */
export function canSqueezeIn(refusal: ApiProblem | undefined, address = ''): boolean {
  return !address && (refusal?.code === 'overlap' || refusal?.code === 'travel-time');
}

/** Each action says what it did and offers Undo. A refusal is mostly left to the caller to show. */
@Injectable({ providedIn: 'root' })
export class AppointmentActions {
  private readonly appointments = inject(DataService).appointments;
  private readonly proposals = inject(DataService).area(ProposalsApi);
  private readonly clinic = inject(ClinicService);
  private readonly rules = inject(RuleCheck);
  private readonly toasts = inject(Toasts);
  private readonly undo = inject(UndoService);

  /** Resolves to nothing if staff are warned of the hours or a slot's rule, and go back. */
  async book(input: NewAppointment): Promise<Appointment | undefined> {
    const { resourceId, start, end, visitTypeId, address, squeezeIn } = input;
    const time = { resourceId, start, end, visitTypeId, address, squeezeIn };
    if (!(await this.rules.allows([time], $localize`Book anyway`))) return undefined;
    return this.announcePlace(await this.appointments.book(input), $localize`Booked`);
  }

  async takeWalkIn(input: WalkIn): Promise<void> {
    const written = await this.appointments.takeWalkIn(input);
    const { patientName, resourceName } = written.value;
    this.undo.announce(
      written,
      $localize`${patientName}:patient: is in the waiting room, for ${resourceName}:name:.`,
    );
  }

  async changeStatus(
    appointment: Appointment,
    verb: Step,
    change?: StatusChange,
  ): Promise<Appointment> {
    const written = await this.appointments.changeStatus(appointment, verb, change);
    return this.announce(written, lookOf(statusOf(written.value)).word);
  }

  async cancel(appointment: Appointment, change: Cancelling): Promise<Appointment> {
    return this.announce(
      await this.appointments.changeStatus(appointment, 'cancel', change),
      change.later ? $localize`Cancelled, with the later visits` : lookOf('cancelled').word,
    );
  }

  /** Resolves to nothing if staff are warned of a rule of the proposed slot, and go back. */
  async decline(request: Appointment, change: Declining): Promise<Appointment | undefined> {
    const { proposal } = change;
    const { resourceId, visitTypeId } = request;
    const times = proposal ? [{ resourceId, ...proposal, visitTypeId }] : [];
    if (proposal && !(await this.rules.allows(times, $localize`Propose anyway`))) return undefined;
    const written = await this.appointments.changeStatus(request, 'decline', change);
    this.rules.forgetAnswer();
    return this.announce(
      written,
      proposal ? $localize`Declined, with another time proposed` : lookOf('declined').word,
    );
  }

  async answerProposal(request: Appointment, verb: 'accept' | 'decline'): Promise<Appointment> {
    const written = await this.proposals.answer(request, verb);
    return verb === 'accept'
      ? this.announcePlace(written, $localize`Booked`)
      : this.announce(written, $localize`Proposed time turned down`);
  }

  async confirmAll(requests: Appointment[]): Promise<void> {
    const count = requests.length;
    const message =
      count === 1
        ? $localize`1 request confirmed.`
        : $localize`${count}:count: requests confirmed.`;
    this.undo.announce(await this.appointments.confirmAll(requests), message);
  }

  /** Resolves to nothing if staff are warned of the hours or a slot's rule, and go back. */
  async move(moving: Appointment, place: Place): Promise<Appointment | undefined> {
    const { resourceId = moving.resourceId, start, end, squeezeIn } = place;
    const time = { resourceId, start, end, visitTypeId: moving.visitTypeId, moving, squeezeIn };
    if (!(await this.rules.allows([time], $localize`Move anyway`))) return undefined;
    const written = await this.appointments.move(moving, place);
    return isResize(moving, written.value)
      ? this.announcePlace(written, $localize`Length changed`, words().times(written.value))
      : this.announcePlace(written, $localize`Moved`);
  }

  /** A drag has no form, so a refusal goes in a toast, with the way past it if there is one. */
  async drag(appointment: Appointment, place: Place): Promise<void> {
    await this.move(appointment, place).catch((error: unknown) => {
      const refusal = problemOf(error);
      const offer = (label: string, overrides: Overrides): void =>
        this.toasts.warn(refusal.message, {
          label,
          run: () => this.drag(appointment, { ...place, ...overrides }),
        });
      if (refusal.code === 'later-steps')
        offer($localize`Push the later steps`, { pushLater: true });
      else if (canSqueezeIn(refusal, appointment.address) && !place.squeezeIn)
        offer($localize`Squeeze in`, { squeezeIn: true });
      else this.toasts.warn(refusal.message);
    });
  }

  /** Puts another room or second person in the place of one that the visit has. */
  async swap(appointment: Appointment, oldId: string, newId: string): Promise<Appointment> {
    const otherResourceIds = appointment.otherResourceIds.map((id) => (id === oldId ? newId : id));
    const name = this.clinic.resource(newId)?.name ?? '';
    return this.announce(
      await this.appointments.edit(appointment, { otherResourceIds }),
      $localize`Swapped to ${name}:name:`,
    );
  }

  async edit(appointment: Appointment, texts: AppointmentEdit): Promise<Appointment> {
    return this.announce(await this.appointments.edit(appointment, texts), $localize`Saved`);
  }

  private announcePlace(
    written: Written<Appointment>,
    outcome: string,
    when = words().shortMoment(written.value.start),
  ): Appointment {
    const { patientName, resourceName, siteId, squeezeIn } = written.value;
    const who = this.clinic.resources().length > 1 && $localize`with ${resourceName}:name:`;
    const details = [patientName, when, siteNameOf(siteId, this.clinic), who];
    this.rules.forgetAnswer();
    this.undo.announce(
      written,
      `${squeezeIn ? $localize`Squeezed in` : outcome}: ${details.filter(Boolean).join(', ')}`,
    );
    return written.value;
  }

  private announce(written: Written<Appointment>, outcome: string): Appointment {
    const { patientName, start } = written.value;
    this.undo.announce(written, `${outcome}: ${patientName}, ${words().shortMoment(start)}`);
    return written.value;
  }
}
