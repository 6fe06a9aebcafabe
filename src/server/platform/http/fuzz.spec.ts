import fc from 'fast-check';
import { registeredRoutes, setScene } from '../../testing/scene.js';
import { describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

const RUNS = Number(process.env['FUZZ_RUNS'] ?? 12);
const NASTY = [
  '',
  ' ',
  '\0',
  'a\0b',
  '\ud800',
  '%',
  "'; --",
  '../x',
  '__proto__',
  'x'.repeat(3_000),
  '0000-01-01',
  '9999-12-31',
  '1980-01-01',
  '2199-12-31T23:59',
  '2027-03-28T02:30',
  0,
  -1,
  0.5,
  2 ** 31,
  2 ** 53 - 1,
  1e308,
  null,
  true,
  [],
  {},
];
const TIMES = [MONDAY, TUESDAY, `${MONDAY}T10:00`, `${MONDAY}T11:00`, `${TUESDAY}T10:00:00.123Z`];

/** Mostly values that pass the schema, since only those reach an operation. */
function valuesOf(schema, name: string, ids): fc.Arbitrary<unknown> {
  return fc.oneof(
    { weight: 12, arbitrary: soundValuesOf(schema, name, ids) },
    { weight: 1, arbitrary: fc.constantFrom(...NASTY) },
  );
}

function soundValuesOf(schema, name: string, ids): fc.Arbitrary<unknown> {
  const { type, minimum = 0, maximum = 2 ** 53 - 1 } = schema;
  if (schema.enum) return fc.constantFrom(...schema.enum);
  if (schema.anyOf) return fc.oneof(...schema.anyOf.map((one) => soundValuesOf(one, name, ids)));
  if (type === 'object') {
    const fields = Object.entries(schema.properties ?? {}).map(([key, field]) => [
      key,
      valuesOf(field, key, ids),
    ]);
    return fc.record(Object.fromEntries(fields), { requiredKeys: schema.required ?? [] });
  }
  if (type === 'array')
    return fc.array(valuesOf(schema.items, name.replace(/s$/, ''), ids), {
      minLength: schema.minItems,
      maxLength: 2,
    });
  if (type === 'integer' || type === 'number')
    return name.endsWith('ersion')
      ? fc.constantFrom(1, 2, maximum)
      : fc.constantFrom(Math.max(0, minimum), Math.max(minimum, Math.min(60, maximum)), maximum);
  if (type === 'boolean') return fc.boolean();
  if (type === 'null') return fc.constant(null);
  const known = [
    [
      /^(id|\w+Id)$/,
      [ids[`${name.slice(0, -2)}s`] ?? ids.appointments, ids['visit-types']]
        .slice(0, name === 'visitTypeId' ? 2 : 1)
        .reverse(),
    ],
    [/^(start|from)$/, TIMES.slice(0, 3)],
    [/^(end|to)$/, [TIMES[1], ...TIMES.slice(3)]],
    [/Date$/, ['1900-01-01', MONDAY]],
    [/^time(From|To)/, ['00:00', '23:59']],
    [/email/, ['new@patient.example']],
    [/color/, ['#000000']],
    [/every|followUp/, ['1d', '10y']],
    [/url/, ['https://receiver.example/']],
    [/timeZone/, ['Pacific/Apia']],
    [/^(dryRun|forStaff|archived|includeArchived|erasureAsked|sendMail)$/, ['true', 'false']],
    [/^(country|columns|skipRows)$/, ['']],
  ].find(([pattern]) => (pattern as RegExp).test(name));
  return known
    ? fc.constantFrom(...(known[1] as string[]))
    : fc.string({ unit: 'grapheme', minLength: 1, maxLength: 12 });
}

describeClinic('Fuzzing', (clinic) => {
  it('of every route from its schema finds no fault of the server', async () => {
    const routes = await registeredRoutes(clinic);
    const { ids, pathOf, owner } = await setScene(clinic);
    const { paths } = await clinic.visitor.get('/openapi.json');
    const metadata = (
      await clinic.app.inject({ url: '/fhir/metadata', headers: clinic.manager.headers })
    ).json();
    const text = { type: 'string' };
    const statuses = [];

    // What ends a session, a key or a record goes last.
    const isFinal = (route) =>
      Number(/^DELETE|archive|erase|cancel|decline|sign-out|PATCH .*staff|reset-totp/.test(route));
    for (const [index, route] of routes
      .filter((one) => one !== 'GET /api/events')
      .sort((a, b) => isFinal(a) - isFinal(b))
      .entries()) {
      const [method, path] = route.split(' ');
      const operation =
        paths[path.replace(/^\/api/, '').replace(/:(\w+)/g, '{$1}')]?.[method.toLowerCase()];
      const searches =
        metadata.rest[0].resource.find(({ type }) => path === `/fhir/${type}`)?.searchParam ?? [];
      const parameters =
        operation?.parameters?.filter((one) => one.in === 'query') ??
        searches.map(({ name }) => ({ name, schema: text }));
      const query = {
        type: 'object',
        properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, schema])),
        required: parameters.filter(({ required }) => required).map(({ name }) => name),
      };
      const body = operation?.requestBody?.content['application/json']?.schema ?? text;
      const requests = fc.record({
        path: fc.oneof(
          { weight: 8, arbitrary: fc.constant(pathOf(path)) },
          {
            weight: 1,
            arbitrary: fc
              .constantFrom('%00', '%ff', 'x'.repeat(99))
              .map((id) => path.replace(/:\w+/, id)),
          },
        ),
        query: soundValuesOf(query, '', ids),
        body: valuesOf(body, '', ids),
        isPatient: fc.nat(4).map((number) => number === 0),
      });

      for (const request of fc.sample(requests, { numRuns: RUNS, seed: index })) {
        if (route === 'PATCH /api/clinic' && request.body instanceof Object)
          Object.assign(request.body, { requireTotp: false });
        const url = `${request.path}?${new URLSearchParams(request.query as Record<string, string>)}`;
        const person = request.isPatient || path.endsWith('/sms') ? owner : clinic.manager;
        const { statusCode } = await clinic.app.inject({
          method: method as 'GET',
          url,
          headers: { ...person.headers, 'content-type': 'application/json' },
          payload: method === 'GET' ? undefined : JSON.stringify(request.body),
        });
        statuses.push(statusCode);
        expect(statusCode)
          .withContext(
            `${method} ${url.slice(0, 300)} ${JSON.stringify(request.body).slice(0, 500)} ${JSON.stringify(clinic.logged.at(-2))}`,
          )
          .toBeLessThan(500);
      }
      if (path.includes('sign-out'))
        [clinic.manager, owner.cookie] = [
          await clinic.signIn('manager'),
          (await clinic.signIn('patient', owner.email)).cookie,
        ];
    }
    expect(statuses.filter((status) => status < 300).length)
      .withContext('requests that got through')
      .toBeGreaterThan(statuses.length / 5);
  });
});
