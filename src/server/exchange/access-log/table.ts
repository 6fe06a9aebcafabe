import type { AccessKind } from '../../../contract/access-log.js';

export interface AccessRow {
  id: string;
  at: number;
  lastAt: number;
  accountId: string;
  what: AccessKind;
  patientId: string | null;
}

declare module '../../platform/database/tables.js' {
  interface Tables {
    accessLog: AccessRow;
  }
}
