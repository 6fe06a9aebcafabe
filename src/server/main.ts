#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { Command, Option } from 'commander';
import { backUp } from './app/backups/backup.js';
import { restore, type RestoreFlags } from './app/backups/restore.js';
import { checkFromShell } from './app/commands/check.js';
import { type ImportFlags, importFromShell } from './app/commands/import.js';
import { resetDemo } from './app/commands/reset-demo.js';
import {
  inviteFromShell,
  resetPasswordFromShell,
  resetTotpFromShell,
} from './app/commands/staff.js';
import { serve } from './app/wiring/serve.js';
import { mailFolder } from './platform/outbox/mail-transports.js';
import { Problem, StartupError } from './platform/problems/problem.js';
import { parseEnvFile } from './platform/settings/env-file.js';
import {
  isLoopback,
  type Mode,
  readSettings,
  type Settings,
} from './platform/settings/settings.js';
import { newSetupLink } from './workflows/setup/token.js';

// By default V8 lets garbage pile up to several times what is in use.
setFlagsFromString('--heap-growing-percent=30');
// Once an import's rows have lived long, V8 would put the garbage made after them straight into the old heap.
setFlagsFromString('--no-allocation-site-pretenuring');

interface Flags {
  data?: string;
  port?: string;
  host?: string;
}

/** Extra time at shutdown, enough for a delivery that is being sent to time out. */
const LAST_SECONDS = 18;
const DEFAULT_DATA_DIR: Record<Mode, string> = { clinic: 'data', demo: 'demo-data' };

/** Flags win over the environment, which wins over `.env`. */
function settingsFor(mode: Mode, { data, port, host }: Flags): Settings {
  const { env } = process;
  if (existsSync('.env'))
    Object.assign(env, { ...parseEnvFile(readFileSync('.env', 'utf8')), ...env });
  return readSettings(
    {
      // The demo's terminal stays quiet enough to show its address.
      ...(mode === 'demo' && { LOG_LEVEL: 'warn' }),
      ...env,
      DATA_DIR: data ?? env['DATA_DIR'],
      PORT: port ?? env['PORT'],
      HOST: host ?? env['HOST'],
    },
    DEFAULT_DATA_DIR[mode],
  );
}

async function run(settings: Settings, mode: Mode): Promise<void> {
  const clientDir = fileURLToPath(new URL('../client/browser', import.meta.url));
  const server = await serve(settings, mode, existsSync(clientDir) ? clientDir : undefined);
  let stopping: Promise<void> | undefined;
  const stop = (): void => {
    stopping ??= server.stop();
    // Every answered write is on disk, so whatever still hangs by then can be left.
    setTimeout(() => process.exit(1), (settings.shutdownSeconds + LAST_SECONDS) * 1000).unref();
  };
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, stop);

  if (!settings.smtpUrl) {
    console.log(`SMTP_URL is not set, so mail is written to ${mailFolder(settings.dataDir)}`);
  }
  const setupLink = await newSetupLink(server.context);
  if (setupLink && existsSync(join(settings.dataDir, 'backups')))
    console.log(
      'The database is empty, but DATA_DIR has backups. To go back to one, use daybook restore.',
    );
  if (setupLink) console.log(`To set up your clinic, open this one-time link:\n\n  ${setupLink}\n`);
  const what = mode === 'demo' ? 'The Daybook demo' : 'Daybook';
  console.log(`${what} is running at ${server.context.publicUrl.href}`);
}

const program = new Command('daybook').description('A self-hosted appointment portal for clinics');

function command(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .option('--data <dir>', 'the data folder (DATA_DIR)');
}

function serverCommand(name: string, description: string): Command {
  return command(name, description)
    .option('--port <number>', 'the port to listen on (PORT)')
    .option('--host <address>', 'the address to listen on (HOST)');
}

serverCommand('demo', 'serve a sample clinic on this machine only')
  .option('--reset', 'start the sample over')
  .action(async (flags: Flags & { reset?: true }) => {
    const settings = settingsFor('demo', flags);
    if (!isLoopback(settings.host)) {
      throw new StartupError('HOST must be a loopback address: the demo lets anyone sign in.');
    }
    if (flags.reset) await resetDemo(settings);
    await run(settings, 'demo');
  });

serverCommand('serve', 'serve a real clinic').action((flags: Flags) =>
  run(settingsFor('clinic', flags), 'clinic'),
);

command('invite <email>', 'make a staff account, and print the link that sets its password')
  .requiredOption('--name <name>', 'the person’s name')
  .addOption(new Option('--role <role>').choices(['manager', 'reception']).default('manager'))
  .action(async (email: string, flags: Flags & { name: string; role: 'manager' | 'reception' }) => {
    const { name, role } = flags;
    console.log(await inviteFromShell(settingsFor('clinic', flags), { email, name, role }));
  });

command(
  'reset-password <email>',
  'print a link that sets a new password for a staff account',
).action(async (email: string, flags: Flags) => {
  console.log(await resetPasswordFromShell(settingsFor('clinic', flags), email));
});

command('reset-totp <email>', 'turn off two-step sign-in for a staff account').action(
  async (email: string, flags: Flags) => {
    console.log(await resetTotpFromShell(settingsFor('clinic', flags), email));
  },
);

command('backup <file>', 'write a consistent copy of the database, even while it is served')
  .option('--force', 'replace the file if it exists')
  .action(async (file: string, flags: Flags & { force?: true }) => {
    await backUp(settingsFor('clinic', flags), file, flags);
    console.log(`Backed up to ${file}`);
  });

command('restore <file>', 'verify a backup, and make it the database')
  .option('--force', 'replace the database that is there')
  .option('--accept-faults', 'restore it although it breaks an invariant')
  .action(async (file: string, flags: Flags & RestoreFlags) => {
    console.log(await restore(settingsFor('clinic', flags), file, flags));
  });

command('check', 'verify the database’s integrity and every invariant').action(
  async (flags: Flags) => {
    console.log(await checkFromShell(settingsFor('clinic', flags)));
  },
);

command(
  'import <kind> <file>',
  'import patients or doctors from CSV or XLSX, or closures from iCalendar',
)
  .option('--dry-run', 'say what would happen, and store nothing')
  .option('--json', 'print the result as JSON')
  .option('--date-order <order>', 'dmy or mdy, if the file does not show it')
  .option('--encoding <name>', 'such as windows-1250, if the guess is wrong')
  .option('--columns <fields>', 'a field for each column, such as name,,email')
  .option('--resource-id <id>', 'the calendar whose leave the events are')
  .option('--send-mail', 'mail new doctors their invitations')
  .option('--as <email>', 'the manager who can undo it (the first one)')
  .action(async (kind: string, file: string, flags: Flags & ImportFlags) => {
    console.log(await importFromShell(settingsFor('clinic', flags), kind, file, flags));
  });

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof StartupError || error instanceof Problem)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
