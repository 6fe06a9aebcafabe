import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const CLINIC_ZONE = 'Europe/Berlin';

const MAIN = resolve('dist/server/main.js');

/** The built `daybook` command, on a free port of loopback and a data folder of its own. */
export class Server {
  url = '';
  /** What it printed while it started. */
  output = '';
  readonly dataDir = mkdtempSync(join(tmpdir(), 'daybook-e2e-'));
  private child: ChildProcess | undefined;
  private port = '0';

  constructor(
    private readonly command: 'demo' | 'serve',
    private readonly settings = {},
  ) {}

  private get options() {
    // A new clinic takes the machine's zone as its own.
    const env = { TZ: CLINIC_ZONE, DATA_DIR: this.dataDir, PORT: this.port, ...this.settings };
    return { cwd: this.dataDir, env };
  }

  async start() {
    this.child = spawn(process.execPath, [MAIN, this.command], {
      ...this.options,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    this.output = '';
    this.url = await new Promise((resolve, reject) => {
      this.child.on('exit', () => reject(new Error(`The server stopped: ${this.output}`)));
      this.child.stdout.on('data', (chunk) => {
        const running = /running at (\S+)\n/.exec((this.output += chunk));
        if (running) resolve(running[1]);
      });
    });
    if (this.port === '0') this.port = new URL(this.url).port;
    return this;
  }

  /** Runs another `daybook` command on the same data, and returns what it printed. */
  run(...args: string[]) {
    return execFileSync(process.execPath, [MAIN, ...args], { ...this.options, encoding: 'utf8' });
  }

  async stop() {
    if (this.child?.kill()) await once(this.child, 'exit');
  }

  async remove() {
    await this.stop();
    rmSync(this.dataDir, { recursive: true });
  }
}
