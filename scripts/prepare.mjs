// npm runs this before it packs, which includes installing from a git address.
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build } from './lib/build.mjs';
import { main, NG, npm, ROOT } from './lib/run.mjs';

await main(async () => {
  // It also runs after an install in a checkout, where whatever comes next builds for itself.
  const { npm_command: command = '', INIT_CWD: folder = '' } = process.env;
  if (['ci', 'install'].includes(command) && relative(folder, ROOT) === '') return;

  // A global install from git leaves the clone without packages. Building needs no compiled SQLite.
  if (!existsSync(join(ROOT, NG)))
    await npm(['ci', '--include=dev', '--ignore-scripts', '--global=false', '--prefix', ROOT]);
  await build();
});
