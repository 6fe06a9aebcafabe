/** Which routes show patients to staff. A spec fails on one that names a patient and is not here. */
import type { onSendHookHandler } from 'fastify';
import type { AccessKind } from '../../../contract/access-log.js';
import { ENTRY_HEADER } from '../../../contract/live.js';
import type { Api } from '../../platform/http/api.js';
import type { Context } from '../../platform/scope/context.js';
import type { Look } from './store.js';

interface Asked {
  params: { id?: string; kind?: string };
  query: Record<string, unknown>;
}
type Looks = (request: Asked) => Look[];

function listing(what: AccessKind): Looks {
  return () => [{ what }];
}

function byId(what: AccessKind, table: NonNullable<Look['about']>['table']): Looks {
  return ({ params }) => [{ what, about: { table, id: params.id ?? '' } }];
}

/** Logs a look at each record that the parameter names (FHIR may list several), or without it uses `otherwise`. */
function narrowedBy(
  parameter: string,
  table: 'patients' | 'appointments',
  what: AccessKind,
  otherwise: Looks,
): Looks {
  return (request) => {
    const value = request.query[parameter] as string | string[] | undefined;
    if (!value) return otherwise(request);
    return [value]
      .flat()
      .join()
      .split(',')
      .map((choice) => ({ what, about: { table, id: choice.split(/[/|]/).at(-1) ?? '' } }));
  };
}

function searchBy(...parameters: string[]): Looks {
  return ({ query }) => [
    { what: parameters.some((name) => query[name]) ? 'search' : 'patient-list' },
  ];
}

const record = byId('record', 'patients');
const visit = byId('visits', 'appointments');
const visitList = listing('visit-list');
const visits = narrowedBy('patientId', 'patients', 'visits', visitList);

/** Any method of a route that begins like this. */
const BY_PREFIX: Record<string, Looks> = {
  '/api/patients/:id': record,
  '/api/appointments/:id': visit,
  '/api/plans/:id': byId('visits', 'chains'),
  '/fhir/Patient/:id': record,
  '/fhir/Appointment/:id': visit,
};

const BY_ROUTE: Record<string, Looks> = {
  'GET /api/patients': searchBy('q'),
  'GET /api/patients/lookalikes': listing('search'),
  'GET /api/exports/patients.csv': listing('patient-list'),
  'GET /api/api-keys/:id/linked-accounts': listing('patient-list'),
  'GET /api/appointments': visits,
  'GET /api/day-list': visits,
  'GET /api/plans': visits,
  'GET /api/waitlist': visits,
  'GET /api/waitlist/offers': visitList,
  'GET /api/recalls': visitList,
  'GET /api/calls': visitList,
  'GET /api/rebookings': visitList,
  'GET /api/rebookings/proposals': visitList,
  'POST /api/rebookings/preview': visitList,
  'POST /api/imports/:kind/preview': (request) =>
    request.params.kind === 'closures' ? visitList(request) : [],
  'GET /api/exports/appointments.csv': visitList,
  'GET /api/deliveries': (request) => (request.query['webhookId'] ? [] : [{ what: 'messages' }]),
  'GET /api/audit': narrowedBy('patientId', 'patients', 'audit', listing('audit')),
  'GET /fhir/Patient': narrowedBy(
    '_id',
    'patients',
    'record',
    searchBy('identifier', 'name', 'family', 'address', 'birthdate', 'email', 'phone'),
  ),
  'GET /fhir/Appointment': narrowedBy(
    'patient',
    'patients',
    'visits',
    narrowedBy('_id', 'appointments', 'visits', visitList),
  ),
};

export function logLooks(api: Api, { accessLog }: Context): void {
  api.addHook('onRoute', (route) => {
    const { method, url } = route;
    const looksOf =
      BY_ROUTE[`${String(method)} ${url}`] ??
      Object.entries(BY_PREFIX).find(([prefix]) => url.startsWith(prefix))?.[1];
    if (!looksOf) return;
    const note: onSendHookHandler = (request, reply, _payload, done) => {
      const { account } = request;
      // A change is in the journal already. A write that changes nothing still shows the record, so counts as a look.
      const isLook = reply.statusCode < 300 && (method === 'GET' || !reply.hasHeader(ENTRY_HEADER));
      if (isLook && account && account.role !== 'patient')
        for (const look of looksOf(request as Asked)) accessLog.note(account.id, look);
      done();
    };
    route.onSend = [route.onSend ?? [], note].flat();
  });
}
