import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { outputOf } from '../test/run-basic';

const folder = path.join(__dirname, '../test-fixtures/programs');

// Each program prints the .out file beside it, given the .in file if there is one.
describe('the fixture programs', () => {
  const names = readdirSync(folder);
  const read = (name: string) => (names.includes(name) ? readFileSync(path.join(folder, name), 'utf8') : undefined);
  for (const name of names.filter((each) => each.endsWith('.bas'))) {
    it(name, async () => {
      const output = await outputOf(read(name)!, { input: read(name.replace(/bas$/, 'in')) });
      assert.equal(output.replace(/ +$/gm, ''), read(name.replace(/bas$/, 'out')));
    });
  }
});
