import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Invocation } from './contenders';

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

/** The least of each timer's results. They take turns, so that a slow spell of the machine falls on all of them. */
export async function fastestInTurns(timers: readonly ((turn: number) => number | Promise<number>)[], turns = 5): Promise<number[]> {
  const least = timers.map(() => Infinity);
  for (let turn = 0; turn < turns; turn++) {
    for (const [index, timer] of timers.entries()) least[index] = Math.min(least[index], await timer(turn));
  }
  return least;
}

export interface Measurement {
  readonly millisecondsPerRound: number;
  readonly answer: number;
}

/** A contender with its workload. */
export type Entrant = (rounds: number) => Invocation;

interface Plan {
  readonly rounds: number;
  readonly idle: number;
  readonly answer: number;
}

const leastMilliseconds = 1000;

/** A number of rounds that takes a second or more. */
async function calibrate(entrant: Entrant, scratch: string): Promise<Plan> {
  const [idle] = await fastestInTurns([() => runOnce(entrant(0), scratch).milliseconds], 3);
  for (let rounds = 1; ; ) {
    const run = runOnce(entrant(rounds), scratch);
    let busy = run.milliseconds - idle;
    // The run may have been long just because something else held the processor.
    if (busy >= leastMilliseconds) busy = Math.min(busy, runOnce(entrant(rounds), scratch).milliseconds - idle);
    if (busy >= leastMilliseconds) return { rounds, idle, answer: Number(run.lastLine) };
    rounds = Math.ceil(rounds * Math.min(30, (1.3 * leastMilliseconds) / Math.max(busy, 1)));
  }
}

/** Starting and exiting do not count; warming up does. */
export async function measure(entrants: readonly Entrant[], scratch: string): Promise<Measurement[]> {
  const plans: Plan[] = [];
  for (const entrant of entrants) plans.push(await calibrate(entrant, scratch));
  const times = await fastestInTurns(entrants.map((entrant, index) => () => runOnce(entrant(plans[index].rounds), scratch).milliseconds));
  return plans.map(({ rounds, idle, answer }, index) => ({ millisecondsPerRound: (times[index] - idle) / rounds, answer }));
}
