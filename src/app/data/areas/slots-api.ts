import type {
  Cleared,
  Generated,
  Generation,
  NewSlot,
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

  move({ id, version }: Slot, { start, end }: Range<LocalTime>): Promise<Written<Slot>> {
    return this.api.write('POST', `slots/${id}/move`, { start, end, version });
  }

  delete({ id, version }: Slot): Promise<Written<void>> {
    return this.api.write('DELETE', `slots/${id}?version=${version}`);
  }
}
