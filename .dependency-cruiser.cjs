// The layers of the server and the client, from the top down. docs/architecture.md says what each holds.
// A folder may import the layers below its own. Folders that share a layer may not import each other.
const LAYERS = {
  'src/server': [
    ['app'],
    ['exchange'],
    ['workflows'],
    ['messaging'],
    ['scheduling'],
    ['directory'],
    ['access'],
    ['journal'],
    ['platform'],
  ],
  'src/app': [
    ['manager', 'doctor', 'patient', 'shell'],
    ['features'],
    ['calendar', 'undo'],
    ['ui'],
    ['session'],
    ['data'],
    ['language'],
  ],
};

const layerRules = Object.entries(LAYERS).flatMap(([root, layers]) => [
  ...layers.flatMap((folders, depth) =>
    folders.map((folder) => ({
      name: 'no-upward-import',
      from: { path: `^${root}/${folder}/` },
      to: {
        path: `^${root}/`,
        pathNot: `^${root}/(${[folder, ...layers.slice(depth + 1).flat()].join('|')})/`,
      },
    })),
  ),
  {
    name: 'folder-has-no-layer',
    from: {},
    to: { path: `^${root}/[^/]+/`, pathNot: `^${root}/(${layers.flat().join('|')})/` },
  },
]);

module.exports = {
  forbidden: [
    ...layerRules,
    { name: 'no-loop-between-folders', scope: 'folder', from: {}, to: { circular: true } },
    // That rule cannot see a loop between a folder and its own subfolder, so there imports go one way only.
    {
      name: 'no-import-from-subfolder',
      from: { path: '^(src/server/.+)/[^/]+$' },
      to: { path: '^$1/[^/]+/' },
    },
    {
      name: 'no-import-from-parent',
      from: { path: '^(src/app/.+)/[^/]+/[^/]+$' },
      to: { path: '^$1/[^/]+$' },
    },
    { name: 'server-is-apart', from: { path: '^src/server/' }, to: { path: '^src/app/' } },
    { name: 'client-is-apart', from: { path: '^src/app/' }, to: { path: '^src/server/' } },
    {
      name: 'contract-is-apart',
      from: { path: '^src/contract/' },
      to: { path: '^src/(app|server)/' },
    },
    // An import that cannot be followed would slip past every rule above.
    { name: 'unresolved', from: {}, to: { couldNotResolve: true, path: '^\\.' } },
  ].map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    // Imports of types count too.
    tsPreCompilationDeps: true,
    // Specs drive the whole product, from whichever folder they are in.
    exclude: { path: '\\.spec\\.ts$|/testing/|node_modules' },
  },
};
