import { ChangeDetectionStrategy, Component, computed, effect, inject, input } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { capitalised } from '../../../contract/wording';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { DateInput } from '../../ui/date-input';
import { Field } from '../../ui/field';
import type { Submission } from '../../ui/submission';
import { TimeInput } from '../../ui/time-input';
import type { WishDraft } from './wish';

@Component({
  selector: 'db-wish-fields',
  imports: [FormsModule, Field, DateInput, TimeInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './wish-fields.html',
})
export class WishFields {
  private readonly session = inject(SessionService);
  protected readonly clinic = inject(ClinicService);

  readonly draft = input.required<WishDraft>();
  readonly submission = input.required<Submission>();
  /**
   * True when waiting for an earlier time for an existing appointment. Only the times of day are
   * then asked.
   */
  readonly isForEarlier = input(false);

  protected readonly words = words;
  protected readonly capitalised = capitalised;
  protected readonly types = computed(() => {
    const chosen = this.clinic
      .resources()
      .filter(({ id, departmentId }) => ['', id, departmentId].includes(this.draft().withWhom()));
    return this.clinic
      .typesOf(chosen.map(({ id }) => id))
      .filter(({ online }) => online || this.session.can('see-timeline'));
  });

  constructor() {
    effect(() => {
      const { visitTypeId } = this.draft();
      if (!this.types().some(({ id }) => id === visitTypeId())) visitTypeId.set(undefined);
    });
  }
}
