import { inject } from '@angular/core';
import { MatDialogRef } from '@angular/material/dialog';
import type { Written } from '../data/http/api-client';
import type { Submission } from '../ui/submission';
import { UndoService } from './undo.service';

type Finish = (
  write: () => Promise<Written<unknown> | undefined>,
  message: string,
) => Promise<void>;

/**
 * Sends a dialog's write, and then closes it and offers Undo. A refusal stays in its form, and a
 * write that is called off leaves it open.
 */
export function injectFinish(submission: Submission): Finish {
  const undo = inject(UndoService);
  const ref = inject(MatDialogRef);
  return (write, message) =>
    submission.run(async () => {
      const written = await write();
      if (!written) return;
      undo.announce(written, message);
      ref.close();
    });
}
