import { npm } from './run.mjs';
import { whenStale } from './stamps.mjs';

export function install() {
  return whenStale('node_modules/.daybook-installed', ['package-lock.json'], () => {
    console.log('Installing packages. If SQLite has to be compiled, this takes a few minutes.');
    return npm(['ci', '--include=dev', '--no-audit', '--no-fund']);
  });
}
