import type { Clinic, ClinicSettings } from '../../contract/schemas/clinic';
import { DEFAULT_SETTINGS } from '../../contract/settings';

/** The settings as their form holds them. */
export type ClinicValues = Omit<ClinicSettings, 'reminderHours'> & { reminderHours: string };

export function valuesOfClinic(clinic: Clinic): ClinicValues {
  const keys = Object.keys(DEFAULT_SETTINGS) as (keyof ClinicSettings)[];
  const settings = Object.fromEntries(keys.map((key) => [key, clinic[key]])) as ClinicSettings;
  return { ...settings, reminderHours: clinic.reminderHours.join(', ') };
}

export function settingsFrom(values: ClinicValues): ClinicSettings {
  return {
    ...values,
    reminderHours: values.reminderHours
      .split(/[\s,;]+/)
      .filter(Boolean)
      .map(Number),
  };
}
