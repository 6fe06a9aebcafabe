import { ChangeDetectionStrategy, Component, effect, inject, untracked } from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { Clinic, ClinicSettings } from '../../contract/schemas/clinic';
import { DEFAULT_SETTINGS } from '../../contract/settings';
import { DataService } from '../data/data.service';
import { weekdayName } from '../rota/week-of-shifts';
import { ClinicService } from '../session/clinic.service';
import { Editor } from '../ui/editor';
import { ErrorSummary } from '../ui/error-summary';
import { Field } from '../ui/field';
import { ZoneField } from '../ui/zone-field';
import { UndoService } from '../undo/undo.service';
import { MailNotice } from './mail-notice';

function settingsOf(clinic: Clinic): ClinicSettings {
  const keys = Object.keys(DEFAULT_SETTINGS) as (keyof ClinicSettings)[];
  return Object.fromEntries(keys.map((key) => [key, clinic[key]])) as ClinicSettings;
}

@Component({
  selector: 'db-clinic-page',
  imports: [FormsModule, ErrorSummary, Field, MailNotice, ZoneField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './clinic-page.html',
  styleUrl: './list-page.scss',
  styles: `
    .columns {
      grid-template-columns: repeat(auto-fit, minmax(15rem, 1fr));
      align-items: end;
    }
  `,
})
export class ClinicPage {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);
  private readonly undo = inject(UndoService);

  protected readonly form = new Editor<Clinic, ClinicSettings>(
    this.clinic.settings(),
    settingsOf,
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
      const written = await this.data.clinic.edit(this.form.record(), this.form.values());
      this.form.rebase(written.value);
      this.undo.announce(written, $localize`Settings saved.`);
    });
  }
}
