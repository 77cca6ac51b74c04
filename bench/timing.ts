import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Contender, Invocation } from './contenders';

export interface Run {
  readonly milliseconds: number;
  readonly lastLine: string;
}

/** Extra certificates slow every start of Node, which would flatter the ratio of start-up times. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** Output goes to a file in `scratch`, so that no reader slows the writer. */
export function runOnce({ command, args, input = '' }: Invocation, scratch: string): Run {
  const file = path.join(scratch, 'output.txt');
  const output = openSync(file, 'w');
  const start = performance.now();
  const { status, stderr, error } = spawnSync(command, args, { input, env, stdio: ['pipe', output, 'pipe'], encoding: 'utf8' });
  const milliseconds = performance.now() - start;
  closeSync(output);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed: ${stderr || error?.message}`);
  return { milliseconds, lastLine: readFileSync(file).subarray(-200).toString().trim().split('\n').at(-1)!.trim() };
}

export function fastestOf(count: number, invocation: Invocation, scratch: string): Run {
  const runs = Array.from({ length: count }, () => runOnce(invocation, scratch));
  return runs.reduce((best, run) => (run.milliseconds < best.milliseconds ? run : best));
}

export interface Measurement {
  readonly millisecondsPerRound: number;
  readonly answer: number;
}

const leastMilliseconds = 1000;

/** Finds a number of rounds that takes a second or more, and times it twice. Starting and exiting do not count; warming up does. */
export function measure(contender: Contender, workload: string, scratch: string): Measurement {
  const idle = fastestOf(2, contender(workload, 0), scratch).milliseconds;
  for (let rounds = 1; ; ) {
    const run = runOnce(contender(workload, rounds), scratch);
    let busy = run.milliseconds - idle;
    if (busy >= leastMilliseconds) {
      busy = Math.min(busy, runOnce(contender(workload, rounds), scratch).milliseconds - idle);
      // Unless the first run was long only because something else held the processor.
      if (busy >= 0.7 * leastMilliseconds) return { millisecondsPerRound: busy / rounds, answer: Number(run.lastLine) };
    }
    rounds = Math.ceil(rounds * Math.min(30, (1.25 * leastMilliseconds) / Math.max(busy, 1)));
  }
}
