import { z } from 'zod';
import { ENCODINGS, IMPORT_FIELDS, IMPORT_KINDS } from '../imports.js';
import { id, line, time } from './common.js';

const field = z.enum([...IMPORT_FIELDS.patients, ...IMPORT_FIELDS.doctors]);
const dateOrder = z.enum(['dmy', 'mdy']);
const commaList = z.string().transform((list) => list.split(','));

export const importParams = z.object({ kind: z.enum(IMPORT_KINDS) });

/** Whatever is left out is worked out from the file. */
export const importOptions = z.object({
  filename: line.optional(),
  dryRun: z.stringbool().optional(),
  encoding: z.enum(ENCODINGS).optional(),
  dateOrder: dateOrder.optional(),
  /** A field for each column in turn, with commas between. An empty one leaves its column out. */
  columns: commaList.pipe(z.array(z.literal('').or(field))).optional(),
  /** Mails each new doctor their invitation. */
  sendMail: z.stringbool().optional(),
  /** Whose leave the events are. Without it they close the whole clinic. */
  resourceId: id.optional(),
  /** The rows of the events to leave out. */
  skipRows: commaList.pipe(z.array(z.coerce.number<string>().int())).optional(),
  /** Any new id, under which to ask how far the import has got. */
  progressId: id.optional(),
});
export type ImportOptions = z.infer<typeof importOptions>;

export const importResult = z.object({
  created: z.number(),
  /** Known patients whose empty fields were filled in. */
  updated: z.number(),
  /** How many rows were known already, or were refused. */
  skipped: z.number(),
  problems: z.array(z.object({ row: z.number(), message: z.string() })),
  /** The refused rows of a table, with a column of reasons, to correct and import again. */
  refusedCsv: z.string(),
  /** Null for a workbook. */
  encoding: z.enum(ENCODINGS).nullable(),
});
export type ImportResult = z.infer<typeof importResult>;

export const importPreview = z.object({
  encoding: importResult.shape.encoding,
  columns: z.array(
    z.object({ header: z.string(), field: field.nullable(), samples: z.array(z.string()) }),
  ),
  dateOrder: dateOrder.nullable(),
  /** What has to be answered before the file can be imported. */
  question: z.object({ about: z.enum(['columns', 'dateOrder']), message: z.string() }).nullable(),
  /** The first few people, as they would be stored. */
  people: z.array(z.array(z.string())),
  events: z.array(
    z.object({
      row: z.number(),
      title: z.string(),
      /** Of its first occurrence. */
      start: time,
      end: time,
      occurrences: z.number(),
      affected: z.array(z.object({ id: z.string(), patientName: z.string(), start: time })),
    }),
  ),
  /** What importing would do. */
  outcome: importResult.nullable(),
});
export type ImportPreview = z.infer<typeof importPreview>;

export const importProgress = z.object({ share: z.number() });
