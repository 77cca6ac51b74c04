// How the time of a keyed file grows with its keys.
import { rmSync } from 'node:fs';
import path from 'node:path';
import { fullBasicScript } from './contenders';
import { fastestInTurns, runOnce } from './timing';

const program = path.join(__dirname, 'programs', 'keyed.bas');

/** Starting and exiting count, and are taken off by the caller. */
function milliseconds(keys: number, scratch: string): number {
  const file = path.join(scratch, 'keyed.dat');
  rmSync(file, { force: true });
  const run = runOnce({ command: process.execPath, args: [fullBasicScript, 'run', program, '--', file, String(keys)] }, scratch);
  if (Number(run.lastLine) !== keys) throw new Error(`keyed.bas found ${run.lastLine} of ${keys} records`);
  return run.milliseconds;
}

export async function printKeyedFiles(scratch: string): Promise<void> {
  const [idle, ...totals] = await fastestInTurns([0, 10_000, 100_000].map((keys) => () => milliseconds(keys, scratch)), 3);
  const [few, many] = totals.map((total) => total - idle);
  console.log(`\nKeyed file: ${few.toFixed(0)} ms for 10,000 keys, ${many.toFixed(0)} ms for 100,000: ${(many / few).toFixed(1)} times (target: 15 at most).`);
}
