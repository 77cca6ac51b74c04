import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { analyzeBasic } from './run-basic';

const root = path.join(__dirname, '..');
const shared = path.join(root, '../shared');

/** The programs that are known to fail, and why. */
const exemptions: Record<string, Record<string, string>> = {
  nbs: {},
  decimal: {},
  fbcs: {
    'FIL-0130': 'enhanced files', 'FIL-0215': 'enhanced files',
    'FIX-0019': 'fixed decimal', 'FIX-0044': 'fixed decimal', 'FIX-0174': 'fixed decimal', 'NUM-0112': 'fixed decimal',
  },
};

describe('the public suites', function () {
  this.timeout(600_000);

  beforeEach(function () {
    if (!existsSync(path.join(shared, 'suites'))) this.skip();
  });

  for (const [suite, exempt] of Object.entries(exemptions)) {
    it(`pass ${suite}`, () => {
      const { stdout } = spawnSync(process.execPath, [path.join(shared, 'tools/conformance'), suite], { cwd: root, encoding: 'utf8' });
      const [, passed, total] = /(\d+) of (\d+)\n$/.exec(stdout) ?? assert.fail(stdout);
      const failed = [...stdout.matchAll(/^([\w-]+): (?!\d+ of)/gm)].map(([, name]) => name);
      assert.deepEqual(failed, Object.keys(exempt), stdout);
      assert.ok(Number(passed) > 0 && Number(total) - Number(passed) === failed.length, stdout);
    });
  }

  it('get few warnings on the programs that are valid', async () => {
    const warned = [];
    let valid = 0;
    for (const [suite, dialect] of [['nbs', 'minimal'], ['fbcs', 'jis'], ['decimal', 'decimal']] as const) {
      const folder = path.join(shared, 'suites', suite);
      for (const name of readdirSync(folder).filter((file) => file.endsWith('.BAS'))) {
        const { diagnostics } = await analyzeBasic(readFileSync(path.join(folder, name), 'utf8'), { dialect });
        if (diagnostics.some(({ severity }) => severity === 'error')) continue;
        valid++;
        if (diagnostics.some(({ severity }) => severity === 'warning')) warned.push(name);
      }
    }
    // These suites test faults on purpose, so some warnings are right.
    assert.ok(warned.length < valid / 6, warned.join(' '));
  });
});
