// Every function from numbers to a number, written once over the primitives of `Calculator`.
import { arithmeticMessages } from '../../language/messages/arithmetic';
import type { Text } from '../../language/messages/text';
import { raise } from '../runtime/exception';
import type { Calculator, MathFunction } from './arithmetic';
import { bitLength, gcd, squareRoot } from './big-integers';
import type { ElementaryName } from './elementary/definitions';
import { describeCall } from './faults';

type Wide = unknown;

/** One function, as a unit with some arithmetic and angle unit sees it. */
interface Call {
  readonly numbers: Calculator;
  readonly degrees: boolean;
  readonly name: string;
}

type Definition = (call: Call, x: Wide, y: Wide) => Wide;

function reject({ numbers, name }: Call, code: number, message: (call: string) => Text, x: Wide, y?: Wide): never {
  raise(code, message(describeCall(numbers, name, x, y)));
}

function isNegative(numbers: Calculator, x: Wide): boolean {
  return numbers.compare(x, 0) < 0;
}

function isWhole(numbers: Calculator, x: Wide): boolean {
  return numbers.equals(numbers.floor(x), x);
}

function absolute(numbers: Calculator, x: Wide): Wide {
  return isNegative(numbers, x) ? numbers.negate(x) : x;
}

function floor(numbers: Calculator, x: Wide): Wide {
  return numbers.floor(x);
}

function ceiling(numbers: Calculator, x: Wide): Wide {
  return numbers.negate(numbers.floor(numbers.negate(x)));
}

function integerPart(numbers: Calculator, x: Wide): Wide {
  return isNegative(numbers, x) ? ceiling(numbers, x) : numbers.floor(x);
}

export function halfUp(numbers: Calculator, x: Wide): Wide {
  return numbers.floor(numbers.add(x, numbers.divide(1, 2)));
}

/** More places than any value of a decimal arithmetic has. */
const placesLimit = 100_000;

function toPlaces(numbers: Calculator, x: Wide, places: Wide, toWhole: typeof floor): Wide {
  const count = Math.max(-placesLimit, Math.min(placesLimit, numbers.toReal(numbers.nearest(places))));
  const scale = numbers.powerOfTen(count);
  return numbers.divide(toWhole(numbers, numbers.multiply(x, scale)), scale);
}

function remainder(call: Call, x: Wide, y: Wide, toWhole: typeof floor): Wide {
  const { numbers } = call;
  if (numbers.isZero(y)) reject(call, 3006, arithmeticMessages.needsDivisor, x, y);
  const quotient = toWhole === floor && numbers.floorOfQuotient ? numbers.floorOfQuotient(x, y) : toWhole(numbers, numbers.divide(x, y));
  return numbers.subtract(x, numbers.multiply(y, quotient));
}

const elementary: Definition = ({ numbers, degrees, name }, x, y) => numbers.elementary(name as ElementaryName, degrees, x, y);

const logarithm: Definition = (call, x) =>
  call.numbers.compare(x, 0) > 0 ? elementary(call, x, undefined) : reject(call, 3004, arithmeticMessages.needsPositive, x);

const inverseOfSine: Definition = (call, x) =>
  call.numbers.compare(absolute(call.numbers, x), 1) <= 0
    ? elementary(call, x, undefined)
    : reject(call, 3007, arithmeticMessages.needsUnitRange, x);

/** n(n-1)...(n-r+1), and that over r! if `unordered`. */
function selections(numbers: Calculator, n: Wide, r: Wide, unordered: boolean): Wide {
  let product: Wide = 1;
  for (let taken = 0, count = numbers.toReal(r); taken < count && !numbers.isZero(product); taken++) {
    product = numbers.multiply(product, numbers.subtract(n, taken));
    product = numbers.inRange(unordered ? numbers.divide(product, taken + 1) : product, 1003);
  }
  return product;
}

function permutations(call: Call, n: Wide, r: Wide | undefined): Wide {
  const { numbers } = call;
  const count = r ?? n;
  if (!isWhole(numbers, count)) reject(call, 4000, arithmeticMessages.needsCount, n, r);
  if (isNegative(numbers, count)) reject(call, numbers.negativeCountCode, arithmeticMessages.needsCount, n, r);
  return isCount(numbers, n) && numbers.compare(count, n) > 0 ? 0 : selections(numbers, n, count, false);
}

function isCount(numbers: Calculator, x: Wide): boolean {
  return isWhole(numbers, x) && !isNegative(numbers, x);
}

function combinations(call: Call, n: Wide, r: Wide): Wide {
  const { numbers } = call;
  if (!isWhole(numbers, r)) reject(call, 4000, arithmeticMessages.needsCount, n, r);
  const others = numbers.subtract(n, r);
  const count = isCount(numbers, n) && numbers.compare(others, r) < 0 ? others : r;
  return isNegative(numbers, count) ? 0 : selections(numbers, n, count, true);
}

