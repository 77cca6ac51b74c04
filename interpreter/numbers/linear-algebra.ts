import type { Calculator, Stride } from './arithmetic';

/** The sum of products, from left to right, with the arithmetic's own operations. */
export function sumOfProducts<Stored extends Wide, Wide>(
  numbers: Calculator<Stored, Wide>, left: Stride<Stored>, right: Stride<Stored>, count: number,
): Wide | number {
  let sum: Wide | number = 0;
  for (let index = 0; index < count; index++) {
    sum = numbers.add(sum, numbers.multiply(left.data[left.start + index * left.step], right.data[right.start + index * right.step]));
  }
  return sum;
}
