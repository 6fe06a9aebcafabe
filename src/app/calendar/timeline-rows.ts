import type { DayPilot } from '@daypilot/daypilot-lite-angular';
import { type LocalTime, overlaps, type Range } from '../../contract/wall-clock';
import { button, element } from './markup';

export const BOX_HEIGHT = 36;
export const BOX_MARGIN = 6;

/** A few words under the boxes of the cells that it touches, such as a site. */
export interface RowNote extends Range<LocalTime> {
  text: string;
}

interface CalendarRow {
  kind: 'calendar';
  id: string;
  name: string;
  title?: string;
  shifts: Range<LocalTime>[];
  notes?: RowNote[];
}

/** Lite has no tree of rows, so a group's heading is a row of its own. */
export type TimelineRow =
  CalendarRow | { kind: 'heading'; id: string; name: string; expanded: boolean };

/** Lite tells where its rows are only in this list, which it does not document. */
export function rowBands(
  control: DayPilot.Scheduler,
): { id: string; top: number; height: number }[] {
  return (control as unknown as { rowlist: { id: string; top: number; height: number }[] }).rowlist;
}

export function toResource(row: TimelineRow): DayPilot.ResourceData {
  const name =
    row.kind === 'heading'
      ? button(row.id, { class: 'group', 'aria-expanded': String(row.expanded) }, row.name)
      : element(
          'span',
          { class: 'row-name', title: [row.name, row.title].filter(Boolean).join(', ') },
          row.name,
          row.title ? element('span', { class: 'row-title' }, row.title) : '',
        );
  return { id: row.id, name: '', html: name.outerHTML, cssClass: row.kind };
}

export function hasNotes(row: TimelineRow): boolean {
  return row.kind === 'calendar' && Boolean(row.notes?.length);
}

export function noteHtml({ notes = [] }: CalendarRow, cell: Range<LocalTime>): string {
  const texts = new Set(notes.filter((note) => overlaps(note, cell)).map(({ text }) => text));
  return texts.size ? element('span', { class: 'cell-note' }, [...texts].join(', ')).outerHTML : '';
}
