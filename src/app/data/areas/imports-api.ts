import type { ImportKind } from '../../../contract/imports';
import type { ImportOptions, ImportPreview, ImportResult } from '../../../contract/schemas/imports';
import { type ApiClient, withQuery, type Written } from '../http/api-client';

function addressOf(path: string, { columns, skipRows, ...options }: ImportOptions): string {
  return withQuery(path, { ...options, columns: columns?.join(), skipRows: skipRows?.join() });
}

export class ImportsApi {
  constructor(private readonly api: ApiClient) {}

  preview(kind: ImportKind, file: Blob, options: ImportOptions): Promise<ImportPreview> {
    return this.api.post(addressOf(`imports/${kind}/preview`, options), file);
  }

  run(kind: ImportKind, file: Blob, options: ImportOptions): Promise<Written<ImportResult>> {
    return this.api.write('POST', addressOf(`imports/${kind}`, options), file);
  }

  progress(id: string): Promise<{ share: number }> {
    return this.api.get(`import-progress/${id}`);
  }
}
