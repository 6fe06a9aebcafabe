import { ChangeDetectionStrategy, Component, effect, inject, untracked } from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { Clinic } from '../../contract/schemas/clinic';
import { DataService } from '../data/data.service';
import { weekdayName } from '../rota/week-of-shifts';
import { ClinicService } from '../session/clinic.service';
import { Editor } from '../ui/editor';
import { ErrorSummary } from '../ui/error-summary';
import { Field } from '../ui/field';
import { ZoneField } from '../ui/zone-field';
import { UndoService } from '../undo/undo.service';
import { type ClinicValues, settingsFrom, valuesOfClinic } from './clinic-values';
import { MailNotice } from './mail-notice';
import { MessageSettings } from './message-settings';

@Component({
  selector: 'db-clinic-page',
  imports: [FormsModule, ErrorSummary, Field, MailNotice, MessageSettings, ZoneField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './clinic-page.html',
  styleUrls: ['./list-page.scss', './settings-form.scss'],
})
export class ClinicPage {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);
  private readonly undo = inject(UndoService);

  protected readonly form = new Editor<Clinic, ClinicValues>(
    this.clinic.settings(),
    valuesOfClinic,
    () => this.data.clinic.settings(),
  );
  protected readonly weekStarts = [1, 6, 7].map((day) => ({ day, name: weekdayName(day) }));

  constructor() {
    // An untouched form follows an undo, or someone else's change.
    effect(() => {
      const settings = this.clinic.settings();
      untracked(() => {
        if (!this.form.isChanged()) this.form.rebase(settings);
      });
    });
  }

  protected save(): Promise<void> {
    return this.form.run(async () => {
      const written = await this.data.clinic.edit(
        this.form.record(),
        settingsFrom(this.form.values()),
      );
      this.form.rebase(written.value);
      this.undo.announce(written, $localize`Settings saved.`);
    });
  }
}
