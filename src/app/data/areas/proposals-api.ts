import type { Appointment } from '../../../contract/schemas/appointments';
import type { ApiClient, Written } from '../http/api-client';

/** The answer to a time that was proposed in place of a declined request. */
export class ProposalsApi {
  constructor(private readonly api: ApiClient) {}

  answer({ id, version }: Appointment, verb: 'accept' | 'decline'): Promise<Written<Appointment>> {
    return this.api.write('POST', `appointments/${id}/${verb}-proposal`, { version });
  }
}
