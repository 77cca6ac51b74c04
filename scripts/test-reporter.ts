import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type MochaOptions, reporters, type Runner } from 'mocha';

/** Mocha's dots, and the counts in a file for scripts/test.ts. */
module.exports = class extends reporters.Dot {
  constructor(runner: Runner, options: MochaOptions) {
    super(runner, options);
    runner.once('end', () => {
      const { output } = options.reporterOptions;
      mkdirSync(path.dirname(output), { recursive: true });
      writeFileSync(output, JSON.stringify(runner.stats));
    });
  }
};
