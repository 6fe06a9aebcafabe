import { inject, Injectable } from '@angular/core';
import { isResize } from '../../../contract/resize';
import type {
  ExtraShift,
  Generation,
  NewSlot,
  RuleChange,
  Slot,
  SlotRange,
} from '../../../contract/schemas/slots';
import type { LocalTime, Range } from '../../../contract/wall-clock';
import { SlotsApi } from '../../data/areas/slots-api';
import { DataService } from '../../data/data.service';
import { words } from '../../language/words';
import { UndoService } from '../../undo/undo.service';

export function slotCount(count: number): string {
  return count === 1 ? $localize`1 slot` : $localize`${count.toLocaleString('en')}:count: slots`;
}

/** Each action says what it did and offers Undo. A refusal is left to the caller to show. */
@Injectable({ providedIn: 'root' })
export class SlotActions {
  private readonly slots = inject(DataService).area(SlotsApi);
  private readonly undo = inject(UndoService);

  async generate(input: Generation): Promise<void> {
    const written = await this.slots.generate(input);
    const { created, skipped } = written.value;
    let message = $localize`${slotCount(created)}:slots: added.`;
    if (created === 0 && skipped === 0)
      message = $localize`No slots added: no whole slot of a shift falls in that time.`;
    else if (created === 0) message = $localize`No slots added: that time is already filled.`;
    this.undo.announce(written, message);
  }

  async clear(input: SlotRange): Promise<void> {
    const written = await this.slots.clear(input);
    const { deleted, kept } = written.value;
    const sentences = [
      deleted > 0
        ? $localize`${slotCount(deleted)}:slots: deleted.`
        : $localize`There are no free slots in that time.`,
      kept > 0 ? $localize`Booked slots are kept.` : '',
    ];
    this.undo.announce(written, sentences.join(' ').trim());
  }

  async add(input: NewSlot): Promise<void> {
    const when = words().shortMoment(input.start);
    this.undo.announce(await this.slots.add(input), $localize`Slot added on ${when}:time:.`);
  }

  async addShift(input: ExtraShift): Promise<void> {
    const written = await this.slots.addShift(input);
    const { created } = written.value;
    const when = words().shortMoment(input.start);
    this.undo.announce(
      written,
      $localize`Extra shift added on ${when}:time:, with ${slotCount(created)}:slots:.`,
    );
  }

  async changeRules(input: RuleChange): Promise<void> {
    const written = await this.slots.changeRules(input);
    this.undo.announce(
      written,
      $localize`Rules changed on ${slotCount(written.value.changed)}:slots:.`,
    );
  }

  async move(slot: Slot, to: Range<LocalTime>): Promise<void> {
    const written = await this.slots.move(slot, to);
    this.undo.announce(
      written,
      isResize(slot, written.value)
        ? $localize`Slot length changed: ${words().times(to)}:times:.`
        : $localize`Slot moved to ${words().shortMoment(to.start)}:time:.`,
    );
  }

  async delete(slot: Slot): Promise<void> {
    const when = words().shortMoment(slot.start);
    this.undo.announce(await this.slots.delete(slot), $localize`Slot on ${when}:time: deleted.`);
  }
}
