import assert from 'node:assert/strict';
import fc from 'fast-check';
import { runs } from '../../test/numbers/arbitraries';
import { allocateDoubles } from './double-storage';

describe('storage for doubles', () => {
  it('starts at zero, and no two arrays overlap', () => {
    fc.assert(fc.property(fc.array(fc.nat(300), { minLength: 30 }), (lengths) => {
      const arrays = lengths.map((length, index) => {
        const array = allocateDoubles(length);
        assert.deepEqual([...array], new Array(length).fill(0));
        return array.fill(index + 1);
      });
      arrays.forEach((array, index) => assert.ok(array.every((value) => value === index + 1)));
    }), runs(20));
  });
});
