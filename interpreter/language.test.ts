import assert from 'node:assert/strict';
import { outputOf } from '../test/run-basic';
import { fixtures } from '../test/sample-programs';

describe('the fixture programs', () => {
  for (const { name, code, input, output } of fixtures) {
    it(name, async () => assert.equal((await outputOf(code, { input })).replace(/ +$/gm, ''), output));
  }
});
