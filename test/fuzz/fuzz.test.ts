import assert from 'node:assert/strict';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { runs } from '../sample-programs';

/** A case takes milliseconds. The limit is only there to turn a hang into a message. */
const patience = 120_000;

describe('the fuzzer', () => {
  const numRuns = runs(1000);

  it(`takes ${numRuns} mutated programs through the parser, checker, formatter and compiler`, async function () {
    this.timeout(0);
    const workerData = { seed: Number(process.env.PROPERTY_SEED ?? 3003), numRuns };
    const worker = new Worker(path.join(__dirname, 'worker.ts'), { workerData, execArgv: ['--require', 'tsx/cjs'] });
    let current: unknown;
    let watchdog: NodeJS.Timeout | undefined;
    const compiled = await new Promise<number>((resolve, reject) => {
      watchdog = setTimeout(() => reject(new Error(`This case hangs: ${JSON.stringify(current)}`)), patience);
      worker.on('error', reject).on('message', (message) => {
        current = message.trying;
        watchdog?.refresh();
        if ('compiled' in message) resolve(message.compiled);
      });
    }).finally(() => {
      clearTimeout(watchdog);
      return worker.terminate();
    });
    if (process.env.PROPERTY_RUNS) console.log(`${compiled} of ${numRuns} had no error and were compiled`);
    assert.ok(compiled > numRuns / 10, `just ${compiled} reached the compiler`);
  });
});
