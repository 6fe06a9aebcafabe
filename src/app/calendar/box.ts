import type { LocalTime, Range } from '../../contract/wall-clock';
import type { Status, Tone } from '../ui/status-looks';

type Mark = 'waiting' | 'confirmed' | 'arrived' | 'called' | 'completed' | 'missed';

const MARKS: Partial<Record<Status, Mark>> = {
  waiting: 'waiting',
  confirmed: 'confirmed',
  arrived: 'arrived',
  'called-in': 'called',
  completed: 'completed',
  'no-show': 'missed',
};

export function markOf(status: Status): Mark | undefined {
  return MARKS[status];
}

export type Sign = 'squeezed' | 'phone' | 'video' | 'alert' | 'blocked';

/** Something to draw on a calendar. Pages describe boxes, and never see DayPilot's own types. */
export interface Box<T = unknown> extends Range<LocalTime> {
  id: string;
  /** Handed back when the box is opened, moved or deleted. */
  item: T;
  tone: Tone;
  /** A symbol for the status, so that colour is not the only cue. */
  mark?: Mark;
  /** Symbols for what sets a visit apart. The label says the same in words. */
  signs?: Sign[];
  title: string;
  detail?: string;
  /** Such as 2/4, before the detail. */
  progress?: string;
  /** The full description, for a screen reader and a tooltip. */
  label: string;
  /** The colour of its visit type, drawn as a dot. */
  color?: string;
  /** How full it is, from 0 to 1, drawn as a bar. */
  fullness?: number;
  /** Columns of text beside the detail, for a box that has the width. */
  notes?: string[];
  /** The Delete key deletes it. */
  deletable?: boolean;
  /** Gives the box a handle at its end, with this name. */
  handleLabel?: string;
  /** Ticks to draw on the box: in words at its side, or as bare boxes at its foot. */
  checks?: { at: 'side' | 'foot'; items: { text: string; done: boolean }[] };
  /** On the diary, it cannot be dragged. */
  isFixed?: boolean;
  /** On a timeline the row that it is in, and on the diary its column. */
  rowId?: string;
}

/** An arrow from the end of one box to the start of another. */
export interface BoxArrow {
  fromId: string;
  toId: string;
  color?: string;
  label?: string;
}

export interface Moved<T> extends Range<LocalTime> {
  item: T;
}

export interface Dropped<T> {
  item: T;
  /** The row that it was dragged from, since one item may have a box in several. */
  fromRowId: string;
  rowId: string;
  /** Exactly where the box was let go. The page decides what that snaps to. */
  start: LocalTime;
}
