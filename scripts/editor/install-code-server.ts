import { spawn } from 'node:child_process';
import { appendFileSync, cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import which from 'which';
import { cache } from '../paths';

const version = '4.100.3';
const folder = path.join(cache, 'code-server');
const serverIn = (home: string): string => path.join(home, 'node_modules', 'code-server');
const log = path.join(cache, 'code-server.log');

/** The editor cannot be had on this machine. The message says what to install. */
export class EditorUnavailable extends Error {
  constructor(cause: string) {
    super(`${cause}\nOr install Visual Studio Code (https://code.visualstudio.com), put \`code\` on the PATH and try again.`);
  }
}

/**
 * Installs code-server from npm unless that is done, and returns its entry script. Its own install script downloads from
 * outside the registry, so the same steps are taken here without it.
 */
export async function installCodeServer(): Promise<string> {
  const stamp = path.join(folder, 'installed');
  const wanted = `${version} ${process.platform} ${process.arch} ${process.versions.modules}`;
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
    requireBuildTools();
    console.error(`Installing code-server ${version} (VS Code in a browser). This happens once and takes a few minutes.`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    writeFileSync(log, '');
    await (/[^\w/.-]/.test(folder) ? installByWayOfTemporaryFolder() : installIn(folder));
    writeFileSync(stamp, wanted);
  }
  return path.join(serverIn(folder), 'out', 'node', 'entry.js');
}

function requireBuildTools(): void {
  if (process.platform === 'win32') throw new EditorUnavailable('code-server does not run on Windows. You could use WSL.');
  const missing = ['python3', 'make', 'c++'].filter((tool) => !which.sync(tool, { nothrow: true }));
  if (missing.length === 0) return;
  const remedy = process.platform === 'darwin' ? 'xcode-select --install' : 'apt-get install build-essential python3';
  throw new EditorUnavailable(`code-server needs ${missing.join(', ')} to be built. Install what is missing (${remedy}).`);
}

/** The makefiles of its native modules break on a space or a parenthesis in their path. */
async function installByWayOfTemporaryFolder(): Promise<void> {
  const temporary = mkdtempSync(path.join(os.tmpdir(), 'fullbasic-editor-'));
  try {
    await installIn(temporary);
    cpSync(temporary, folder, { recursive: true, verbatimSymlinks: true });
  } finally {
    rmSync(temporary, { recursive: true, force: true });
  }
}

async function installIn(home: string): Promise<void> {
  const server = serverIn(home);
  const vscode = path.join(server, 'lib', 'vscode');
  writeFileSync(path.join(home, 'package.json'), JSON.stringify({ private: true, dependencies: { 'code-server': version } }));
  const install = ['npm', 'install', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  const nodeGyp = require.resolve('node-gyp/bin/node-gyp.js');
  const rebuild = [process.execPath, nodeGyp, 'rebuild'];
  const argon2 = (): string => path.dirname(require.resolve('argon2/package.json', { paths: [server] }));
  const preGyp = (): string => require.resolve('@mapbox/node-pre-gyp/bin/node-pre-gyp', { paths: [argon2()] });
  const steps: [title: string, plan: () => [directory: string, command: string[]]][] = [
    ['Downloading code-server', () => [home, install]],
    ['Downloading the libraries of VS Code', () => [vscode, install]],
    ['Downloading the libraries of its extensions', () => [path.join(vscode, 'extensions'), install]],
    ['Compiling argon2', () => [argon2(), [process.execPath, preGyp(), 'install', '--build-from-source']]],
    ['Compiling spdlog', () => [path.join(vscode, 'node_modules/@vscode/spdlog'), rebuild]],
    ['Compiling native-watchdog', () => [path.join(vscode, 'node_modules/native-watchdog'), rebuild]],
    ['Compiling node-pty', () => [path.join(vscode, 'node_modules/node-pty'), rebuild]],
  ];
  // Node's own headers, where they are installed, spare node-gyp a download.
  const prefix = path.resolve(process.execPath, '../..');
  const headers = existsSync(path.join(prefix, 'include/node/node.h')) ? { npm_config_nodedir: prefix } : {};
  const env = { ...process.env, ...headers, npm_config_node_gyp: nodeGyp, JOBS: String(os.availableParallelism()) };
  for (const [index, [title, plan]] of steps.entries()) {
    process.stderr.write(`  [${index + 1}/${steps.length}] ${title} `);
    if (!(await succeeds(...plan(), env))) {
      throw new EditorUnavailable(`That step failed; ${log} says why. Put it right and try again.`);
    }
  }
  symlinkSync('node_modules', path.join(vscode, 'node_modules.asar'));
}

function succeeds(cwd: string, [command, ...args]: string[], env: NodeJS.ProcessEnv): Promise<boolean> {
  const progress = setInterval(() => process.stderr.write('.'), 2000);
  const child = spawn(command, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data: Buffer) => appendFileSync(log, data));
  child.on('error', (error) => appendFileSync(log, `${error.message}\n`));
  return new Promise((resolve) => {
    child.on('close', (status) => {
      clearInterval(progress);
      process.stderr.write(status === 0 ? ' done\n' : ' failed\n');
      resolve(status === 0);
    });
  });
}
