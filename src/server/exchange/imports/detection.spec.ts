import fc from 'fast-check';
import iconv from 'iconv-lite';
import { addDays } from '../../../contract/wall-clock.js';
import { decode } from '../../platform/files/decode.js';
import { readTable } from '../../platform/files/read-table.js';
import { csvHead, csvLines } from '../../platform/files/write-csv.js';
import { countKnownHeaders, guessColumns } from './columns.js';
import { orderOf, readDate } from './dates.js';

const TODAY = '2027-03-01';

describe('The columns of a table', () => {
  const HEADERS = {
    firstName: ['First Name', 'Given Name', 'Vorname', 'Nombre'],
    lastName: ['Last Name', 'Family Name', 'Nachname', 'Apellidos'],
    email: ['E-mail Address', 'E-mail 1 - Value', 'E-Mail', 'Correo electrónico'],
    phone: ['Mobile Phone', 'Phone 1 - Value', 'Handy', 'Teléfono móvil'],
    birthDate: ['Birthday', 'D.O.B.', 'Geburtsdatum (TT.MM.JJJJ)', 'Fecha de nacimiento'],
    none: ['SSN', 'Company Name', 'Mother’s name', 'Notes'],
  };
  const styles = [
    (text) => text,
    (text) => text.toUpperCase(),
    (text) => text.toLowerCase().replaceAll(' ', '_'),
  ];
  const columns = fc
    .tuple(
      ...Object.entries(HEADERS).map(([field, spellings]) =>
        fc
          .tuple(fc.constantFrom(...spellings), fc.constantFrom(...styles))
          .map(([header, style]) => ({
            field: field === 'none' ? null : field,
            header: style(header),
          })),
      ),
    )
    .chain((all) => fc.shuffledSubarray(all, { minLength: all.length }));

  it('are found in any order, case and language, under any title, between any separators', () =>
    fc.assert(
      fc.asyncProperty(
        columns,
        fc.constantFrom(',', ';', '\t'),
        fc.constantFrom('\n', '\r\n', '\r'),
        fc.constantFrom([], ['Patients, by name; March'], ['List', '']),
        fc.boolean(),
        async (all, delimiter, newline, title, hasHint) => {
          const cells = all.map((_, index) => `a, b; ${index}`);
          const lines = [
            ...(hasHint ? [`sep=${delimiter}`] : []),
            ...title,
            all.map(({ header }) => header).join(delimiter),
            '',
            cells.map((cell) => `"${cell}"`).join(delimiter),
          ];
          const { header, rows } = await readTable(
            Buffer.from(lines.join(newline)),
            countKnownHeaders,
          );
          expect(guessColumns('patients', header)).toEqual(all.map(({ field }) => field));
          expect(rows.map((row) => row.cells)).toEqual([cells]);
        },
      ),
    ));

  it('take a bare "Name" for the part that is missing', () => {
    expect(guessColumns('patients', ['Name', 'Vorname'])).toEqual(['lastName', 'firstName']);
    expect(guessColumns('patients', ['Name', 'Phone', 'Mobile'])).toEqual([
      'name',
      'otherPhone',
      'phone',
    ]);
  });

  it('are not those of another person', () => {
    expect(guessColumns('patients', ['Doctor', 'Contact', 'Patient'])).toEqual([
      null,
      null,
      'name',
    ]);
    expect(
      guessColumns('patients', [
        'Patient first name',
        'First name (parent)',
        'Email (emergency contact)',
      ]),
    ).toEqual(['firstName', null, null]);
  });

  it('come back from our own export as they went in', () =>
    fc.assert(
      fc.asyncProperty(
        fc
          .string({ unit: fc.constantFrom(...'\'"=+-@,;0 1a\nü'), minLength: 1 })
          .map((text) => text.trim()),
        fc.constantFrom(',', ';'),
        async (text, delimiter) => {
          const file = csvHead(['Name', 'Phone'], delimiter) + csvLines([['A', text]], delimiter);
          expect((await readTable(Buffer.from(file), countKnownHeaders)).rows[0].cells).toEqual([
            'A',
            text,
          ]);
        },
      ),
      { numRuns: 300 },
    ));
});

