/** better-auth owns the tables whose rows begin like this, and keeps its own formats for dates and flags. */
export interface AuthRow {
  id: string;
  createdAt: string;
  updatedAt: string;
}

export interface AccountRow extends AuthRow {
  email: string;
  emailVerified: boolean;
  name: string;
}

export interface CredentialRow extends AuthRow {
  userId: string;
  accountId: string;
  providerId: string;
  password: string | null;
}

declare module '../../platform/database/tables.js' {
  interface Tables {
    accounts: AccountRow;
    credentials: CredentialRow;
    sessions: SessionRow;
    passwordLinks: {
      tokenHash: string;
      accountId: string;
      expiresAt: number;
      madeBy: string | null;
    };
  }
}

export interface SessionRow extends AuthRow {
  userId: string;
  token: string;
  expiresAt: string | Date;
  /** Our column, not better-auth's. It drives the idle time-out. */
  lastSeenAt: number | null;
}
