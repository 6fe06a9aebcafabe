/** `daybook import`. It acts as a manager, so that the import is in someone's history to undo. */
import { readFile, stat } from 'node:fs/promises';
import { LIMITS } from '../../../contract/limits.js';
import {
  importOptions,
  importParams,
  type ImportResult,
} from '../../../contract/schemas/imports.js';
import { findAccount } from '../../access/accounts/queries.js';
import { importActions } from '../../exchange/imports/actions.js';
import { aboutImport, prepareImport } from '../../exchange/imports/import-file.js';
import { commit } from '../../journal/commit.js';
import { Write } from '../../journal/write.js';
import { modeOf } from '../../platform/database/installation.js';
import type { Db } from '../../platform/database/tables.js';
import { StartupError } from '../../platform/problems/problem.js';
import { type Actor, scopeOf } from '../../platform/scope/context.js';
import type { Settings } from '../../platform/settings/settings.js';
import { openContext } from '../wiring/open-context.js';

export interface ImportFlags {
  dryRun?: true;
  json?: true;
  sendMail?: true;
  as?: string;
  encoding?: string;
  dateOrder?: string;
  columns?: string;
  resourceId?: string;
}

/** Returns what to print. */
export async function importFromShell(
  settings: Settings,
  kindName: string,
  file: string,
  flags: ImportFlags,
): Promise<string> {
  const input = importOptions.extend(importParams.shape).safeParse({
    ...flags,
    kind: kindName,
    dryRun: String(flags.dryRun ?? false),
    sendMail: String(flags.sendMail ?? false),
  });
  if (input.error)
    throw new StartupError(
      `${String(input.error.issues[0]?.path[0])}: ${input.error.issues[0]?.message ?? ''}`,
    );
  const { kind, ...options } = input.data;
  const bytes = await readUpload(file);

  const context = await openContext(settings, await modeOf(settings));
  try {
    const actor = await managerFor(context.db, flags.as);
    const scope = await scopeOf(context, actor);
    const store = await prepareImport(
      scope,
      { kind, bytes, options, publicUrl: context.publicUrl },
      () => undefined,
    );
    const result = options.dryRun
      ? await store(new Write(scope))
      : (
          await commit(
            context,
            { actor, action: importActions[`import-${kind}`], about: aboutImport(kind) },
            store,
          )
        ).result;
    if (flags.json) return JSON.stringify(result, null, 2);
    return [
      ...linesOf(result),
      options.dryRun
        ? 'This was a dry run. Nothing was stored.'
        : `${actor.name} can undo this in the portal.`,
    ].join('\n');
  } finally {
    await context.db.destroy();
  }
}

async function readUpload(file: string): Promise<Buffer> {
  const unreadable = (error: unknown): never => {
    throw new StartupError(
      `${file} cannot be read (${(error as NodeJS.ErrnoException).code ?? ''}).`,
    );
  };
  if ((await stat(file).catch(unreadable)).size > LIMITS.importBytes)
    throw new StartupError(`A file can hold at most ${LIMITS.importBytes / 1e6} MB.`);
  return readFile(file).catch(unreadable);
}

async function managerFor(db: Db, email: string | undefined): Promise<Actor> {
  const first = db
    .selectFrom('staff')
    .innerJoin('accounts', 'accounts.id', 'staff.id')
    .select('email')
    .where('role', '=', 'manager')
    .where('active', '=', 1)
    .orderBy('createdAt');
  const account = await findAccount(
    db,
    'email',
    email?.toLowerCase() ?? (await first.executeTakeFirst())?.email ?? '',
  );
  if (account?.role === 'manager' && account.active) return account;
  throw new StartupError(
    email
      ? `No manager has the address ${email}.`
      : 'The clinic has no manager yet. Set it up first, or run daybook invite.',
  );
}

function linesOf({ created, updated, skipped, problems, encoding }: ImportResult): string[] {
  return [
    ...problems.map(({ row, message }) => `Row ${row}: ${message}`),
    ...(encoding && !encoding.startsWith('utf')
      ? [`Read as ${encoding}. If names look wrong, give --encoding.`]
      : []),
    `${created} created, ${updated} updated, ${skipped} skipped.`,
  ];
}
