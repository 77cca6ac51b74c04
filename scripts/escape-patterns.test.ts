import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { escapePatterns } from './escape-patterns';

describe('escaping the regular expressions of a bundle', () => {
  for (const pattern of [/[\\¥]/, /\\¥/, /[０-９]+/, /^.𠮷/u, /[𠮷野]/u]) {
    it(`keeps the meaning of ${pattern}`, () => {
      const escaped = escapePatterns(`(${pattern})`);
      assert.match(escaped, /^[ -~]+$/);
      for (const text of ['¥', '\\¥', 'a１２', 'a𠮷', '𠮟', '\\u00a5']) assert.equal(runInNewContext(escaped).exec(text)?.[0], pattern.exec(text)?.[0]);
    });
  }
  it('leaves a raw template alone', () => assert.equal(escapePatterns('String.raw`/¥/`'), 'String.raw`/¥/`'));
});
