// `npm start` opens the editor on examples/. `npm start -- ARGS` is the command line.
import { spawn, spawnSync } from 'node:child_process';
import path from 'node:path';
import which from 'which';
import { bundle } from './bundle';
import { startCodeServer } from './editor/code-server';
import { EditorUnavailable } from './editor/install-code-server';
import { cache, dist, root } from './paths';

const examples = path.join(root, 'examples');
const firstExample = path.join(examples, 'graph.bas');

function runCommandLine(args: string[]): void {
  // Ctrl-C reaches the program too, and is for it to answer.
  process.on('SIGINT', () => undefined);
  const child = spawn(process.execPath, [path.join(dist, 'fullbasic.js'), ...args], { cwd: process.env.INIT_CWD, stdio: 'inherit' });
  process.on('SIGTERM', () => child.kill());
  child.on('exit', (status) => process.exit(status ?? 1));
}

/** In a remote terminal, `code` is a relay that cannot load an extension from here. */
function openDesktop(): boolean {
  const code = which.sync('code', { nothrow: true });
  if (!code || code.includes('remote-cli')) return false;
  console.log('Opening VS Code...');
  const args = ['--new-window', `--extensionDevelopmentPath=${root}`, examples, firstExample];
  const { status } = process.platform === 'win32'
    ? spawnSync([code, ...args].map((word) => `"${word}"`).join(' '), { shell: true, stdio: 'inherit' })
    : spawnSync(code, args, { stdio: 'inherit' });
  if (status !== 0) console.error('VS Code did not open, so the editor will be in your browser.');
  return status === 0;
}

async function openInBrowser(): Promise<void> {
  console.log('Starting VS Code for the browser...');
  const settings = { 'workbench.startupEditor': 'none', 'git.openRepositoryInParentFolders': 'never' };
  const server = await startCodeServer(path.join(cache, 'editor'), settings);
  console.log(`
  Address:   ${server.url}/?folder=${encodeURIComponent(examples).replaceAll('%2F', '/')}
  Password:  ${server.password}

Open ${path.basename(firstExample)} there and press F5. Ctrl-C here closes the editor.`);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => server.process.kill());
}

async function start(args: string[]): Promise<void> {
  await bundle();
  if (args.length > 0) runCommandLine(args);
  else if (!openDesktop()) await openInBrowser();
}

start(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  if (error instanceof EditorUnavailable) console.error('Programs run without an editor too: npm start -- run examples/primes.bas');
  process.exitCode = 1;
});
