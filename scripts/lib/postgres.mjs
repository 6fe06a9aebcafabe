import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import {
  chownSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Failure, IS_ROOT, onPath } from './run.mjs';

/** @typedef {(meanwhile: () => Promise<unknown>) => Promise<void>} Restart */

const VERSIONED_HOMES = ['/usr/lib/postgresql', '/Applications/Postgres.app/Contents/Versions'];

/** The folder of PostgreSQL's server programs, if this machine has them. */
function findPostgres() {
  const versioned = VERSIONED_HOMES.filter((home) => existsSync(home)).flatMap((home) =>
    readdirSync(home)
      .sort((a, b) => parseFloat(b) - parseFloat(a))
      .map((version) => join(home, version, 'bin')),
  );
  return [...onPath('initdb').map((path) => dirname(realpathSync(path))), ...versioned].find(
    (folder) => ['initdb', 'pg_ctl', 'postgres'].every((name) => existsSync(join(folder, name))),
  );
}

/** @returns {Promise<number>} */
function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
      server.close(() => resolve(port));
    });
  });
}

/**
 * Runs `work` with the address of a new cluster on loopback, and then removes the cluster.
 * @param {string} programs
 * @param {boolean} fsync
 * @param {(url: string, restart: Restart) => Promise<void>} work
 */
async function withThrowawayCluster(programs, fsync, work) {
  const folder = mkdtempSync(join(tmpdir(), 'daybook-postgres-'));
  // PostgreSQL refuses to run as root.
  /** @param {string} flag */
  const nobody = (flag) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  const user = IS_ROOT ? { uid: nobody('-u'), gid: nobody('-g') } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  /** @type {(program: string, ...args: string[]) => void} */
  const call = (program, ...args) => {
    execFileSync(join(programs, program), ['-D', 'data', ...args], {
      cwd: folder,
      stdio: 'pipe',
      ...user,
    });
  };

  const password = randomBytes(16).toString('hex');
  const port = await freePort();
  try {
    writeFileSync(join(folder, 'password'), password);
    call(
      'initdb',
      '-U',
      'daybook',
      '--pwfile=password',
      '-A',
      'password',
      '-E',
      'UTF8',
      '--no-locale',
      '--no-sync',
    );
    const options = `-h 127.0.0.1 -p ${port} -k '' -c fsync=${fsync}`;
    const start = () => call('pg_ctl', 'start', '-w', '-l', 'log', '-o', options);
    const crash = () => call('pg_ctl', 'stop', '-w', '-m', 'immediate');
    start();
    try {
      await work(`postgres://daybook:${password}@127.0.0.1:${port}/postgres`, (meanwhile) => {
        crash();
        return meanwhile().then(start);
      });
    } finally {
      crash();
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * Runs `work` with an environment that names a throwaway cluster, or says that there is none.
 * No test cuts the power, so only benchmarks need `fsync`.
 * @param {(env: NodeJS.ProcessEnv, restart?: Restart) => Promise<void>} work
 */
export function withPostgresIfFound(work, { fsync = false } = {}) {
  /** @type {(url: string, restart?: Restart) => Promise<void>} */
  const workWith = (url, restart) => work({ ...process.env, TEST_POSTGRES_URL: url }, restart);
  const programs = findPostgres();
  if (programs) return withThrowawayCluster(programs, fsync, workWith);
  if (process.env['REQUIRE_POSTGRES']) throw new Failure('PostgreSQL’s initdb was not found.');
  console.log('Skipping PostgreSQL: its initdb was not found. This runs on SQLite alone.');
  return workWith('');
}
