import { overflow } from '../numbers/faults';

/**
 * The matrix product in NATIVE. Each sum runs from left to right, as an inner product does, but four are formed at once so
 * that no addition waits for the one before.
 */
export function multiplyDoubles(
  left: Float64Array, right: Float64Array, product: Float64Array, inner: number, columns: number, overflowCode: number,
): void {
  for (let start = 0, across = 0; start < product.length; start += columns, across += inner) {
    let column = 0;
    for (; column + 4 <= columns; column += 4) {
      let first = 0, second = 0, third = 0, fourth = 0;
      for (let index = 0, down = column; index < inner; index++, down += columns) {
        const factor = left[across + index];
        first += factor * right[down];
        second += factor * right[down + 1];
        third += factor * right[down + 2];
        fourth += factor * right[down + 3];
      }
      product[start + column] = first;
      product[start + column + 1] = second;
      product[start + column + 2] = third;
      product[start + column + 3] = fourth;
    }
    for (; column < columns; column++) {
      let sum = 0;
      for (let index = 0; index < inner; index++) sum += left[across + index] * right[index * columns + column];
      product[start + column] = sum;
    }
  }
  for (let index = 0; index < product.length; index++) {
    if (!Number.isFinite(product[index])) overflow(overflowCode, product[index] < 0);
  }
}
