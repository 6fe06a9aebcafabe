#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Command, Option } from 'commander';
import { inviteFromShell, resetPasswordFromShell } from './staff/commands.js';
import { resetDemo } from './demo/reset.js';
import type { Mode } from './installation.js';
import { mailFolder } from './outbox/mail-transports.js';
import { Problem, StartupError } from './problem.js';
import { serve } from './serve.js';
import { newSetupLink } from './setup/token.js';
import { isLoopback, readSettings, type Settings } from './settings.js';

interface Flags {
  data?: string;
  port?: string;
  host?: string;
}

const DEFAULT_DATA_DIR: Record<Mode, string> = { clinic: 'data', demo: 'demo-data' };

/** Flags win over the environment, which wins over `.env`. */
function settingsFor(mode: Mode, { data, port, host }: Flags): Settings {
  if (existsSync('.env')) process.loadEnvFile('.env');
  const { env } = process;
  return readSettings(
    {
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
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.on(signal, () => void (stopping ??= server.stop()));

  if (!settings.smtpUrl) {
    console.log(`SMTP_URL is not set, so mail is written to ${mailFolder(settings.dataDir)}`);
  }
  const setupLink = await newSetupLink(server.context);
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

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof StartupError || error instanceof Problem)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
