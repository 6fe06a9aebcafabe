import { type APIRequestContext, expect, request } from '@playwright/test';
import { DEFAULT_SETTINGS } from '../../src/contract/settings.js';
import { addDays, dateOf, startOfWeek } from '../../src/contract/wall-clock.js';
import { Wording } from '../../src/contract/wording.js';

export const words = new Wording(DEFAULT_SETTINGS);

/** The sample clinic's first site. It has two, so patients are told which. */
export const SITE = 'Sample Street Clinic';

let people = 0;

/** Someone who uses the API, to set a scene or to check what the server holds. */
export class Caller {
  constructor(private readonly context: APIRequestContext) {}

  static async signIn(url: string, role: string, email?: string) {
    const extraHTTPHeaders = { origin: new URL(url).origin };
    const caller = new Caller(await request.newContext({ baseURL: url, extraHTTPHeaders }));
    await caller.send('POST', 'demo/sign-in', { role, email });
    return caller;
  }

  async send(method: string, path: string, data?: object) {
    const response = await this.context.fetch(`api/${path}`, { method, data });
    expect(response.ok(), await response.text()).toBe(true);
    return response.status() === 204 ? undefined : response.json();
  }

  async list(path: string) {
    return (await this.send('GET', path)).items;
  }
}

/** The demo clinic. Each test adds its own people, and works in a week that is wholly ahead. */
export class Clinic {
  private constructor(
    readonly url: string,
    readonly manager: Caller,
    readonly monday: string,
  ) {}

  static async at(url: string) {
    const manager = await Caller.signIn(url, 'manager');
    const { now } = await manager.send('GET', 'clinic');
    return new Clinic(url, manager, addDays(startOfWeek(dateOf(now), 1), 14));
  }

  /** `day(0)` is the Monday. */
  day(index: number) {
    return addDays(this.monday, index);
  }

  async addDoctor(details = {}) {
    const number = ++people;
    const doctor = {
      kind: 'doctor',
      name: `Dr Number ${number} Test`,
      email: `doctor${number}@e2e.example`,
    };
    return {
      role: 'doctor',
      ...(await this.manager.send('POST', 'resources', { ...doctor, ...details })),
    };
  }

  async addPatient(name: string) {
    const email = this.newEmail();
    const api = await Caller.signIn(this.url, 'patient', email);
    const { id } = await api.send('POST', 'patients', { name });
    const request = (slot, reason = '') =>
      api.send('POST', `slots/${slot.id}/request`, { patientId: id, reason });
    return { role: 'patient', id, email, request };
  }

  newEmail() {
    return `patient${++people}@e2e.example`;
  }

  /** Fills the doctor's days from the Monday on, and returns the slots. */
  async fill(doctor, days = 1) {
    await this.manager.send('POST', 'slots/generate', {
      resourceIds: [doctor.id],
      from: this.monday,
      to: this.day(days),
    });
    return this.slotsOf(doctor);
  }

  slotsOf(doctor) {
    return this.manager.list(
      `slots?resourceId=${doctor.id}&from=${this.day(-7)}&to=${this.day(60)}`,
    );
  }

  appointmentsOf(doctor) {
    return this.manager.list(`appointments?resourceId=${doctor.id}`);
  }

  book(patient, { resourceId, start, end }, more = {}) {
    return this.manager.send('POST', 'appointments', {
      patientId: patient.id,
      resourceId,
      start,
      end,
      ...more,
    });
  }

  async codeFor(email: string) {
    return /\d{6}/.exec(await this.mailTo(email, ''))[0];
  }

  async linkFor(email: string, subject: string) {
    return /http\S+#\S+/.exec(await this.mailTo(email, subject))[0];
  }

  private async mailTo(email: string, subject: string) {
    const newest = async () =>
      (await this.manager.list('demo/mail?limit=50')).find(
        (mail) => mail.to === email && mail.subject.includes(subject),
      );
    await expect.poll(newest).toBeDefined();
    return (await newest()).text;
  }
}
