import assert from 'node:assert/strict';
import { restoreConstants } from './restore-constants';

describe('restoring constants', () => {
  it('changes the top-level variables that are set once', () => {
    assert.equal(restoreConstants('var a = [1];\na[0] = 2; a.b++;\nfunction f() { var c = 1; }'), 'const a = [1];\na[0] = 2; a.b++;\nfunction f() { var c = 1; }');
  });

  for (const change of ['a = 2', 'a ??= 2', 'a++', '--a', '[a] = [2]', '({ b: a } = {})', '({ a } = {})', 'for (a of []);', 'var a = 2', '() => { a += 1; }']) {
    it(`leaves one that meets ${change}`, () => assert.equal(restoreConstants(`var a = 1;\n${change}`), `var a = 1;\n${change}`));
  }
});
