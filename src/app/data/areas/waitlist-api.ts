import type { Appointment } from '../../../contract/schemas/appointments';
import type { NewWaitlistEntry, Offer, WaitlistEntry } from '../../../contract/schemas/waitlist';
import type { ApiClient, Written } from '../http/api-client';

export class WaitlistApi {
  constructor(private readonly api: ApiClient) {}

  async whole(): Promise<{ entries: WaitlistEntry[]; offers: Offer[] }> {
    const [entries, offers] = await Promise.all([
      this.api.all<WaitlistEntry>('waitlist'),
      this.offers(),
    ]);
    return { entries, offers };
  }

  join(input: NewWaitlistEntry): Promise<Written<WaitlistEntry>> {
    return this.api.write('POST', 'waitlist', input);
  }

  leave({ id, version }: WaitlistEntry): Promise<Written<void>> {
    return this.api.write('DELETE', `waitlist/${id}?version=${version}`);
  }

  offers(): Promise<Offer[]> {
    return this.api.all('waitlist/offers');
  }

  accept({ id }: Offer): Promise<Written<Appointment>> {
    return this.api.write('POST', `waitlist/offers/${id}/accept`);
  }

  close({ id }: Offer, verb: 'decline' | 'release'): Promise<Written<Offer>> {
    return this.api.write('POST', `waitlist/offers/${id}/${verb}`);
  }
}
