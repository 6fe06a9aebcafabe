import { ChangeDetectionStrategy, Component, computed, inject, input, model } from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { FieldErrors } from '../../../contract/problem';
import type { SlotRules } from '../../../contract/schemas/slot-rules';
import { ClinicService } from '../../session/clinic.service';
import { CheckList } from '../../ui/check-list';
import { Field } from '../../ui/field';
import { TimeInput } from '../../ui/time-input';

type Audience = 'patients' | 'released' | 'staff';

/** Where slots are, what they are for and who may book them, for a shift or for slots that exist. */
@Component({
  selector: 'db-slot-rule-fields',
  imports: [FormsModule, CheckList, Field, TimeInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './slot-rule-fields.html',
})
export class SlotRuleFields {
  private readonly clinic = inject(ClinicService);

  readonly rules = model.required<SlotRules>();
  /** By the rule's name, or a path under it such as `release.at`. */
  readonly errors = input<FieldErrors | undefined>({});

  /** What is archived stays listed while it is chosen, so that it can be seen and changed. */
  protected readonly sites = computed(() =>
    this.clinic.allSites().filter(({ id, archived }) => !archived || id === this.rules().siteId),
  );
  protected readonly types = computed(() =>
    this.clinic
      .visitTypes()
      .filter(
        ({ id, archived, homeVisit }) =>
          (!archived && !homeVisit) || this.rules().visitTypeIds?.includes(id),
      ),
  );
  protected readonly audience = computed<Audience>(() => {
    const { online, release } = this.rules();
    if (!online) return 'staff';
    return release ? 'released' : 'patients';
  });

  protected set(changes: Partial<SlotRules>): void {
    this.rules.update((rules) => ({ ...rules, ...changes }));
  }

  protected setAudience(audience: Audience): void {
    this.set({
      online: audience !== 'staff',
      release:
        audience === 'released' ? (this.rules().release ?? { daysBefore: 0, at: '08:00' }) : null,
    });
  }

  protected errorFor(rule: string): string | undefined {
    return Object.entries(this.errors() ?? {}).find(([path]) =>
      `${path}.`.startsWith(`${rule}.`),
    )?.[1];
  }
}
