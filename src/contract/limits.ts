export const LIMITS = {
  bodyBytes: 1_000_000,
  nameLength: 200,
  noteLength: 2_000,
  pageSize: 1_000,
  rangeDays: 366,
  slotsPerGeneration: 100_000,
  /** The database relies on this bound to find overlaps through an index. */
  spanHours: 24,
  passwordLength: { min: 12, max: 128 },
} as const;
