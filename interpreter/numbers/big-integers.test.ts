import assert from 'node:assert/strict';
import fc from 'fast-check';
import { runs } from '../../test/numbers/arbitraries';
import { gcd, squareRoot } from './big-integers';

const natural = fc.integer({ min: 1, max: 900 }).chain((bits) => fc.bigInt({ min: 0n, max: 1n << BigInt(bits) }));

describe('big integers', () => {
  it('gcd agrees with Euclid', () => {
    const euclid = (a: bigint, b: bigint): bigint => (b === 0n ? a : euclid(b, a % b));
    fc.assert(fc.property(natural, natural, natural, (a, b, common) => {
      assert.equal(gcd(-a * common, b * common), euclid(a * common, b * common));
    }), runs(500));
  });

  it('squareRoot is the floor, beside perfect squares too', () => {
    fc.assert(fc.property(natural, (root) => {
      assert.equal(squareRoot(root * root), root);
      assert.equal(squareRoot(root * root + 2n * root), root);
    }), runs(500));
  });
});
