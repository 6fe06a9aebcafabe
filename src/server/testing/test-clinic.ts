import assert from 'node:assert';
import type { FastifyInstance } from 'fastify';
import { sql } from 'kysely';
import { HOSTS } from '../app/demo/cast.js';
import { releaseMessages, watchDeadlines } from '../app/wiring/background.js';
import { buildApp } from '../app/wiring/build-app.js';
import { openContext } from '../app/wiring/open-context.js';
import { editClinic } from '../directory/clinic/edit.js';
import { webhookTransport } from '../exchange/webhooks/transport.js';
import { commit } from '../journal/commit.js';
import { Courier } from '../messaging/deliveries/courier.js';
import type { Engine } from '../platform/database/connect.js';
import { createLog } from '../platform/logging/logging.js';
import type { Transport } from '../platform/outbox/transport.js';
import type { Context } from '../platform/scope/context.js';
import { readSettings } from '../platform/settings/settings.js';
import { setupActions } from '../workflows/setup/actions.js';
import { addStaff } from '../workflows/staffing/invite.js';
import { Caller } from './caller.js';
import { describeOnEachDatabase, migratedStorage } from './databases.js';

/** The clock starts a week before this Monday, in a clinic in Berlin. */
export const MONDAY = '2027-03-08';
export const TUESDAY = '2027-03-09';

/** `at('10:00', '10:30')` is that time on Monday. */
export function at(start: string, end: string, date = MONDAY) {
  return { start: `${date}T${start}`, end: `${date}T${end}` };
}

/** The real server on a real, empty database, with a clock that the spec moves. */
export class TestClinic {
  now = 0;
  app!: FastifyInstance;
  context!: Context;
  manager!: Caller;
  visitor!: Caller;
  /** The lines of the server's log. */
  logged = [];
  storage!: Awaited<ReturnType<typeof migratedStorage>>;
  private people = 0;

  get db() {
    return this.context.db;
  }

  async open(engine: Engine, hosts) {
    this.now = Date.parse('2027-03-01T08:00:00+01:00');
    this.logged = [];
    this.storage = await migratedStorage(engine);
    await this.start();
    await commit(this.context, { actor: null, action: setupActions['set-up'] }, async (write) => {
      await editClinic(write, { timeZone: 'Europe/Berlin', staffIdleMinutes: 0 });
      for (const host of hosts) await addStaff(write, host);
    });
    this.visitor = this.newVisitor();
    if (hosts.length > 0) this.manager = await this.signIn('manager');
  }

  async close() {
    await this.stop();
    await this.storage.remove();
  }

  async restart(env = {}) {
    await this.stop();
    await this.start(env);
  }

  private async start(env = {}) {
    const settings = readSettings({ ...this.storage.env, ...env }, '');
    this.context = await openContext(settings, 'demo', () => this.now);
    this.app = await buildApp(this.context, {
      ...settings,
      mode: 'demo',
      log: await createLog(settings, { write: (line) => this.logged.push(JSON.parse(line)) }),
      wakeMail: () => undefined,
    });
  }

  private async stop() {
    await this.app.close();
    await this.db.destroy();
  }

  /** For a client that needs a real socket. */
  async listen() {
    this.context.publicUrl = new URL(await this.app.listen({ host: '127.0.0.1', port: 0 }));
  }

  setTime(berlinWinterTime: string) {
    this.now = Date.parse(`${berlinWinterTime}+01:00`);
  }

  configure(settings) {
    return this.manager.must('PATCH', '/clinic', settings);
  }

  newVisitor() {
    return new Caller(() => this.app);
  }

  async signIn(role: string, email?: string) {
    const caller = this.newVisitor();
    await caller.post('/demo/sign-in', { role, email });
    return caller;
  }

  /** A signed-in doctor, whose `id` is that of their calendar. */
  async addDoctor(details = {}) {
    const email = `doctor${++this.people}@clinic.example`;
    const doctor = { kind: 'doctor', name: 'Dr Example', email, ...details };
    const { id } = await this.manager.post('/resources', doctor);
    return Object.assign(await this.signIn('doctor', email), { id, email });
  }

  /** A signed-in patient, whose `id` is that of their record. */
  async addPatient(name = 'Pat Sample') {
    const email = `patient${++this.people}@patient.example`;
    const caller = await this.signIn('patient', email);
    const { id } = await caller.post('/patients', { name });
    const request = (slot, more = {}) =>
      caller.post(`/slots/${slot.id}/request`, { patientId: id, ...more });
    return Object.assign(caller, { id, email, request });
  }

