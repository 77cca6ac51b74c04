import { type ChildProcessWithoutNullStreams, spawn, spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const executable = path.join(__dirname, '../dist/fullbasic.js');
export const english = { ...process.env, LC_ALL: 'C' };

const scratch = realpathSync(mkdtempSync(path.join(os.tmpdir(), 'fullbasic-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** A new folder with these files in it. It goes when the tests end. */
export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = mkdtempSync(path.join(scratch, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** Runs the built command to its end. */
export function fullbasic(args: string[], cwd: string, input = '', env: NodeJS.ProcessEnv = english): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, [executable, ...args], {
    cwd,
    input,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 60_000,
  });
}

/** The built command, while it runs. */
export class RunningCommand {
  readonly child: ChildProcessWithoutNullStreams;
  readonly status: Promise<number | null>;
  stdout = '';
  stderr = '';

  constructor(args: string[], cwd: string, script = executable) {
    this.child = spawn(process.execPath, [script, ...args], { cwd, env: english, timeout: 60_000, killSignal: 'SIGKILL' });
    this.child.stdout.setEncoding('utf8').on('data', (text) => (this.stdout += text));
    this.child.stderr.setEncoding('utf8').on('data', (text) => (this.stderr += text));
    this.status = new Promise((resolve) => this.child.on('close', resolve));
  }

  printed(text: string): Promise<void> {
    return eventually(
      () => this.stdout.includes(text),
      () => `${JSON.stringify(text)} in ${JSON.stringify(this.stdout + this.stderr)}`,
    );
  }
}

/** Waits for a condition. The limit is only there to turn a hang into a message. */
export async function eventually(holds: () => unknown, describe: () => string = () => String(holds)): Promise<void> {
  for (const deadline = Date.now() + 50_000; !(await holds());) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${describe()}`);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}
