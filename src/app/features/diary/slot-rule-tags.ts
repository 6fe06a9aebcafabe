import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import type { Slot } from '../../../contract/schemas/slots';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { describeRules } from '../slot-rules/describe-rules';
import { openRules } from '../slots/rules-dialog';

/** A slot's site and rules, and the way to change them for those who may. */
@Component({
  selector: 'db-slot-rule-tags',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'row', '[hidden]': 'rules().length === 0 && !canChange()' },
  template: `
    @for (rule of rules(); track $index) {
      <span class="tag">{{ rule }}</span>
    }
    @if (canChange()) {
      <button class="link small" type="button" (click)="change()" i18n>Change rules</button>
    }
  `,
  styles: `
    .tag {
      --ink: var(--text);

      white-space: normal;
    }
  `,
})
export class SlotRuleTags {
  private readonly clinic = inject(ClinicService);
  private readonly session = inject(SessionService);
  private readonly dialog = inject(MatDialog);

  readonly slot = input.required<Slot>();
  readonly changed = output();

  protected readonly rules = computed(() => describeRules(this.slot(), this.clinic));
  protected readonly canChange = computed(
    () =>
      this.session.can('manage-slots') &&
      this.session.runsCalendar(this.slot().resourceId) &&
      !this.clinic.hasPassed(this.slot().end),
  );

  protected change(): void {
    openRules(this.dialog, { slots: [this.slot()] })
      .afterClosed()
      .subscribe((isChanged) => isChanged && this.changed.emit());
  }
}
