import type { LocalTime, Range } from '../../contract/wall-clock';
import type { Status, Tone } from '../ui/status-looks';

type Mark = 'waiting' | 'confirmed' | 'missed';

const MARKS: Partial<Record<Status, Mark>> = {
  waiting: 'waiting',
  confirmed: 'confirmed',
  arrived: 'confirmed',
  completed: 'confirmed',
  'no-show': 'missed',
};

export function markOf(status: Status): Mark | undefined {
  return MARKS[status];
}

/** Something to draw on a calendar. Pages describe boxes, and never see DayPilot's own types. */
export interface Box<T = unknown> extends Range<LocalTime> {
  id: string;
  /** Handed back when the box is opened, moved or deleted. */
  item: T;
  tone: Tone;
  /** A sign that says what the colour says. */
  mark?: Mark;
  title: string;
  detail?: string;
  /** The whole story, for a screen reader and a tooltip. */
  label: string;
  /** The colour of its visit type, drawn as a dot. */
  color?: string;
  /** How full it is, from 0 to 1, drawn as a bar. */
  fullness?: number;
  /** Gives the box a ×, with this name. */
  deleteLabel?: string;
  /** On a timeline, the row that it is in. */
  rowId?: string;
}

export interface Moved<T> extends Range<LocalTime> {
  item: T;
}
