// What a run costs apart from its work: starting up, and memory.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { fullBasicScript } from './contenders';
import { fastestInTurns, runOnce } from './timing';

function programArgs(text: string, scratch: string): string[] {
  const file = path.join(scratch, 'program.bas');
  writeFileSync(file, `${text}\nEND\n`);
  return [fullBasicScript, 'run', file];
}

export async function startUpMilliseconds(scratch: string): Promise<{ readonly ours: number; readonly node: number }> {
  const timers = [programArgs('PRINT 1', scratch), ['-e', '0']].map((args) => () => runOnce({ command: process.execPath, args }, scratch).milliseconds);
  const [ours, node] = await fastestInTurns(timers, 40);
  return { ours, node };
}

export function peakBytes(text: string, scratch: string): number {
  const probe = path.join(scratch, 'probe.cjs');
  // On Linux, maxRSS starts at the size of the parent process.
  writeFileSync(probe, `const fs = require('node:fs');
    const kilobytes = () => process.platform === 'linux'
      ? /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1]
      : process.resourceUsage().maxRSS;
    if (require('node:worker_threads').isMainThread) process.on('exit', () => fs.writeSync(1, '\\n' + kilobytes()));`);
  return 1024 * Number(runOnce({ command: process.execPath, args: ['-r', probe, ...programArgs(text, scratch)] }, scratch).lastLine);
}

export function bytesPerElement(arithmetic: string, scratch: string): number {
  const [small, large] = [10_000_000, 30_000_000];
  const peak = (size: number): number =>
    peakBytes(`OPTION ARITHMETIC ${arithmetic}\nDIM a(${size})\nFOR i = 1 TO ${size}\nLET a(i) = i / 7\nNEXT i`, scratch);
  return (peak(large) - peak(small)) / (large - small);
}

/** Peak memory of a short and of a ten times longer run of the same loop. */
export function peakMegabytes(scratch: string): number[] {
  return [3e6, 3e7].map((steps) =>
    peakBytes(`DEF f(x) = 3.7 * x * (1 - x)\nLET x = .3\nFOR i = 1 TO ${steps}\nLET x = f(x)\nNEXT i`, scratch) / 2 ** 20);
}
