// Builds, lints, type-checks and runs every *.test.ts. `npm test -- FILE...` builds and runs just those.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { bundle } from './bundle';
import { findBrowser } from './editor/browser';
import { cache, root } from './paths';

const { values, positionals: files } = parseArgs({ options: { 'no-skip': { type: 'boolean' } }, allowPositionals: true });
const editorTests = 'test/editor';
const drivesEditor = (file: string): boolean => path.dirname(path.resolve(root, file)) === path.join(root, editorTests);
const totals = { passed: 0, failed: 0, skipped: 0 };
type Counts = Readonly<typeof totals>;

function run(title: string, script: string, args: string[]): boolean {
  console.log(`${title}...`);
  const { status } = spawnSync(process.execPath, [path.join(root, 'node_modules', script), ...args], {
    cwd: root,
    stdio: 'inherit',
  });
  return status === 0;
}

function runMocha(title: string, selection: readonly string[]): Counts {
  const results = path.join(cache, 'test-results.json');
  rmSync(results, { force: true });
  const succeeded = run(title, 'mocha/bin/mocha.js', [
    ...selection, '--ignore', '**/node_modules/**',
    '--forbid-only', '--exit', '--reporter', path.join(__dirname, 'test-reporter.ts'), '--reporter-option', `output=${results}`,
  ]);
  const { passes = 0, failures = 0, pending = 0 } = existsSync(results) ? JSON.parse(readFileSync(results, 'utf8')) : {};
  return { passed: passes, failed: succeeded ? failures : Math.max(1, failures), skipped: pending };
}

function count({ passed, failed, skipped }: Counts): void {
  totals.passed += passed;
  totals.failed += failed;
  totals.skipped += skipped;
}

/** VS Code drops a key now and then, and each step of a file builds on the last. So a file that fails starts over, once. */
function testRealEditor(chosen: readonly string[]): void {
  if (chosen.length === 0) return;
  if (!findBrowser()) {
    console.log('Skipping the real-editor tests: there is no Chrome or Chromium on the PATH.');
    return count({ passed: 0, failed: 0, skipped: 1 });
  }
  for (const file of chosen) {
    const counts = runMocha(`Testing ${file}`, [file]);
    count(counts.failed > 0 ? runMocha(`Testing ${file} a second time, in a new editor`, [file]) : counts);
  }
}

async function test(): Promise<void> {
  console.log('Building...');
  await bundle();
  if (files.length > 0) {
    const others = files.filter((file) => !drivesEditor(file));
    if (others.length > 0) count(runMocha('Testing', others));
    return testRealEditor(files.filter(drivesEditor));
  }
  if (!run('Linting', 'eslint/bin/eslint.js', ['.'])) totals.failed++;
  if (!run('Type-checking', 'typescript/bin/tsc', [])) totals.failed++;
  count(runMocha('Testing', ['**/*.test.ts', '--ignore', `${editorTests}/**`]));
  testRealEditor(readdirSync(path.join(root, editorTests)).filter((name) => name.endsWith('.test.ts')).map((name) => `${editorTests}/${name}`));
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
