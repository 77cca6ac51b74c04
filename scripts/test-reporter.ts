import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type MochaOptions, reporters, type Runner } from 'mocha';

/** Mocha's dots, the names of what it skipped, and the counts in a file for scripts/test.ts. */
module.exports = class extends reporters.Dot {
  constructor(runner: Runner, options: MochaOptions) {
    super(runner, options);
    const skipped: string[] = [];
    runner.on('pending', (test) => skipped.push(test.fullTitle()));
    runner.once('end', () => {
      for (const title of skipped) console.log(`Skipped, as this machine lacks what it needs: ${title}`);
      const { output } = options.reporterOptions;
      mkdirSync(path.dirname(output), { recursive: true });
      writeFileSync(output, JSON.stringify(runner.stats));
    });
  }
};
