import type { ImportKind } from '../../../contract/imports.js';
import type {
  ImportOptions,
  ImportPreview,
  ImportResult,
} from '../../../contract/schemas/imports.js';
import type { About } from '../../journal/locks.js';
import { Write } from '../../journal/write.js';
import { decode } from '../../platform/files/decode.js';
import { type CalendarEvent, readCalendar } from '../../platform/files/read-calendar.js';
import { csvHead, csvLines } from '../../platform/files/write-csv.js';
import type { Scope } from '../../platform/scope/context.js';
import { closuresJob, describeEvents } from './closures.js';
import { doctorsJob } from './doctors.js';
import type { Job, Progress } from './job.js';
import { patientsJob } from './patients.js';
import { readSheet, type Refusal, type Sheet } from './people.js';

export interface Upload {
  kind: ImportKind;
  bytes: Buffer;
  options: ImportOptions;
  publicUrl: URL;
}

interface Contents extends Pick<ImportResult, 'encoding'> {
  sheet?: Sheet;
  events?: CalendarEvent[];
  job(): Promise<Job>;
}

async function contentsOf(
  scope: Scope,
  { kind, bytes, options, publicUrl }: Upload,
): Promise<Contents> {
  if (kind === 'closures') {
    const { text, encoding } = decode(bytes, options.encoding);
    const events = await readCalendar(scope, text);
    return { encoding, events, job: () => closuresJob(scope, events, options) };
  }
  const sheet = await readSheet(kind, bytes, options);
  return {
    encoding: sheet.encoding,
    sheet,
    job: () =>
      kind === 'patients' ? patientsJob(scope, sheet) : doctorsJob(sheet, options, publicUrl),
  };
}

/** Reads the file, and gives the operation that stores it. */
export async function prepareImport(
  scope: Scope,
  upload: Upload,
  progress: Progress,
): Promise<(write: Write) => Promise<ImportResult>> {
  const contents = await contentsOf(scope, upload);
  const job = await contents.job();
  return (write) => resultOf(contents, job, write, upload.options.dryRun ? null : progress);
}

/** Unlike a dry run, it also answers for a file that leaves a question open. */
export async function previewImport(scope: Scope, upload: Upload): Promise<ImportPreview> {
  const contents = await contentsOf(scope, upload);
  const { sheet, events = [], encoding } = contents;
  const job = sheet?.question ? null : await contents.job();
  const first = sheet?.rows.slice(0, 100) ?? [];
  return {
    encoding,
    columns: (sheet?.header ?? []).map((header, index) => ({
      header,
      field: sheet?.fields[index] ?? null,
      samples: first
        .map(({ cells }) => String(cells[index] ?? '').slice(0, 60))
        .filter(Boolean)
        .slice(0, 3),
    })),
    dateOrder: sheet?.dateOrder ?? null,
    question: sheet?.question ?? null,
    people: job?.samples ?? [],
    events: events.length > 0 ? await describeEvents(scope, events, upload.options.resourceId) : [],
    outcome: job && { ...(await resultOf(contents, job, new Write(scope), null)), refusedCsv: '' },
  };
}

async function resultOf(
  { sheet, encoding }: Contents,
  job: Job,
  write: Write,
  progress: Progress | null,
): Promise<ImportResult> {
  const { refusals, skipped, ...counts } = await job.run(write, progress);
  const problems = [...job.refusals, ...refusals].sort((a, b) => a.row - b.row);
  return {
    ...counts,
    skipped: skipped + problems.length,
    problems,
    encoding,
    refusedCsv: sheet && problems.length > 0 ? csvOfRefused(sheet, problems) : '',
  };
}

function csvOfRefused({ header, rows }: Sheet, problems: Refusal[]): string {
  const reasons = new Map(problems.map(({ row, message }) => [row, message]));
  const refused = rows
    .filter(({ number }) => reasons.has(number))
    .map(({ number, cells }) => [number, reasons.get(number), ...cells]);
  return csvHead(['Row', 'Reason', ...header]) + csvLines(refused);
}

/** Importing patients is slow, so bookings run beside it. Locking the clinic's row keeps two imports apart. */
export function aboutImport(kind: ImportKind): About | undefined {
  return kind === 'patients' ? { clinic: ['clinic'] } : undefined;
}
