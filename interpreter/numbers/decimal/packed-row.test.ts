import assert from 'node:assert/strict';
import fc from 'fast-check';
import { anyDigits, runs } from '../../../test/numbers/arbitraries';
import { parseDigits } from '../digits';
import { fromDigits } from '../limbs/decimal';
import { multiply } from '../limbs/multiplication';
import { add } from '../limbs/addition';
import { exactDecimal } from './calculator';
import { PackedRow } from './packed-row';

const limb = fc.oneof(anyDigits(9), fc.constantFrom('000000000', '999999999', '999999998', '000000001', '500000000'));
const value = fc.tuple(fc.constantFrom('', '-'), fc.array(limb, { minLength: 1, maxLength: 4 }), fc.integer({ min: -1, max: 2 }))
  .map(([sign, limbs, top]) => fromDigits(parseDigits(`${sign}.${limbs.join('')}E${9 * top}`)!, 4));

describe('a packed row', function () {
  this.timeout(0);

  it('eliminates as the limb rules do, also where the product nearly cancels the entry', () => {
    fc.assert(fc.property(value, fc.array(fc.tuple(value, value, fc.boolean()), { maxLength: 6 }), (factor, columns) => {
      fc.pre(factor.sign !== 0);
      const [row, pivot] = [0, 1].map(() => new PackedRow(exactDecimal, columns.length + 1));
      row.set(0, factor);
      const expected = columns.map(([some, other, cancels], index) => {
        const entry = cancels ? add(multiply(factor, other, 3), some, 3) : some;
        row.set(index + 1, entry);
        pivot.set(index + 1, other);
        return exactDecimal.digits(exactDecimal.eliminate(entry, factor, other));
      });
      row.eliminate(pivot, 0, columns.length + 1);
      assert.deepEqual(columns.map((_, index) => exactDecimal.digits(row.at(index + 1))), expected);
    }), runs(3000));
  });
});
