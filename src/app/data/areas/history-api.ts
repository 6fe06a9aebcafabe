import type { HistoryEntry, HistoryPage, Reversal } from '../../../contract/schemas/history';
import type { ApiClient } from '../http/api-client';

export type Direction = 'undo' | 'redo';

export class HistoryApi {
  constructor(private readonly api: ApiClient) {}

  page(limit: number, cursor?: string): Promise<HistoryPage> {
    return this.api.get('history', { limit, cursor });
  }

  async reverse(direction: Direction, id: string): Promise<Reversal> {
    return (await this.api.write<Reversal>('POST', `history/${id}/${direction}`)).value;
  }

  async skip(id: string): Promise<HistoryEntry> {
    return (await this.api.write<HistoryEntry>('POST', `history/${id}/skip`)).value;
  }
}
