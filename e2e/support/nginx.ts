import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

export const NGINX = [...process.env['PATH'].split(delimiter), '/usr/sbin']
  .map((folder) => join(folder, 'nginx'))
  .find(existsSync);

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** A real nginx on loopback, with the documented configuration and a certificate of its own. Returns what stops it. */
export function startNginx(port: number, upstreamPort: number) {
  const folder = mkdtempSync(join(tmpdir(), 'daybook-nginx-'));
  execFileSync(
    'openssl',
    'req -x509 -newkey rsa:2048 -nodes -subj /CN=127.0.0.1 -keyout key -out certificate'.split(' '),
    { cwd: folder, stdio: 'pipe' },
  );
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${kind};`,
  );
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid pid; error_log stderr; events {}
    http { access_log off; ${temporary.join(' ')} server {
      listen 127.0.0.1:${port} ssl; ssl_certificate certificate; ssl_certificate_key key;
      ${readFileSync('deploy/nginx.conf', 'utf8').replace('4200', String(upstreamPort))} } }`,
  );
  const nginx = spawn(NGINX, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], {
    stdio: 'inherit',
  });
  return async () => {
    if (nginx.kill()) await once(nginx, 'exit');
    rmSync(folder, { recursive: true });
  };
}
