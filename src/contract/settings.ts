import type { ClinicSettings } from './schemas/clinic.js';

/** Stored settings are read on top of these, so a new one needs no migration. */
export const DEFAULT_SETTINGS: ClinicSettings = {
  name: 'Daybook',
  address: '',
  phone: '',
  timeZone: 'UTC',
  weekStart: 1,
  hourCycle: 12,
  dateOrder: 'dmy',
  firstHour: 6,
  lastHour: 22,
  doctorWord: 'doctor',
  doctorsWord: 'doctors',
  reasonRequired: false,
  autoConfirm: false,
  minNoticeMinutes: 60,
  horizonDays: 90,
  cancelCutoffMinutes: 120,
  maxOpenRequests: 5,
  noticeDelaySeconds: 15,
};
