import type { Appointment } from '../../../contract/schemas/appointments';
import type { Block, BlockChanges, NewBlock, SavedBlock } from '../../../contract/schemas/blocks';
import type { Page } from '../../../contract/schemas/common';
import type { Absence, Decision, Rebooking } from '../../../contract/schemas/rebooking';
import type { DateRange } from '../../../contract/wall-clock';
import type { ApiClient, Written } from '../http/api-client';
import type { CalendarView } from '../live/changes';

/** Blocks, and the rebooking of the appointments under them. */
export class BlocksApi {
  constructor(private readonly api: ApiClient) {}

  list(view: CalendarView & DateRange): Promise<Block[]> {
    return this.api.all('blocks', { ...view });
  }

  get(id: string): Promise<Block> {
    return this.api.get(`blocks/${id}`);
  }

  add(input: NewBlock): Promise<Written<SavedBlock>> {
    return this.api.write('POST', 'blocks', input);
  }

  edit({ id, version }: Block, changes: BlockChanges): Promise<Written<SavedBlock>> {
    return this.api.write('PATCH', `blocks/${id}`, { ...changes, version });
  }

  delete({ id, version }: Block): Promise<Written<void>> {
    return this.api.write('DELETE', `blocks/${id}?version=${version}`);
  }

  deleteWithLater({ id, version }: Block): Promise<Written<void>> {
    return this.api.write('DELETE', `blocks/${id}?version=${version}&later=true`);
  }

  toRebook(): Promise<Appointment[]> {
    return this.api.all('rebookings');
  }

  proposals(siteId?: string): Promise<Rebooking[]> {
    return this.api.all('rebookings/proposals', { siteId });
  }

  async preview(absence: Absence): Promise<Rebooking[]> {
    return (await this.api.post<Page<Rebooking>>('rebookings/preview', absence)).items;
  }

  rebook(decisions: Decision[]): Promise<Written<Page<Appointment>>> {
    return this.api.write('POST', 'rebookings', { decisions });
  }
}
