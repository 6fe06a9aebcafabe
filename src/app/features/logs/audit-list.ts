import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { AuditEntry } from '../../../contract/schemas/audit';
import { WhenPipe } from '../../ui/when.pipe';

@Component({
  selector: 'db-audit-list',
  imports: [WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ol class="records">
      @for (entry of entries(); track entry.id) {
        <li>
          <div class="main">
            <strong>{{ entry.label }}</strong>
            @for (change of entry.changes; track $index) {
              <span class="small">
                <span class="muted">{{ change.field }}: </span>
                @if (change.before) {
                  <del>{{ inWords(change.field, change.before) }}</del> →
                }
                @if (change.after) {
                  {{ inWords(change.field, change.after) }}
                } @else {
                  <span class="muted" i18n>removed</span>
                }
              </span>
            }
          </div>
          <span class="muted small"
            >{{ entry.by }} · {{ entry.at | when: 'date' }}, {{ entry.at | when: 'time' }}</span
          >
        </li>
      } @empty {
        <li class="empty" i18n>No changes were found.</li>
      }
    </ol>
  `,
  styles: `
    li {
      align-items: baseline;
      padding-inline: var(--inset, 16px);
      font-size: 0.9375rem;
    }

    .main {
      flex-basis: 24rem;
      overflow-wrap: anywhere;
    }
  `,
})
export class AuditList {
  readonly entries = input.required<AuditEntry[]>();

  /** The API's "waiting" could be read as the waiting room. */
  protected inWords(field: string, value: string): string {
    return field.startsWith('Status') && value === 'waiting'
      ? $localize`awaiting confirmation`
      : value;
  }
}
