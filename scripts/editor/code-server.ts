import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { EditorUnavailable, installCodeServer } from './install-code-server';
import { writeVsix } from './vsix';

export interface CodeServer {
  readonly url: string;
  readonly password: string;
  readonly vsix: string;
  readonly process: ChildProcess;
}

/**
 * Starts VS Code for a browser, with the packaged extension installed. It listens on localhost and asks for a password,
 * because it gives a shell to whoever gets in.
 *
 * @param home The folder for its settings and extensions.
 * @param settings The user's settings, if there are none there yet.
 * @param asksForTrust Whether a folder opens in Restricted Mode, as it does in a stock editor.
 */
export async function startCodeServer(home: string, settings: object, asksForTrust = false): Promise<CodeServer> {
  const entry = await installCodeServer();
  const [config, data, extensions, vsix] = ['config.yaml', 'data', 'extensions', 'fullbasic.vsix'].map((name) =>
    path.join(home, name),
  );
  const settingsFile = path.join(data, 'User', 'settings.json');
  mkdirSync(path.dirname(settingsFile), { recursive: true });
  if (!existsSync(settingsFile)) writeFileSync(settingsFile, JSON.stringify(settings, undefined, 2));
  const password = randomBytes(12).toString('hex');
  writeFileSync(config, `auth: password\npassword: "${password}"\ncert: false\n`, { mode: 0o600 });

  const args = [entry, '--config', config, '--user-data-dir', data, '--extensions-dir', extensions];
  // These would beat the address and the password given here, or send the command to an editor that is already open.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(PORT|(HASHED_)?PASSWORD|VSCODE_.*|CODE_SERVER_.*)$/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), EXTENSIONS_GALLERY: '{}' };
  writeVsix(vsix);
  rmSync(extensions, { recursive: true, force: true });
  const installed = spawnSync(process.execPath, [...args, '--install-extension', vsix], { env, encoding: 'utf8' });
  if (installed.status !== 0) {
    throw new EditorUnavailable(`code-server did not take the extension:\n${installed.stdout}${installed.stderr}`);
  }

  const quiet = ['telemetry', 'update-check', 'getting-started-override', 'proxy', ...(asksForTrust ? [] : ['workspace-trust'])].map(
    (feature) => `--disable-${feature}`,
  );
  const child = spawn(process.execPath, [...args, '--bind-addr', '127.0.0.1:0', ...quiet], {
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  return new Promise((resolve, reject) => {
    let log = '';
    const read = (data: Buffer): void => {
      log = (log + data).slice(-4000);
      const url = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log)?.[1];
      if (url) resolve({ url, password, vsix, process: child });
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('exit', () => reject(new EditorUnavailable(`code-server did not start:\n${log}`)));
  });
}
