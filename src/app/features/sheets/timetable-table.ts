import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Table } from './timetable';

@Component({
  selector: 'db-timetable-table',
  imports: [NgTemplateOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'card table-frame',
    tabindex: '0',
    role: 'group',
    '[attr.aria-label]': 'table().caption',
  },
  templateUrl: './timetable-table.html',
  styleUrl: './timetable-table.scss',
})
export class TimetableTable {
  readonly table = input.required<Table>();
  /** The way in which time runs. */
  readonly direction = input.required<'down' | 'across'>();

  /** With time running down, a row holds the cells that begin in it. */
  protected readonly rows = computed(() => {
    const { times, tracks } = this.table();
    const cells = tracks.flatMap(({ lanes }) =>
      lanes.flatMap((lane, index) => lane.map((cell) => ({ ...cell, opensTrack: index === 0 }))),
    );
    return times.map((time, step) => ({ time, cells: cells.filter(({ from }) => from === step) }));
  });
  protected readonly columns = computed(() => {
    const { times, tracks } = this.table();
    return this.direction() === 'across'
      ? times.length
      : tracks.flatMap(({ lanes }) => lanes).length;
  });
}
