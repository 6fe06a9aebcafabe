export const IMPORT_KINDS = ['patients', 'doctors', 'closures'] as const;
export type ImportKind = (typeof IMPORT_KINDS)[number];

const NAME = ['name', 'firstName', 'middleName', 'lastName', 'suffix'] as const;

/** What a column of a table can be read as. */
export const IMPORT_FIELDS = {
  patients: [
    ...NAME,
    'email',
    'phone',
    'otherPhone',
    'birthDate',
    'deathDate',
    'language',
    'smsConsent',
    'number',
    'address',
    'surname',
    'alert',
  ],
  doctors: ['title', ...NAME, 'email', 'department', 'slotMinutes'],
} as const;

export type TableKind = keyof typeof IMPORT_FIELDS;
export type ImportField = (typeof IMPORT_FIELDS)[TableKind][number];

/** The order of the code pages breaks the tie when a file reads equally well in several. */
export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1257',
  'macintosh',
  'cp850',
  'gbk',
] as const;
export type Encoding = (typeof ENCODINGS)[number];
