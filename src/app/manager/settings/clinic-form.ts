import { effect, inject, untracked } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import type { Clinic, ClinicSettings } from '../../../contract/schemas/clinic';
import { DEFAULT_SETTINGS } from '../../../contract/settings';
import { DataService } from '../../data/data.service';
import type { Written } from '../../data/http/api-client';
import { ClinicService } from '../../session/clinic.service';
import { Editor } from '../../ui/editor';
import { UndoService } from '../../undo/undo.service';
import { askAboutZone } from './zone-dialog';

/** The settings as their form holds them. */
type ClinicValues = Omit<ClinicSettings, 'reminderHours'> & { reminderHours: string };

export type ClinicForm = Editor<Clinic, ClinicValues>;

function valuesOf(clinic: Clinic): ClinicValues {
  const keys = Object.keys(DEFAULT_SETTINGS) as (keyof ClinicSettings)[];
  const settings = Object.fromEntries(keys.map((key) => [key, clinic[key]])) as ClinicSettings;
  return { ...settings, reminderHours: clinic.reminderHours.join(', ') };
}

function settingsFrom(values: ClinicValues): ClinicSettings {
  return {
    ...values,
    reminderHours: values.reminderHours
      .split(/[\s,;]+/)
      .filter(Boolean)
      .map(Number),
  };
}

/** A form on all the settings, of which a page shows some. */
export function injectClinicForm(): { form: ClinicForm; save: () => Promise<void> } {
  const [data, clinic, undo] = [inject(DataService), inject(ClinicService), inject(UndoService)];
  const dialog = inject(MatDialog);
  const form: ClinicForm = new Editor<Clinic, ClinicValues>(clinic.settings(), valuesOf, () =>
    data.clinic.settings(),
  );

  // An untouched form follows an undo, or someone else's change.
  effect(() => {
    const settings = clinic.settings();
    untracked(() => {
      if (!form.isChanged()) form.rebase(settings);
    });
  });

  const finish = (written: Written<Clinic>, message: string): void => {
    form.rebase(written.value);
    undo.announce(written, message);
  };
  const save = (): Promise<void> =>
    form.run(async () => {
      const [record, settings] = [form.record(), settingsFrom(form.values())];
      const preview =
        form.isEdited('timeZone') && (await data.clinic.previewZone(settings.timeZone));
      if (!preview || !preview.example) {
        finish(await data.clinic.edit(record, settings), $localize`Settings saved.`);
        return;
      }
      await askAboutZone(dialog, {
        timeZone: settings.timeZone,
        preview,
        example: preview.example,
        async save(keep) {
          const written = await data.clinic.changeZone(record, { ...settings, keep });
          finish(written, $localize`Settings saved, and the time zone changed.`);
        },
      });
    });
  return { form, save };
}
