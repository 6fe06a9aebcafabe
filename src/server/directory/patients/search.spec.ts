import { batchesOf } from '../../platform/database/batches.js';
import { describeClinic } from '../../testing/test-clinic.js';
import { newPatientRow } from './edit.js';
import { piecesOf } from './spelling.js';

describeClinic('Searching the directory', (clinic) => {
  const add = (name, more = {}) => clinic.manager.post('/patients', { name, ...more });
  const page = (query) => clinic.manager.get(`/patients?${new URLSearchParams(query)}`);
  const names = async (query) =>
    (await page(query)).items.map(({ name, suggested }) => (suggested ? `${name}?` : name));
  const suggest = (q) => names({ q, suggest: true });
  const namesByPages = async (query) => {
    const found = [];
    for (let more = {}; more;) {
      const { items, next } = await page({ ...query, ...more });
      found.push(...items.map(({ name }) => name));
      more = next && { cursor: next };
    }
    return found;
  };

  it('files under the surname, and under the name as written without one', async () => {
    await add('Zoe Smith', { surname: 'Smith' });
    await add('Amy Smith Jones', { surname: 'Smith Jones' });
    await add('Sam Abel');
    const { id } = await add('Tom Östberg', { surname: 'Östberg' });
    expect(await names({})).toEqual(['Tom Östberg', 'Sam Abel', 'Zoe Smith', 'Amy Smith Jones']);
    expect(await names({ initial: 'O' })).toEqual(['Tom Östberg']);

    expect(
      (await clinic.manager.must('PATCH', `/patients/${id}`, { surname: '' })).surname,
    ).toBeNull();
    expect(await clinic.manager.list('/patients/initials')).toEqual([
      { initial: 'S', count: 3 },
      { initial: 'T', count: 1 },
    ]);
  });

  it('finds a number however it is punctuated, an address and a surname, but no alert', async () => {
    await add('Ann Found', {
      number: 'AB-012.345/6',
      address: '12-14 Mühlenweg\nSampletown ZZ1 9XY',
      surname: 'Maiden',
      alert: 'Wheelchair',
    });
    await add('Bob Other', { number: '943 476 5919' });
    const typed = [
      'AB-012.345/6',
      'ab0123456',
      'ab 012 345 6',
      '12-14 muhlenweg',
      'zz1 9xy',
      'ann sampletown',
      'maiden',
    ];
    for (const q of typed)
      expect(await names({ q }))
        .withContext(q)
        .toEqual(['Ann Found']);
    for (const q of ['9434765919', '943 476 5919', '476'])
      expect(await names({ q }))
        .withContext(q)
        .toEqual(['Bob Other']);
    expect(await suggest('wheelchair')).toEqual([]);
  });

  it('ranks the number, then the name, then the rest, on every page', async () => {
    await add('Abe Address', { address: '1 Hill Road', phone: '07700 900042' });
    await add('Bea Mail', { email: 'hill@patient.example' });
    await add('Cy Churchill');
    await add('Zed Hill', { number: '42' });
    await add('Dee Hillman');
    const order = ['Dee Hillman', 'Zed Hill', 'Cy Churchill', 'Abe Address', 'Bea Mail'];
    for (const limit of [1, 2, 3, 5])
      expect(await namesByPages({ q: 'hill', limit }))
        .withContext(`${limit}`)
        .toEqual(order);
    expect(await namesByPages({ q: '42', limit: 1 })).toEqual(['Zed Hill', 'Abe Address']);

    await add('Deena Hill', { surname: 'Hill' });
    await add('Dee Hill', { surname: 'Zed' });
    expect(await names({ q: 'dee hill' })).toEqual(['Dee Hill', 'Dee Hillman', 'Deena Hill']);
    expect(await clinic.manager.outcome('GET', '/patients?q=hill&cursor=9.x')).toBe(
      '422 invalid-input',
    );
  });

  it('ranks the name first among very many matches too', async () => {
    const neighbours = Array.from({ length: 1_600 }, (_, index) =>
      newPatientRow({ name: `Abe ${index}`, address: 'Hill Road' }, null),
    );
    for (const batch of batchesOf(neighbours))
      await clinic.db.insertInto('patients').values(batch).execute();
    await add('Zed Hill');
    const found = await namesByPages({ q: 'hill', limit: 250 });
    expect([found[0], found.length, new Set(found).size]).toEqual(['Zed Hill', 1_601, 1_601]);

    for (const name of ['Al Churchill', 'Bo Hill', 'Cy Churchill', 'Di Hill']) await add(name);
    const first = await page({ q: 'hill', limit: 2 });
    expect([
      ...first.items.map(({ name }) => name),
      ...(await names({ q: 'hill', limit: 3, cursor: first.next })),
    ]).toEqual(['Bo Hill', 'Di Hill', 'Zed Hill', 'Al Churchill', 'Cy Churchill']);
  });

  it('suggests whom a mistyped name may mean', async () => {
    for (const name of ['John Smith', 'Katherine Müller', 'Muhammad Khan', 'Иван Пример'])
      await add(name);
    const meant = {
      'John Smith': [
        'jhon smith',
        'smtih',
        'smoth',
        'smth john',
        'Smiith, Jon',
        'jonh smyth',
        'johnsmith',
        'smtih j',
      ],
      'Katherine Müller': ['catherine', 'catharine muller', 'mueller', 'kahter'],
      'Muhammad Khan': ['mohammed khan', 'kahn'],
      'Иван Пример': ['прмиер'],
    };
    for (const [name, typos] of Object.entries(meant))
      for (const q of typos)
        expect(await suggest(q))
          .withContext(q)
          .toEqual([`${name}?`]);
    for (const q of ['jane smith', 'brown', 'xyz', '900123', '"smi%_\\ OR *'])
      expect(await suggest(q))
        .withContext(q)
        .toEqual([]);
    expect(await names({ q: 'smtih' })).toEqual([]);
  });

  it('suggests the nearest first, and only while no name matches', async () => {
    await add('Ann Taylor', { birthDate: '1980-06-07' });
    await add('Anne Taylor');
    await add('Neighbour', { address: 'Tailor Street' });
    const { id } = await add('Archived Taylor');
    await clinic.manager.must('PATCH', `/patients/${id}`, { archived: true });
    expect(await suggest('anne talyor')).toEqual(['Anne Taylor?', 'Ann Taylor?']);
    expect(await suggest('tailor')).toEqual(['Neighbour', 'Ann Taylor?', 'Anne Taylor?']);
    expect(await suggest('talyor 7/6/1980')).toEqual(['Ann Taylor?']);
    expect(await suggest('anne taylor')).toEqual(['Anne Taylor']);
    const patient = await clinic.addPatient();
    expect(await patient.list('/patients?q=talyor&suggest=true')).toEqual([]);
  });
});

describe('The pieces of a mistyped word', () => {
  it('include one of the right word, wherever the typo is', () => {
    for (const word of ['john', 'smith', 'taylor', 'roberts', 'anderson', 'macdonald']) {
      for (let at = 0; at < word.length; at++) {
        const [before, after] = [word.slice(0, at), word.slice(at + 1)];
        const swapped = before + after.slice(0, 1) + word[at] + after.slice(1);
        for (const typed of [
          before + after,
          `${before}x${after}`,
          `${before}x${word.slice(at)}`,
          swapped,
        ])
          expect(piecesOf(typed).some((piece) => word.includes(piece)))
            .withContext(typed)
            .toBeTrue();
      }
    }
  });
});
