import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { analyzeBasic } from './run-basic';

const root = path.join(__dirname, '..');
const shared = path.join(root, '../shared');

describe('the public suites', function () {
  this.timeout(600_000);

  beforeEach(function () {
    if (!existsSync(path.join(shared, 'suites'))) this.skip();
  });

  for (const suite of ['nbs', 'decimal', 'fbcs']) {
    it(`pass ${suite}`, () => {
      const { stdout } = spawnSync(process.execPath, [path.join(shared, 'tools/conformance'), suite], { cwd: root, encoding: 'utf8' });
      assert.match(stdout, /\b([1-9]\d*) of \1\n$/);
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
