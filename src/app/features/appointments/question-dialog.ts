import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MAT_DIALOG_DATA, type MatDialog, MatDialogClose } from '@angular/material/dialog';
import { firstValueFrom } from 'rxjs';
import { DialogFrame, dialogWith } from '../../ui/dialog-frame';

interface Question {
  heading: string;
  sentences: string[];
  verb: string;
}

@Component({
  selector: 'db-question-dialog',
  imports: [MatDialogClose, DialogFrame],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame [heading]="question.heading">
      @for (sentence of question.sentences; track $index) {
        <p>{{ sentence }}</p>
      }
      <p class="row">
        <button class="button primary" [mat-dialog-close]="true">{{ question.verb }}</button>
        <button class="button" mat-dialog-close i18n>Go back</button>
      </p>
    </db-dialog-frame>
  `,
})
class QuestionDialog {
  protected readonly question = inject<Question>(MAT_DIALOG_DATA);
}

/** For an action that has an undo, but whose slip might go unseen. Resolves to true to go on. */
export async function askToGoOn(dialog: MatDialog, question: Question): Promise<boolean> {
  const ref = dialog.open<unknown, Question, unknown>(QuestionDialog, dialogWith(question));
  return (await firstValueFrom(ref.afterClosed())) === true;
}
