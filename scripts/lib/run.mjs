// These scripts run before anything is installed, so they are plain JavaScript on Node alone.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const IS_ROOT = process.getuid?.() === 0;

export const NG = 'node_modules/@angular/cli/bin/ng.js';

/** A failure that has been explained, and needs no stack trace. */
export class Failure extends Error {}

/**
 * Runs a program in the project's folder, and passes on a signal to stop.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<void>}
 */
export function run(program, args, options = {}) {
  const child = spawn(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  /** @type {NodeJS.Signals[]} */
  const signals = ['SIGINT', 'SIGTERM'];
  /** @param {NodeJS.Signals} signal */
  const passOn = (signal) => child.kill(signal);
  for (const signal of signals) process.on(signal, passOn);

  return new Promise((resolve, reject) => {
    child.on('error', (error) => reject(new Failure(`${program} could not run: ${error.message}`)));
    child.on('exit', (code) => {
      for (const signal of signals) process.off(signal, passOn);
      if (code === 0) resolve();
      else reject(new Failure());
    });
  });
}

/**
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 */
export function node(args, options) {
  return run(process.execPath, args, options);
}

/** @param {() => Promise<void>} script */
export async function main(script) {
  try {
    await script();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    if (error.message) console.error(error.message);
    process.exitCode = 1;
  }
}

/**
 * Each place on the PATH that holds a program of this name.
 * @param {string} name
 */
export function onPath(name) {
  const folders = (process.env['PATH'] ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, name)).filter((path) => existsSync(path));
}

/**
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 */
export function npm(args, options) {
  // On Windows, npm is a batch file and needs a shell.
  return run('npm', args, { shell: process.platform === 'win32', ...options });
}
