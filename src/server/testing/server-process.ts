import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const CLINIC_ZONE = 'Europe/Berlin';

/** The built `daybook` command, on a free port of loopback and a data folder of its own. */
export class ServerProcess {
  url = '';
  /** What it has printed since it last started. */
  output = '';
  log = '';
  readonly dataDir: string;
  private child: ChildProcess | undefined;
  private port = '0';

  constructor(
    private readonly command: 'demo' | 'serve',
    private readonly settings: Record<string, string> = {},
    private readonly main = resolve('dist/server/main.js'),
  ) {
    this.dataDir = settings['DATA_DIR'] ?? mkdtempSync(join(tmpdir(), 'daybook-'));
  }

  private get options() {
    // A new clinic takes the machine's zone as its own.
    const env = { TZ: CLINIC_ZONE, DATA_DIR: this.dataDir, PORT: this.port, ...this.settings };
    return { cwd: this.dataDir, env };
  }

  async start() {
    this.child = spawn(process.execPath, [this.main, this.command], {
      ...this.options,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    this.output = this.url = '';
    this.child.stderr.on('data', (chunk) => {
      // Enough to explain a failure, however long it runs.
      this.log = (this.log + chunk).slice(-100_000);
    });
    await new Promise((resolve, reject) => {
      this.child.on('exit', () =>
        reject(new Error(`The server stopped: ${this.output}${this.log}`)),
      );
      this.child.stdout.on('data', (chunk) => {
        this.output += chunk;
        this.url ||= /running at (\S+)\n/.exec(this.output)?.[1] ?? '';
        if (this.url) resolve(undefined);
      });
    });
    if (this.port === '0') this.port = new URL(this.url).port;
    return this;
  }

  /** Runs another `daybook` command on the same data, and returns what it printed. */
  run(...args: string[]) {
    return execFileSync(process.execPath, [this.main, ...args], {
      ...this.options,
      encoding: 'utf8',
    });
  }

  /** The most memory that it has held. Linux only. */
  peakMegabytes() {
    return Math.round(
      (Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${this.child.pid}/status`, 'utf8'))[1]) *
        1024) /
        1e6,
    );
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM') {
    if (this.child?.kill(signal)) await once(this.child, 'exit');
  }

  async remove() {
    await this.stop();
    rmSync(this.dataDir, { recursive: true });
  }
}
