import assert from 'node:assert/strict';
import { runs } from '../../../test/numbers/arbitraries';
import type { ElementaryName } from '../elementary/definitions';
import { RandomSequence } from '../random';
import { commonFunctions } from './common-functions';
import { nearestValue } from './elementary';

describe('the common NATIVE functions', () => {
  for (const [name, create] of Object.entries(commonFunctions)) {
    it(`${name} rounds as the bounded estimate does, but for the odd near tie`, () => {
      const { seed, numRuns } = runs(20_000);
      const random = new RandomSequence({ seed });
      const careful = (x: number): number => nearestValue(name as ElementaryName, false, x, 0);
      const quick = create(careful);
      let differences = 0;
      for (let run = 0; run < numRuns; run++) {
        const size = random.fraction52() * 2 ** ((run % 19) - 9);
        const x = name === 'LOG' ? (run % 2 === 0 ? size : 1 + size) : run % 2 === 0 ? size : -size;
        if (quick(x) === careful(x)) continue;
        assert.ok(Math.abs(quick(x) / careful(x) - 1) < 2.3e-16, `${name}(${x})`);
        differences++;
      }
      assert.ok(differences <= numRuns / 10_000, `${differences} differences`);
    });
  }
});
