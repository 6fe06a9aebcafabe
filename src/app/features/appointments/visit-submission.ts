import { inject, linkedSignal, type Signal, type WritableSignal } from '@angular/core';
import type { Appointment } from '../../../contract/schemas/appointments';
import { DataService } from '../../data/data.service';
import { Submission } from '../../ui/submission';

/** A form about one visit. If the visit has changed since, the refusal loads it, so that the next try can succeed. */
export class VisitSubmission extends Submission {
  private readonly data = inject(DataService);
  private readonly current: WritableSignal<Appointment>;
  readonly visit: Signal<Appointment>;

  constructor(opened: () => Appointment) {
    super();
    this.current = linkedSignal(opened);
    this.visit = this.current.asReadonly();
  }

  override async run(send: () => Promise<unknown>): Promise<void> {
    await super.run(send);
    if (this.problem()?.code !== 'stale-version') return;
    this.current.set(await this.data.appointments.get(this.visit().id).catch(this.visit));
  }
}
