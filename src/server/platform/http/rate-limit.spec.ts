import { describeClinic } from '../../testing/test-clinic.js';

describeClinic('The limits of an address', (clinic) => {
  // Nothing is sent anywhere: an injected request only claims to come from its address.
  const statusFrom = async (remoteAddress, request) =>
    (await clinic.app.inject({ ...request, remoteAddress })).statusCode;

  for (const [limit, request, allowed, env] of [
    ['requests', { url: '/api/clinic' }, 200, { RATE_LIMIT: '10' }],
    [
      'sign-ins',
      {
        method: 'POST',
        url: '/api/sign-in/code',
        payload: { email: 'ann@patient.example', code: '000000' },
      },
      401,
      {},
    ],
  ]) {
    it(`on ${limit} count an IPv6 /64 as one, and IPv4 addresses singly in either form`, async () => {
      await clinic.restart(env);
      for (let host = 1; host <= 10; host++) {
        expect(await statusFrom(`2001:db8:0:1:${host}::${host}`, request)).toBe(allowed);
        expect(await statusFrom('::ffff:192.0.2.1', request)).toBe(allowed);
      }
      const next = [];
      for (const address of [
        '2001:DB8:0:1:ffff::',
        '192.0.2.1',
        '2001:db8:0:2::1',
        '::ffff:192.0.2.2',
        'fe80::1%eth0',
      ])
        next.push(await statusFrom(address, request));
      expect(next).toEqual([429, 429, allowed, allowed, allowed]);
    });
  }
});
