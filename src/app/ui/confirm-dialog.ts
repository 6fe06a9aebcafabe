import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject, type Type } from '@angular/core';
import {
  MAT_DIALOG_DATA,
  type MatDialog,
  MatDialogClose,
  MatDialogRef,
} from '@angular/material/dialog';
import { DialogFrame, dialogWith } from './dialog-frame';
import { ErrorSummary } from './error-summary';
import { Submission } from './submission';

interface Question {
  heading: string;
  consequence: string;
  /** Shown above the buttons, when the answer depends on more than a sentence can say. */
  details?: { component: Type<unknown>; inputs: Record<string, unknown> };
  verb: string;
  act(): Promise<unknown>;
}

@Component({
  selector: 'db-confirm-dialog',
  imports: [NgComponentOutlet, MatDialogClose, DialogFrame, ErrorSummary],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame [heading]="question.heading">
      <db-error-summary [problem]="submission.problem()" />
      <p>{{ question.consequence }}</p>
      <p><strong i18n>This cannot be undone.</strong></p>
      @if (question.details; as details) {
        <ng-container *ngComponentOutlet="details.component; inputs: details.inputs" />
      }
      <p class="row">
        <button class="button danger" type="button" (click)="act()">{{ question.verb }}</button>
        <button class="button" mat-dialog-close i18n>Go back</button>
      </p>
    </db-dialog-frame>
  `,
})
class ConfirmDialog {
  private readonly ref = inject(MatDialogRef);
  protected readonly question = inject<Question>(MAT_DIALOG_DATA);
  protected readonly submission = new Submission();

  protected act(): Promise<void> {
    return this.submission.run(() => this.question.act().then(() => this.ref.close(true)));
  }
}

/** Only for the few actions that have no undo. The dialog closes with true once `act` has succeeded. */
export function askFirst(dialog: MatDialog, question: Question): MatDialogRef<unknown, boolean> {
  return dialog.open(ConfirmDialog, dialogWith(question));
}
