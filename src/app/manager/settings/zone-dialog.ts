import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import {
  MAT_DIALOG_DATA,
  type MatDialog,
  MatDialogClose,
  MatDialogRef,
} from '@angular/material/dialog';
import { firstValueFrom } from 'rxjs';
import type { ZoneChange, ZonePreview } from '../../../contract/schemas/clinic';
import { DialogFrame, dialogWith } from '../../ui/dialog-frame';
import { WhenPipe } from '../../ui/when.pipe';

type Keep = ZoneChange['keep'];

interface ZoneQuestion {
  timeZone: string;
  preview: ZonePreview;
  example: NonNullable<ZonePreview['example']>;
  save(keep: Keep): Promise<void>;
}

function counted(count: number, one: string, several: string): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : several}`;
}

@Component({
  selector: 'db-zone-dialog',
  imports: [FormsModule, MatDialogClose, DialogFrame, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './zone-dialog.html',
  styles: `
    .choice {
      align-items: start;
      gap: 12px;
      padding: 12px;
      border: 1px solid var(--outline);
      border-radius: var(--radius);

      input {
        margin-top: 3px;
      }

      &:has(:checked) {
        border-color: var(--accent);
        background: var(--accent-tint);
      }

      &:has(:disabled) {
        cursor: default;
      }
    }
  `,
})
class ZoneDialog {
  private readonly ref = inject(MatDialogRef);
  private readonly question = inject<ZoneQuestion>(MAT_DIALOG_DATA);

  protected readonly preview = this.question.preview;
  protected readonly example = this.question.example;
  protected readonly zone = this.question.timeZone.replaceAll('_', ' ');
  protected readonly patients = counted(
    this.preview.patients,
    $localize`patient`,
    $localize`patients`,
  );
  protected readonly offers = counted(
    this.preview.offers,
    $localize`open offer`,
    $localize`open offers`,
  );
  private readonly appointments = counted(
    this.preview.appointments,
    $localize`appointment`,
    $localize`appointments`,
  );
  private readonly slots = counted(
    this.preview.freeSlots,
    $localize`free slot`,
    $localize`free slots`,
  );
  protected readonly ahead = new Intl.ListFormat('en-GB').format(
    [
      this.preview.appointments &&
        $localize`${this.appointments}:appointments: of ${this.patients}:patients:`,
      this.preview.freeSlots && this.slots,
      this.preview.blocks && counted(this.preview.blocks, $localize`block`, $localize`blocks`),
    ].filter((part) => part !== 0),
  );
  protected readonly subject = {
    appointment: $localize`The appointment on`,
    slot: $localize`The slot on`,
    block: $localize`The block from`,
  }[this.example.kind];

  /** Either choice reaches every patient, so neither is the default. */
  protected readonly keep = signal<Keep | null>(null);
  protected readonly isSaving = signal(false);
  protected readonly action = computed(() => {
    const keep = this.keep();
    if (this.isSaving()) return $localize`Changing…`;
    if (!keep || this.preview.patients === 0) return $localize`Change the time zone`;
    return keep === 'clock-times'
      ? $localize`Move ${this.patients}:patients:`
      : $localize`Tell ${this.patients}:patients: the new time`;
  });

  protected async save(): Promise<void> {
    const keep = this.keep();
    if (!keep || this.isSaving()) return;
    this.isSaving.set(true);
    await Promise.allSettled([this.question.save(keep)]);
    this.ref.close();
  }
}

/**
 * Settles once the manager has gone back, or their choice is saved. A refusal is the caller's to show,
 * since it may be about any field of the form.
 */
export async function askAboutZone(dialog: MatDialog, question: ZoneQuestion): Promise<void> {
  let saving: Promise<void> | undefined;
  const save = (keep: Keep): Promise<void> => (saving = question.save(keep));
  await firstValueFrom(dialog.open(ZoneDialog, dialogWith({ ...question, save })).afterClosed());
  await saving;
}
