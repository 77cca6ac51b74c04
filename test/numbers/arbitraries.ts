// Values and expressions aimed at the places where an estimate could go wrong.
import fc from 'fast-check';

/** `NUMBERS_SCALE=200 npx mocha ...` makes every property that many times longer. */
export function runs(count: number): { seed: number; numRuns: number } {
  return { seed: Number(process.env.NUMBERS_SEED ?? 20260101), numRuns: count * Number(process.env.NUMBERS_SCALE ?? 1) };
}

const unbiased = (min: number, max: number): fc.Arbitrary<number> => fc.noBias(fc.integer({ min, max }));

export const anyDigits = (count: number): fc.Arbitrary<string> =>
  fc.array(unbiased(0, 99999), { minLength: Math.ceil(count / 5), maxLength: Math.ceil(count / 5) })
    .map((groups) => groups.map((group) => String(group).padStart(5, '0')).join('').slice(0, count));

const coefficient = fc.oneof(
  { weight: 4, arbitrary: anyDigits(15) },
  { weight: 3, arbitrary: unbiased(1, 9).chain(anyDigits) },
  { weight: 2, arbitrary: fc.constantFrom('1', '2', '5', '25', '125', '3', '4', '8', '15', '9', '6') },
  fc.constantFrom('999999999999999', '100000000000001', '999999999999995', '333333333333333', '500000000000001', '499999999999999'),
);

const exponent = fc.oneof(
  { weight: 12, arbitrary: unbiased(-2, 3) },
  { weight: 4, arbitrary: unbiased(-20, 20) },
  fc.constantFrom(9, 10, 14, 15, 16, 18, 19, -8, -9),
  fc.constantFrom(99, 98, 50, 49, -49, -50, -97, -98, -60),
);

/** An unsigned constant of up to 15 digits, within DECIMAL's range. */
const magnitudeText = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(coefficient, exponent).map(([digits, power]) => `.${digits}E${power}`) },
  { weight: 3, arbitrary: unbiased(0, 12).map(String) },
  unbiased(1, 15).chain(anyDigits),
  fc.constantFrom('999999999999999', '1E15', '9007199254740990', '94906267', '90', '180', '30', '4294967296', '2147483648'),
);

export const signedText = fc.tuple(fc.constantFrom('', '', '-'), magnitudeText).map((parts) => parts.join(''));

const leaf = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom('a', 'b', 'c', 'd') },
  { weight: 4, arbitrary: fc.constantFrom('1', '2', '3', '.5', '10', '.1', '3.7', '100', '7', '0', 'PI', '1.5') },
  magnitudeText,
  anyDigits(24).map((digits) => `1.${digits}`),
);

/** Expression texts that use the given templates, in which `x` and `y` stand for smaller expressions. */
export function expressionText(templates: readonly string[], depth = 3): fc.Arbitrary<string> {
  if (depth === 0) return leaf;
  const smaller = fc.oneof(leaf, { weight: 2, arbitrary: expressionText(templates, depth - 1) });
  return fc.tuple(fc.noBias(fc.constantFrom(...templates)), smaller, smaller)
    .map(([template, x, y]) => `(${template.replace(/[xy]/g, (name) => (name === 'x' ? x : y))})`);
}

export const fourOperations = [
  'x+y', 'x-y', 'x*y', 'x/y', 'x+y', 'x-y', 'x*y', '-x', 'x^2', 'x*.5', '(x+y)/2', 'x/y*y', 'x+y-x', 'F(x)',
];

export const roundingFunctions = [
  'INT(x)', 'INT(x/y)', 'CEIL(x)', 'IP(x)', 'FP(x)', 'ABS(x)', 'SGN(x)', 'MAX(x,y)', 'MIN(x,y)',
  'ROUND(x)', 'ROUND(x,2)', 'ROUND(x,-1)', 'TRUNCATE(x,3)', 'MOD(x,y)', 'MOD(x,4)', 'MOD(x*y,c)', 'MOD(x*y+d,c)', 'REMAINDER(x,y)',
  'BITAND(x,y)', 'BITXOR(x,y)', 'BITOR(x,y)', 'BITNOT(x)',
];

export const elementaryFunctions = [
  'SQR(ABS(x))', 'SQR(x)', 'EXP(x)', 'LOG(ABS(x))', 'SIN(x)', 'COS(x)', 'TAN(x)', 'ATN(x)', 'ASIN(x)', 'ACOS(x)',
  'ANGLE(x,y)', 'LOG10(x)', 'SINH(x)', 'TANH(x)', 'COT(x)', 'DEG(x)',
  'x^y', 'x^3', 'ABS(x)^.3', 'x^(-2)', '(-1)^x', 'x*RND', '2*RND-1',
];
