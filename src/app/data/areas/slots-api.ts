import type { Appointment } from '../../../contract/schemas/appointments';
import type { Page } from '../../../contract/schemas/common';
import type {
  Cleared,
  ExtraShift,
  Generated,
  Generation,
  GroupMove,
  NewSlot,
  RuleChange,
  RulesChanged,
  Slot,
  SlotRange,
} from '../../../contract/schemas/slots';
import type { DateRange, LocalTime, Range } from '../../../contract/wall-clock';
import type { ApiClient, Written } from '../http/api-client';
import type { CalendarView } from '../live/changes';

export class SlotsApi {
  constructor(private readonly api: ApiClient) {}

  list(view: CalendarView & DateRange & { open?: boolean }): Promise<Slot[]> {
    return this.api.all('slots', { ...view });
  }

  generate(input: Generation): Promise<Written<Generated>> {
    return this.api.write('POST', 'slots/generate', input);
  }

  previewGenerate(input: Generation): Promise<Generated> {
    return this.api.post('slots/generate', { ...input, dryRun: true });
  }

  clear(input: SlotRange): Promise<Written<Cleared>> {
    return this.api.write('POST', 'slots/clear', input);
  }

  previewClear(input: SlotRange): Promise<Cleared> {
    return this.api.post('slots/clear', { ...input, dryRun: true });
  }

  add(input: NewSlot): Promise<Written<Slot>> {
    return this.api.write('POST', 'slots', input);
  }

  addShift(input: ExtraShift): Promise<Written<Generated>> {
    return this.api.write('POST', 'slots/extra-shift', input);
  }

  changeRules(input: RuleChange): Promise<Written<RulesChanged>> {
    return this.api.write('POST', 'slots/rules', input);
  }

  previewRules(input: RuleChange): Promise<RulesChanged> {
    return this.api.post('slots/rules', { ...input, dryRun: true });
  }

  moveGroup(slotId: string, input: GroupMove): Promise<Written<Page<Appointment>>> {
    return this.api.write('POST', `slots/${slotId}/move-group`, input);
  }

  cancelGroup(slotId: string, reason: string): Promise<Written<Page<Appointment>>> {
    return this.api.write('POST', `slots/${slotId}/cancel-group`, { reason });
  }

  move({ id, version }: Slot, { start, end }: Range<LocalTime>): Promise<Written<Slot>> {
    return this.api.write('POST', `slots/${id}/move`, { start, end, version });
  }

  delete({ id, version }: Slot): Promise<Written<void>> {
    return this.api.write('DELETE', `slots/${id}?version=${version}`);
  }
}
