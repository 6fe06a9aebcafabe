import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { MatTooltip } from '@angular/material/tooltip';
import { ignoreSecondClicks } from '../ui/double-clicks';
import { Icon } from '../ui/icon';
import { Toasts } from '../ui/toasts';
import { HistoryPanel } from './history-panel';
import { shortcutOf } from './shortcuts';
import { UndoService } from './undo.service';

@Component({
  selector: 'db-undo-buttons',
  imports: [MatTooltip, Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(document:keydown)': 'runShortcut($event)' },
  template: `
    <button
      class="button quiet"
      type="button"
      [disabled]="!undo.canUndo()"
      [attr.aria-label]="undoLabel()"
      [matTooltip]="undoLabel()"
      (click)="undo.undo()"
    >
      <db-icon name="undo" /><span class="verb" i18n>Undo</span
      ><span class="words">{{ undoLabel() }}</span>
    </button>
    <button
      class="button quiet"
      type="button"
      [disabled]="!undo.canRedo()"
      [attr.aria-label]="redoLabel()"
      [matTooltip]="redoLabel()"
      (click)="undo.redo()"
    >
      <db-icon name="redo" /><span class="verb" i18n>Redo</span
      ><span class="words">{{ redoLabel() }}</span>
    </button>
    <button
      class="button quiet icon-only"
      type="button"
      aria-label="History"
      i18n-aria-label
      matTooltip="History"
      i18n-matTooltip
      (click)="openHistory()"
    >
      <db-icon name="history" />
    </button>
  `,
  styles: `
    :host {
      display: flex;
      flex: 1;
      justify-content: end;
      gap: 0 4px;
    }

    span {
      display: none;
      font-size: 0.875rem;
      font-weight: 500;
      white-space: nowrap;
    }

    // As a button narrows, its label gives way to the verb, and that to the icon. No verb is cut.
    @container (4.25rem <= width < 9.5rem) {
      .verb:lang(en) {
        display: block;
      }
    }

    @container (width >= 9.5rem) {
      .words {
        display: block;
        overflow: hidden;
        text-overflow: ellipsis;
      }
    }

    // The width does not follow the label, or one button would slide under a click meant for the other.
    @media (min-width: 1300px) {
      .button.quiet:not(.icon-only) {
        container-type: inline-size;
        flex: 1 1 0;
        width: 0;
        max-width: 15rem;

        &:not(:hover) {
          background: var(--sunken);
        }

        &:first-child {
          flex-grow: 3;
        }
        &:nth-child(2) {
          flex-grow: 2;
          max-width: 11rem;
        }
      }
    }
  `,
})
export class UndoButtons {
  private readonly dialog = inject(MatDialog);
  protected readonly undo = inject(UndoService);

  protected readonly undoLabel = computed(() => {
    const entry = this.undo.nextUndo();
    return entry ? $localize`Undo: ${entry.label}:action:` : $localize`Undo`;
  });
  protected readonly redoLabel = computed(() => {
    const entry = this.undo.nextRedo();
    return entry ? $localize`Redo: ${entry.label}:action:` : $localize`Redo`;
  });

  constructor() {
    void inject(Toasts).prepare();
    ignoreSecondClicks();
  }

  protected runShortcut(event: KeyboardEvent): void {
    const direction = shortcutOf(event);
    if (!direction) return;
    event.preventDefault();
    void this.undo[direction]();
  }

  protected openHistory(): void {
    this.dialog.open(HistoryPanel, {
      width: '25rem',
      maxWidth: 'calc(100vw - 16px)',
      autoFocus: 'first-heading',
      position: { top: '8px', right: '8px' },
      // The calendar behind the panel shows each step, so it is not dimmed.
      backdropClass: 'cdk-overlay-transparent-backdrop',
      panelClass: 'raised',
    });
  }
}
