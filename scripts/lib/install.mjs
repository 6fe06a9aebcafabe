import { run } from './run.mjs';
import { whenStale } from './stamps.mjs';

export function install() {
  return whenStale('node_modules/.daybook-installed', ['package-lock.json'], () => {
    console.log('Installing packages. If SQLite has to be compiled, this takes a few minutes.');
    // On Windows, npm is a batch file and needs a shell.
    return run('npm', ['ci', '--include=dev', '--no-audit', '--no-fund'], {
      shell: process.platform === 'win32',
    });
  });
}