  /** A signed-in manager or receptionist, whose `id` is that of their account. */
  async addStaff(role: string, name = 'Sam Sample') {
    const email = `staff${++this.people}@clinic.example`;
    const { id } = await this.manager.post('/staff', { name, email, role, sendMail: false });
    return Object.assign(await this.signIn(role, email), { id, email });
  }

  /** A program with an API key. */
  async withKey(readOnly = false, maker = this.manager) {
    const { id, secret } = await maker.post('/api-keys', {
      name: 'Practice system',
      readOnly,
    });
    return Object.assign(
      new Caller(() => this.app, {
        authorization: `Bearer ${secret}`,
        origin: 'https://elsewhere.example',
      }),
      { id, secret },
    );
  }

  /** Posts a file as the manager, and gives the whole answer. */
  upload(path: string, file: string | Uint8Array) {
    return this.manager.send('POST', `/imports/${path}`, Buffer.from(file), {
      'content-type': 'application/octet-stream',
    });
  }

  /** Whoever has opened the link in a message. */
  follow({ body }: { body: string }) {
    return new Caller(() => this.app, { 'daybook-link': /book\/link#(\S+)/.exec(body)[1] });
  }

  /** A confirmed appointment that the manager books. */
  book(doctor, patient, span, more = {}) {
    return this.manager.post('/appointments', {
      resourceId: doctor.id,
      patientId: patient.id,
      ...span,
      ...more,
    });
  }

  /** Has the manager fill the doctor's Monday, and returns its slots. */
  async fillMonday(doctor) {
    await this.manager.post('/slots/generate', {
      resourceIds: [doctor.id],
      from: MONDAY,
      to: TUESDAY,
    });
    return this.slotsOf(doctor);
  }

  slotsOf(doctor, from = MONDAY, to = TUESDAY) {
    return this.manager.list(`/slots?resourceId=${doctor.id}&from=${from}&to=${to}`);
  }

  /** The rows of every table, whichever there are, by its name and in a form that both databases share. */
  async snapshot({ apartFrom = /^$/ } = {}) {
    await this.context.accessLog.flush();
    const asText = (row) =>
      JSON.stringify(row, (column, cell) => {
        // Any request counts as activity, even one that is refused.
        if (column === 'lastSeenAt') return undefined;
        if (cell?.type === 'Buffer') return Buffer.from(cell).toString('latin1');
        return typeof cell === 'boolean' ? Number(cell) : cell;
      });
    const tables: Record<string, string[]> = {};
    for (const { name, schema } of await this.db.introspection.getTables()) {
      if (apartFrom.test(name) || schema === 'saved') continue;
      tables[name] = (await sql`select * from ${sql.table(name)}`.execute(this.db)).rows
        .map(asText)
        .sort();
    }
    return tables;
  }

  /** The tables that hold such a text anywhere. */
  async tablesWith(pattern: RegExp) {
    return Object.entries(await this.snapshot()).flatMap(([name, rows]) =>
      rows.some((row) => pattern.test(row)) ? name : [],
    );
  }

  /** Does the background work that is due, and returns the messages that it sent. */
  async sendMail(send?: Transport['send']) {
    const sent = [];
    const recorded = (pass?: Transport['send']) => ({
      async send(message) {
        const receiptId = await pass?.(message);
        sent.push(message);
        return receiptId;
      },
    });
    const courier = new Courier(
      this.context,
      { mail: recorded(send), sms: recorded(send), webhook: webhookTransport(this.context) },
      { freed: () => undefined, warn: () => undefined, failed: assert.ifError },
    );
    await watchDeadlines(this.context);
    await releaseMessages(this.context);
    while (await courier.dispatch()) await courier.settled();
    return sent;
  }

  /** Stops the clock at a time, and returns what goes out by then. */
  sentAt(berlinWinterTime: string) {
    this.setTime(berlinWinterTime);
    return this.sendMail();
  }

  /** Lets the notice delay pass, and returns what then goes out. */
  afterDelay(send?: Transport['send']) {
    this.now += 15_000;
    return this.sendMail(send);
  }
}

/** Gives each spec a new clinic, once on each database. */
export function describeClinic(
  subject: string,
  specs: (clinic: TestClinic) => void,
  hosts: object[] = [HOSTS.manager, HOSTS.reception],
) {
  describeOnEachDatabase(subject, (engine) => {
    const clinic = new TestClinic();
    beforeEach(() => clinic.open(engine, hosts));
    afterEach(() => clinic.close());
    specs(clinic);
  });
}
