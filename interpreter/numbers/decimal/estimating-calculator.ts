import type { Row, Stride } from '../arithmetic';
import { productError, sumError } from '../double-double';
import { Ball } from '../elementary/ball';
import { DecimalCalculator } from './calculator';
import { Deferred, type Wide } from './deferred';
import { estimateOf } from './even17';
import { PackedRow } from './packed-row';
import { residue, roundForStoring } from './stored';
import { representationError, truncationAt } from './truncation';

/** Puts an estimate of any value in a ball. */
export function loadEstimate(value: Wide, into: Ball): void {
  if (typeof value === 'number') {
    into.high = value;
    into.low = residue(value);
    into.error = value === (value | 0) ? 0 : Math.abs(value) * 1e-30;
  } else if (value instanceof Deferred) {
    into.high = value.high;
    into.low = value.low;
    into.error = value.error;
  } else if (estimateOf(value, into).error !== 0) {
    into.error = Math.abs(into.high) * representationError;
  }
}

const first = new Ball();
const second = new Ball();

/** DECIMAL for the library: the same results, from estimates wherever they can decide. */
export class EstimatingCalculator extends DecimalCalculator {
  override compare(left: Wide, right: Wide): number {
    if (typeof left === 'number' && typeof right === 'number') return left - right;
    loadEstimate(left, first);
    loadEstimate(right, second);
    first.add(-second.high, -second.low, second.error);
    return Math.abs(first.high) > 2 * first.error ? first.high : super.compare(left, right);
  }

  override inRange(value: Wide, overflowCode: number): Wide {
    const plainly = value instanceof Deferred && Math.abs(value.high) > 1e-98 + value.error && Math.abs(value.high) < 1e97;
    return plainly ? value : super.inRange(value, overflowCode);
  }

  createRow(width: number): Row<Wide> {
    return new PackedRow(this, width);
  }

  override innerProduct(left: Stride<number>, right: Stride<number>, count: number, overflowCode: number): number {
    const { data: a, step: aStep } = left;
    const { data: b, step: bStep } = right;
    let high = 0;
    let low = 0;
    let size = 0;
    let whole = true;
    for (let index = 0, i = left.start, j = right.start; index < count; index++, i += aStep, j += bStep) {
      const x = a[i];
      const y = b[j];
      const product = x * y;
      const sum = high + product;
      if (!(whole &&= x === (x | 0) && y === (y | 0) && Math.abs(sum) < 1e15)) {
        low += sumError(high, product, sum) + productError(x, y, product) + (residue(x) * y + x * residue(y));
      }
      const larger = Math.abs(sum) + Math.abs(product);
      if (larger > size) size = larger;
      high = sum;
    }
    if (whole) return high;
    const stored = roundForStoring(high, low, count * (2 * truncationAt(size) + count * size * 1e-30));
    return Number.isNaN(stored) ? super.innerProduct(left, right, count, overflowCode) : stored;
  }
}
