// Builds, lints, type-checks and runs every *.test.ts. `npm test -- FILE...` builds and runs just those.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { bundle } from './bundle';
import { findBrowser } from './editor/browser';
import { cache, root } from './paths';

const { values, positionals: files } = parseArgs({ options: { 'no-skip': { type: 'boolean' } }, allowPositionals: true });
const editorTests = 'test/editor/**';
const totals = { passed: 0, failed: 0, skipped: 0 };

function run(title: string, script: string, args: string[]): boolean {
  console.log(`${title}...`);
  const { status } = spawnSync(process.execPath, [path.join(root, 'node_modules', script), ...args], {
    cwd: root,
    stdio: 'inherit',
  });
  return status === 0;
}

function runMocha(): void {
  const results = path.join(cache, 'test-results.json');
  const ignored = ['**/node_modules/**'];
  if (files.length === 0 && !findBrowser()) {
    console.log('Skipping the real-editor test: there is no Chrome or Chromium on the PATH.');
    ignored.push(editorTests);
    totals.skipped++;
  }
  rmSync(results, { force: true });
  const succeeded = run('Testing', 'mocha/bin/mocha.js', [
    ...(files.length > 0 ? files : ['**/*.test.ts']),
    ...ignored.flatMap((pattern) => ['--ignore', pattern]),
    '--forbid-only', '--exit', '--reporter', path.join(__dirname, 'test-reporter.ts'), '--reporter-option', `output=${results}`,
  ]);
  const { passes = 0, failures = 0, pending = 0 } = existsSync(results) ? JSON.parse(readFileSync(results, 'utf8')) : {};
  totals.passed += passes;
  totals.failed += succeeded ? failures : Math.max(1, failures);
  totals.skipped += pending;
}

async function test(): Promise<void> {
  console.log('Building...');
  await bundle();
  if (files.length === 0) {
    if (!run('Linting', 'eslint/bin/eslint.js', ['.'])) totals.failed++;
    if (!run('Type-checking', 'typescript/bin/tsc', [])) totals.failed++;
  }
  runMocha();
}

void test().catch((error: Error) => {
  console.error(error.message);
  totals.failed++;
}).then(() => {
  if (totals.skipped > 0) console.log(`${totals.skipped} skipped${values['no-skip'] ? ', which counts as failing here' : ''}.`);
  if (values['no-skip']) totals.failed += totals.skipped;
  console.log(`${totals.passed} passed, ${totals.failed} failed`);
  process.exitCode = totals.failed > 0 ? 1 : 0;
});
