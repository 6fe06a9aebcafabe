export const LIMITS = {
  bodyBytes: 1_000_000,
  nameLength: 200,
  noteLength: 2_000,
  pageSize: 1_000,
  rangeDays: 366,
  slotsPerGeneration: 100_000,
  /** The database relies on this bound to find overlaps through an index. */
  spanHours: 24,
  seriesVisits: 104,
  planSteps: 20,
  checklistItems: 20,
  places: 200,
  /** The longest rotation of a shift, in weeks. */
  rotationWeeks: 13,
  /** How many rooms or further people one visit can need. */
  needs: 5,
  blockRepeats: 366,
  /** The shortest home visit. */
  homeVisitMinutes: 30,
  usualTravelMinutes: 15,
  /** The database relies on this bound too. */
  travelMinutes: 240,
  importBytes: 20_000_000,
  importRows: 200_000,
  unpackedBytes: 100_000_000,
  importOccurrences: 10_000,
  passwordLength: { min: 12, max: 128 },
} as const;
