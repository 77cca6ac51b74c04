import { spawnSync } from 'node:child_process';
import path from 'node:path';
import type { ArithmeticName } from '../language/dialect';

export type PeerName = 'JavaScript' | 'decimal.js' | 'Python' | 'Free Pascal' | 'yabasic';

export interface Invocation {
  readonly command: string;
  readonly args: readonly string[];
  readonly input?: string;
}

/** Something that does a workload a given number of times, and prints the answer on its last line. */
export type Contender = (workload: string, rounds: number) => Invocation;

const folder = __dirname;
export const fullBasicScript = path.join(folder, '..', 'dist', 'fullbasic.js');

export function fullBasic(arithmetic: ArithmeticName): Contender {
  return (workload, rounds) => ({
    command: process.execPath,
    args: [fullBasicScript, 'run', path.join(folder, 'programs', `${workload}.bas`), '--arithmetic', arithmetic],
    input: `${rounds}\n`,
  });
}

function succeeds(command: string, ...args: string[]): boolean {
  return spawnSync(command, args, { stdio: 'ignore' }).status === 0;
}

function script(command: string, file: string): Contender {
  return (workload, rounds) => ({ command, args: [path.join(folder, 'peers', file), workload, String(rounds)] });
}

/** The peers that are installed. Free Pascal's program is compiled into `scratch`. */
export function findPeers(scratch: string): Record<PeerName, Contender | undefined> {
  const compiled = succeeds('fpc', '-O2', '-Sc', `-FE${scratch}`, path.join(folder, 'peers', 'pascal.pas'));
  const pascal: Contender = (workload, rounds) => ({ command: path.join(scratch, 'pascal'), args: [workload, String(rounds)] });
  return {
    JavaScript: script(process.execPath, 'javascript.mjs'),
    'decimal.js': script(process.execPath, 'decimal-js.mjs'),
    Python: succeeds('python3', '--version') ? script('python3', 'python.py') : undefined,
    'Free Pascal': compiled ? pascal : undefined,
    yabasic: succeeds('yabasic', '-e', 'print 1') ? script('yabasic', 'yabasic.yab') : undefined,
  };
}
