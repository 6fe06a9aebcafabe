import { effect, inject, untracked } from '@angular/core';
import type { Clinic, ClinicSettings } from '../../../contract/schemas/clinic';
import { DEFAULT_SETTINGS } from '../../../contract/settings';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import { Editor } from '../../ui/editor';
import { UndoService } from '../../undo/undo.service';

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

  const save = (): Promise<void> =>
    form.run(async () => {
      const written = await data.clinic.edit(form.record(), settingsFrom(form.values()));
      form.rebase(written.value);
      undo.announce(written, $localize`Settings saved.`);
    });
  return { form, save };
}
