import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { Icon } from './icon';
import { lookOf, type Status, statusOf } from './status-looks';

@Component({
  selector: 'db-status-badge',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[class]': '"tone-" + look().tone' },
  template: `<db-icon [name]="look().icon" />{{ look().word }}`,
  styles: `
    :host {
      display: inline-flex;
      flex: none;
      align-items: center;
      gap: 4px;
      padding: 3px 10px 3px 7px;
      border-radius: 1rem;
      background: var(--fill);
      color: var(--ink);
      font-size: 0.8125rem;
      font-weight: 600;
    }
  `,
})
export class StatusBadge {
  readonly status = input.required<Status>();
  readonly calledAt = input<string | null>();
  protected readonly look = computed(() =>
    lookOf(statusOf({ status: this.status(), calledAt: this.calledAt() })),
  );
}
