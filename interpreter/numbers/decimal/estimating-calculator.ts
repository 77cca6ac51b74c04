import type { Row, Storage, Stride } from '../arithmetic';
import { productError, sumError } from '../double-double';
import { Ball } from '../elementary/ball';
import { DecimalCalculator } from './calculator';
import { Deferred, type Wide } from './deferred';
import { estimateOf } from './even17';
import { Formula } from './formula';
import { PackedRow } from './packed-row';
import { fromDecimal, residue, roundForStoring } from './stored';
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
const sumFormula = new Formula('["+",0,1]', false);
const productFormula = new Formula('["*",0,1]', false);
/** Beyond this a result may overflow, and a formula would raise the exception of an assignment. */
const safeSize = 1e97;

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

  addAll(left: Storage<number>, right: Storage<number>, sign: 1 | -1, into: Storage<number>, overflowCode: number): void {
    for (let index = 0; index < into.length; index++) {
      const x = left[index];
      const y = sign * right[index];
      const high = x + y;
      if (high === 0 || y === 0 || (x === (x | 0) && y === (y | 0))) {
        into[index] = high + 0;
        continue;
      }
      const size = Math.abs(x) + Math.abs(y);
      const low = sumError(x, y, high) + residue(x) + residue(y);
      const error = size * representationError + truncationAt(Math.abs(high));
      const stored = roundForStoring(high, low, error);
      if (!Number.isNaN(stored)) into[index] = stored;
      else into[index] = size < safeSize ? sumFormula.store(high, low, error, [x, y]) : this.store(this.add(x, y), overflowCode);
    }
  }

  scaleAll(wide: Wide, source: Storage<number>, into: Storage<number>, overflowCode: number): void {
    const exact = this.exact(wide);
    const short = fromDecimal(exact);
    const factor = Math.abs(short) < safeSize && this.equals(short, exact) ? short : exact;
    loadEstimate(factor, first);
    const { high: factorHigh, low: factorLow, error: factorError } = first;
    for (let index = 0; index < into.length; index++) {
      const x = source[index];
      const high = factorHigh * x;
      if (x === 0 || (factorError === 0 && x === (x | 0) && Math.abs(high) < 1e15)) {
        into[index] = x === 0 ? 0 : high + 0;
        continue;
      }
      const size = Math.abs(high);
      const low = productError(factorHigh, x, high) + factorLow * x + factorHigh * residue(x);
      // A product leaves out up to two limb products, each worth one truncation.
      const error = factorError * Math.abs(x) + size * representationError + 2 * truncationAt(size);
      const stored = roundForStoring(high, low, error);
      if (!Number.isNaN(stored)) into[index] = stored;
      else into[index] = size < safeSize ? productFormula.store(high, low, error, [factor, x]) : this.store(this.multiply(factor, x), overflowCode);
    }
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