function bitwise(call: Call, x: Wide, y: Wide, operation: (a: bigint, b: bigint) => bigint): Wide {
  const { numbers } = call;
  const [a, b] = [x, y ?? 0].map((operand) => {
    if (Math.abs(numbers.toReal(operand)) > 2 ** 64) reject(call, 1003, arithmeticMessages.needs64Bits, x, y);
    return numbers.toBigInt(numbers.nearest(operand));
  });
  return numbers.fromBigInt(BigInt.asIntN(64, operation(a, b)));
}

function greatestCommonDivisor(call: Call, x: Wide, y: Wide): Wide {
  const { numbers } = call;
  if (!isWhole(numbers, x) || !isWhole(numbers, y)) reject(call, 4000, arithmeticMessages.needsWhole, x, y);
  if (numbers.isZero(x) && numbers.isZero(y)) reject(call, 3006, arithmeticMessages.needsDivisor, x, y);
  return numbers.fromBigInt(gcd(numbers.toBigInt(x), numbers.toBigInt(y)));
}

function floorOfLog2(call: Call, x: Wide): Wide {
  const { numbers } = call;
  if (numbers.compare(x, 0) <= 0) reject(call, 3004, arithmeticMessages.needsPositive, x);
  if (numbers.compare(x, 1) >= 0) return bitLength(numbers.toBigInt(numbers.floor(x))) - 1;
  return -bitLength(numbers.toBigInt(ceiling(numbers, numbers.divide(1, x))) - 1n);
}

const definitions: Readonly<Record<string, Definition>> = {
  PI: ({ numbers }) => numbers.pi(),
  MAXNUM: ({ numbers }) => numbers.maxnum,
  EPS: ({ numbers }, x) => numbers.epsilon(x),

  ABS: ({ numbers }, x) => absolute(numbers, x),
  SGN: ({ numbers }, x) => Math.sign(numbers.compare(x, 0)),
  MAX: ({ numbers }, x, y) => (numbers.compare(x, y) >= 0 ? x : y),
  MIN: ({ numbers }, x, y) => (numbers.compare(x, y) <= 0 ? x : y),
  INT: ({ numbers }, x) => numbers.floor(x),
  CEIL: ({ numbers }, x) => ceiling(numbers, x),
  IP: ({ numbers }, x) => integerPart(numbers, x),
  FP: ({ numbers }, x) => numbers.subtract(x, integerPart(numbers, x)),
  ROUND: ({ numbers }, x, places) => (places === undefined ? numbers.nearest(x) : toPlaces(numbers, x, places, halfUp)),
  TRUNCATE: ({ numbers }, x, places) => toPlaces(numbers, x, places, integerPart),
  MOD: (call, x, y) => remainder(call, x, y, floor),
  REMAINDER: (call, x, y) => remainder(call, x, y, integerPart),

  SQR: (call, x) =>
    (isNegative(call.numbers, x) ? reject(call, 3005, arithmeticMessages.needsNonNegative, x) : elementary(call, x, undefined)),
  EXP: elementary,
  LOG: logarithm,
  LOG2: logarithm,
  LOG10: logarithm,
  SIN: elementary,
  COS: elementary,
  TAN: elementary,
  COT: elementary,
  SEC: elementary,
  CSC: elementary,
  ATN: elementary,
  ASIN: inverseOfSine,
  ACOS: inverseOfSine,
  ANGLE: (call, x, y) =>
    call.numbers.isZero(x) && call.numbers.isZero(y)
      ? reject(call, 3008, arithmeticMessages.noDirection, x, y)
      : elementary(call, x, y),
  SINH: elementary,
  COSH: elementary,
  TANH: elementary,
  DEG: elementary,
  RAD: elementary,

  FACT: permutations,
  PERM: permutations,
  COMB: combinations,
  BITAND: (call, x, y) => bitwise(call, x, y, (a, b) => a & b),
  BITOR: (call, x, y) => bitwise(call, x, y, (a, b) => a | b),
  BITXOR: (call, x, y) => bitwise(call, x, y, (a, b) => a ^ b),
  BITNOT: (call, x) => bitwise(call, x, undefined, (a) => ~a),

  GCD: greatestCommonDivisor,
  INTLOG2: floorOfLog2,
  INTSQR: (call, x) =>
    isNegative(call.numbers, x)
      ? reject(call, 3005, arithmeticMessages.needsNonNegative, x)
      : call.numbers.fromBigInt(squareRoot(call.numbers.toBigInt(call.numbers.floor(x)))),
};

/** A function of the catalogue, other than RND. Those that look inside a value, such as RE and NUMER, come from `specialize`. */
export function mathFunction<Value>(numbers: Calculator<unknown, Value>, name: string, degrees: boolean): MathFunction<Value> {
  const call = { numbers: numbers as Calculator, degrees, name };
  const definition = definitions[name];
  return numbers.specialize(name, degrees, (x, y) => numbers.inRange(definition(call, x, y) as Value, 1003));
}
