import type { AuthRow } from '../accounts/table.js';

declare module '../../platform/database/tables.js' {
  interface Tables {
    /** Patients' sign-in codes. */
    verifications: AuthRow & { identifier: string; value: string; expiresAt: string };
    codeRequests: { email: string; count: number; lastAt: number };
    signInTries: { keyHash: string; count: number; until: number };
  }
}