describe('A date of birth', () => {
  const dates = fc.integer({ min: 0, max: 35_000 }).map((days) => addDays('1928-01-01', days));
  const inWords = (date, locale, month) =>
    new Date(date).toLocaleDateString(locale, {
      day: 'numeric',
      month,
      year: 'numeric',
      timeZone: 'UTC',
    });
  const numeric = (date, order, mark = '/') => {
    const [year, month, day] = date.split('-');
    return (order === 'dmy' ? [day, month, year] : [Number(month), Number(day), year]).join(mark);
  };

  it('is read in each usual spelling', () =>
    fc.assert(
      fc.property(dates, fc.constantFrom('dmy', 'mdy'), (date, order) => {
        const spellings = [
          date,
          `${date} 00:00:00`,
          date.replaceAll('-', ''),
          ...['/', '.', '-'].map((mark) => numeric(date, order, mark)),
          numeric(date, order).replace(/\d\d(\d\d)$/, '$1'),
          ...['en-GB', 'en-US', 'es', 'de'].flatMap((locale) =>
            ['long', 'short'].map((month) => inWords(date, locale, month)),
          ),
          Date.parse(date) / 86_400_000 + 25_569,
        ];
        for (const text of spellings)
          expect(readDate(text, order, TODAY))
            .withContext(String(text))
            .toBe(date);
      }),
    ));

  it('gets an order only from a file that proves it', () =>
    fc.assert(
      fc.property(
        fc.array(dates, { maxLength: 3 }),
        fc.constantFrom('dmy', 'mdy'),
        (all, order) => {
          const isProved = all.some((date) => date.slice(8) > '12');
          const matters = all.some((date) => date.slice(8) !== date.slice(5, 7));
          expect(orderOf(all.map((date) => numeric(date, order)))).toBe(
            isProved ? order : matters ? 'unclear' : 'either',
          );
        },
      ),
    ));

  it('is not made up', () => {
    expect(
      ['31/02/1980', '1980', 'soon', 'May 1980'].map((text) => readDate(text, 'dmy', TODAY)),
    ).toEqual([null, null, null, null]);
    expect(orderOf(['13/01/1980', '01/13/1980'])).toBe('unclear');
  });
});

describe('The encoding of a file', () => {
  const WESTERN = [
    'Müller',
    'Zoë',
    'Núñez',
    'François',
    'Größe',
    'Åsa',
    'Søren',
    'Émile',
    'João',
    'O’Example',
  ];
  const NAMES = {
    'windows-1252': WESTERN,
    'windows-1250': ['Wałęsa', 'Małgorzata', 'Dąbrowski', 'Łukasz', 'Michał'],
    'windows-1251': ['Иванов', 'Мария', 'Пётр', 'Соколова', 'Ольга'],
  };
  const names = (all) =>
    fc
      .shuffledSubarray(all, { minLength: 1 })
      .map((some) => ['Name;Phone', ...some.map((name) => `${name};0123`)].join('\r\n'));

  it('is found for Unicode, with a mark or without', () =>
    fc.assert(
      fc.property(
        names(Object.values(NAMES).flat()),
        fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
        fc.boolean(),
        (text, encoding, addBOM) => {
          expect(decode(iconv.encode(text, encoding, { addBOM }))).toEqual({ text, encoding });
        },
      ),
    ));

  it('is still UTF-8 with one damaged byte', () => {
    expect(decode(Buffer.concat([Buffer.from(WESTERN.join()), Buffer.of(0xe9)])).text).toBe(
      `${WESTERN.join()}\ufffd`,
    );
  });

  for (const [encoding, all] of Object.entries(NAMES)) {
    it(`is found for ${encoding}, from as little as one name`, () =>
      fc.assert(
        fc.property(names(all), (text) => {
          expect(decode(iconv.encode(text, encoding)).text).toBe(text);
        }),
      ));
  }
});
