import type { AccessEntry, AuditEntry, AuditQuery } from '../../../contract/schemas/audit';
import type { Page } from '../../../contract/schemas/common';
import type { ReportQuery, ReportRow } from '../../../contract/schemas/reports';
import { type ApiClient, type Query, withQuery } from '../http/api-client';

export class ReportsApi {
  constructor(private readonly api: ApiClient) {}

  weeks(query: ReportQuery): Promise<ReportRow[]> {
    return this.api.all('reports/weeks', query);
  }

  /** Returns a URL instead of fetching it, so that the browser streams the file to disk. */
  csvLink(table: 'patients' | 'appointments' | 'report', query: Query = {}): string {
    // Where the decimal mark is a comma, Excel expects semicolons.
    const delimiter = (0.5).toLocaleString().includes(',') ? ';' : ',';
    return withQuery(`api/exports/${table}.csv`, { ...query, delimiter });
  }

  audit(query: AuditQuery): Promise<Page<AuditEntry>> {
    return this.api.get('audit', query);
  }

  accessLog(query: AuditQuery): Promise<Page<AccessEntry>> {
    return this.api.get('access-log', query);
  }

  auditOfAppointment(id: string): Promise<AuditEntry[]> {
    return this.api.all(`appointments/${id}/audit`);
  }
}
