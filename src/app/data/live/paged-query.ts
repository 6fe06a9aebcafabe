import type { Observable } from 'rxjs';
import type { Page } from '../../../contract/schemas/common';
import type { Changes } from './changes';
import { LiveQuery, type QueryOptions } from './live-query';

export interface PagedOptions<Params, P> extends Omit<QueryOptions<Params, P>, 'load'> {
  loadPage: (params: Params, cursor: string | undefined) => Promise<P>;
}

/** A live list that grows by a page on request. New params start from one page again. */
export class PagedQuery<Params, P extends Page<unknown>> extends LiveQuery<Params, P> {
  private readonly depth: { params?: Params; pages: number };

  constructor(changes: Observable<Changes>, options: PagedOptions<Params, P>) {
    const depth: { params?: Params; pages: number } = { pages: 1 };
    const load = async (params: Params): Promise<P> => {
      if (depth.params !== params) Object.assign(depth, { params, pages: 1 });
      let all = await options.loadPage(params, undefined);
      for (let count = 1; count < depth.pages && all.next; count++) {
        const { items, next } = await options.loadPage(params, all.next);
        all = { ...all, items: [...all.items, ...items], next };
      }
      return all;
    };
    super(changes, { ...options, load });
    this.depth = depth;
  }

  showMore(): Promise<void> {
    this.depth.pages++;
    return this.reload();
  }
}
