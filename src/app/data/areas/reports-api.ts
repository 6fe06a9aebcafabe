import type { AuditEntry, AuditQuery } from '../../../contract/schemas/audit';
import type { Page } from '../../../contract/schemas/common';
import type { ReportQuery, ReportRow } from '../../../contract/schemas/reports';
import type { ApiClient } from '../api-client';

export class ReportsApi {
  constructor(private readonly api: ApiClient) {}

  weeks(query: ReportQuery): Promise<ReportRow[]> {
    return this.api.all('reports/weeks', query);
  }

  audit(query: AuditQuery): Promise<Page<AuditEntry>> {
    return this.api.get('audit', query);
  }

  auditOfAppointment(id: string): Promise<AuditEntry[]> {
    return this.api.all(`appointments/${id}/audit`);
  }
}
