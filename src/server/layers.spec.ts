import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';

/** Lints a tree in which each file imports a type from another, and returns the rules that it breaks. */
function brokenRules(imports: Record<string, string>) {
  const root = mkdtempSync(join(tmpdir(), 'daybook-'));
  for (const name of new Set(Object.entries(imports).flat())) {
    const file = join(root, 'src', `${name}.ts`);
    const source =
      imports[name] &&
      `import type { Thing } from './${relative(dirname(name), imports[name])}.js';`;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, source ?? 'export type Thing = 1;');
  }
  const lint = [
    resolve('node_modules/dependency-cruiser/bin/dependency-cruise.mjs'),
    '--config',
    resolve('.dependency-cruiser.cjs'),
    'src',
  ];
  const { status, stdout } = spawnSync(process.execPath, lint, {
    cwd: root,
    encoding: 'utf8',
    env: { NO_COLOR: '1' },
  });
  rmSync(root, { recursive: true });
  return { fails: status !== 0, rules: [...new Set(stdout.match(/(?<=error )[\w-]+/g))] };
}

describe('The lint', () => {
  it('passes imports that run downwards', () => {
    const imports = {
      'server/workflows/a/x': 'server/scheduling/a/x',
      'server/workflows/b/x': 'server/workflows/a/x',
      'app/doctor/x': 'app/ui/x',
    };
    expect(brokenRules(imports)).toEqual({ fails: false, rules: [] });
  });

  for (const [what, imports, rule] of [
    [
      'a feature in the journal',
      { 'server/journal/x': 'server/scheduling/a/x' },
      'no-upward-import',
    ],
    ['one role in another', { 'app/doctor/x': 'app/manager/x' }, 'no-upward-import'],
    [
      'a server folder that imports its subfolder',
      { 'server/journal/x': 'server/journal/undo/x' },
      'no-import-from-subfolder',
    ],
    [
      'a client folder that imports its parent',
      { 'app/manager/desk/x': 'app/manager/x' },
      'no-import-from-parent',
    ],
    ['a folder outside the layers', { 'server/main': 'server/helpers/x' }, 'folder-has-no-layer'],
    [
      'a loop between two folders of the server',
      {
        'server/workflows/a/x': 'server/workflows/b/x',
        'server/workflows/b/y': 'server/workflows/a/y',
      },
      'no-loop-between-folders',
    ],
    [
      'a loop between two folders of the client',
      { 'app/features/a/x': 'app/features/b/x', 'app/features/b/y': 'app/features/a/y' },
      'no-loop-between-folders',
    ],
  ]) {
    it(`fails on ${what}`, () => {
      expect(brokenRules(imports)).toEqual({ fails: true, rules: [rule] });
    });
  }
});
