// Installs the dependencies if need be, then runs scripts/NAME.ts. Plain JavaScript, because nothing is installed yet.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const [name, ...args] = process.argv.slice(2);

function install() {
  const stamp = path.join(root, 'node_modules', '.installed');
  const wanted = createHash('sha256').update(readFileSync(path.join(root, 'package-lock.json'))).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  // Before `prepare`, npm has installed them itself.
  if (name === 'prepare' && existsSync(path.join(root, 'node_modules', 'tsx'))) return;
  console.error('Installing dependencies...');
  // An `npm install --global` of a git URL passes its settings on to this one.
  const command = 'npm ci --ignore-scripts --include=dev --global=false';
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) {
    console.error('The dependencies could not be installed. Check the connection to the npm registry and try again.');
    process.exit(1);
  }
  writeFileSync(stamp, wanted);
}

install();
process.argv = [process.argv[0], path.join(root, 'scripts', `${name}.ts`), ...args];
const tsx = await import('tsx/cjs/api');
tsx.register();
const { createRequire } = await import('node:module');
createRequire(import.meta.url)(process.argv[1]);
