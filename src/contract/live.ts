import type { DateRange } from './wall-clock.js';

export interface CalendarHint extends DateRange {
  /** Null for every calendar. */
  resourceId: string | null;
}

/** What a write touched: enough to know what to fetch again, and never patient data. */
export interface ChangeHint {
  calendars: CalendarHint[];
  /** The clinic's settings, staff, resources or visit types changed. */
  clinic: boolean;
  /** The list of patients changed. Only staff are told. */
  patients: boolean;
  /** The listener's own history changed. */
  history: boolean;
}

/** The event stream sends a `ping` this often, so that both ends notice a dead connection. */
export const PING_SECONDS = 15;

/** Names the journal entry that a write made, so that a client can offer to undo exactly that write. */
export const ENTRY_HEADER = 'daybook-entry';

/** Marks a request that a page made by itself, which does not keep a staff session from timing out. */
export const IDLE_HEADER = 'daybook-idle';
