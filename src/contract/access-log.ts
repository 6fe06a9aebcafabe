/** What was looked at. The first two are about one patient, and the rest about whoever they listed. */
export const ACCESS_KINDS = [
  'record',
  'visits',
  'search',
  'patient-list',
  'visit-list',
  'messages',
  'audit',
] as const;
export type AccessKind = (typeof ACCESS_KINDS)[number];
