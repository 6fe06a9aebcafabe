import type { Role } from '../../../contract/permissions';
import type {
  CodeSignIn,
  NewPassword,
  PasswordSignIn,
  RecoveryCodes,
  Session,
  TotpSetup,
} from '../../../contract/schemas/accounts';
import type { Page } from '../../../contract/schemas/common';
import type { DemoMail } from '../../../contract/schemas/demo';
import type { Setup, SetupCheck } from '../../../contract/schemas/setup';
import type { ApiClient } from '../http/api-client';

export class AccountsApi {
  constructor(private readonly api: ApiClient) {}

  session(): Promise<Session> {
    return this.api.get('session');
  }

  sendCode(email: string): Promise<void> {
    return this.api.post('sign-in/send-code', { email });
  }

  signInWithCode(input: CodeSignIn): Promise<Session> {
    return this.api.post('sign-in/code', input);
  }

  signInWithPassword(input: PasswordSignIn): Promise<Session> {
    return this.api.post('sign-in/password', input);
  }

  setPassword(input: NewPassword): Promise<{ email: string }> {
    return this.api.post('password', input);
  }

  checkSetup(input: SetupCheck): Promise<void> {
    return this.api.post('setup/check', input);
  }

  setUp(input: Setup): Promise<Session> {
    return this.api.post('setup', input);
  }

  signOut(): Promise<Session> {
    return this.api.post('sign-out');
  }

  signOutEverywhere(): Promise<Session> {
    return this.api.post('sign-out/everywhere');
  }

  beginTotp(password: string): Promise<TotpSetup> {
    return this.api.post('totp', { password });
  }

  confirmTotp(code: string): Promise<RecoveryCodes> {
    return this.api.post('totp/confirm', { code });
  }

  removeTotp(password: string, code: string): Promise<void> {
    return this.api.post('totp/remove', { password, code });
  }

  signInToDemo(role: Role): Promise<Session> {
    return this.api.post('demo/sign-in', { role });
  }

  demoMail(limit: number): Promise<Page<DemoMail>> {
    return this.api.get('demo/mail', { limit });
  }
}
