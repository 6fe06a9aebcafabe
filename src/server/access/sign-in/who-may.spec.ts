import { callRoute, tableFor } from '../../testing/route-table.js';
import { savePoint } from '../../testing/save-point.js';
import { registeredRoutes, setScene } from '../../testing/scene.js';
import { describeClinic } from '../../testing/test-clinic.js';

describeClinic('Who may do what', (clinic) => {
  it('is in one table, which every route follows for every role', async () => {
    const routes = await registeredRoutes(clinic);
    const scene = await setScene(clinic);
    const table = await tableFor(clinic, scene);
    expect(table.map(({ method, path }) => `${method} ${path}`).sort()).toEqual(routes.sort());

    const { stranger, owner, link, colleague, doctor } = scene;
    const people = [
      clinic.visitor,
      stranger,
      owner,
      link,
      colleague,
      doctor,
      await clinic.signIn('reception'),
      clinic.manager,
      await clinic.withKey(),
      await clinic.withKey(true),
    ];
    const cells = table.flatMap((row) => {
      const marks = row.who + (row.method === 'GET' ? row.who.at(-1) : '3');
      return people.map((person, index) => ({ row, person, index, mark: marks[index] }));
    });
    const expectMark = async ({ row, person, index, mark }, prepared?) => {
      const { status, headers, text } = await callRoute(clinic, scene, row, person, prepared);
      const context = `${row.method} ${row.path} as caller ${index}: ${text.slice(0, 200)}`;
      if (row.path !== '/metrics')
        expect(headers['cache-control']).withContext(context).toBe('no-store');
      const given =
        status >= 200 && status < 300
          ? '✓'
          : ({ 401: '1', 422: '2', 403: '3', 404: '4' }[status] ?? status);
      expect(given).withContext(context).toBe(mark);
    };

    const before = await clinic.snapshot();
    for (const cell of cells.filter(({ mark }) => mark !== '✓')) await expectMark(cell);
    expect(await clinic.snapshot()).toEqual(before);

    // Whoever is let in may change the scene.
    const putBack = await savePoint(clinic);
    for (const cell of cells.filter(({ mark }) => mark === '✓')) {
      const { cookie } = cell.person;
      await expectMark(cell, await cell.row.prepare?.(cell.person));
      cell.person.cookie = cookie;
      if (cell.row.method !== 'GET') await putBack();
    }
  });
});
