/** The number of bits in the magnitude. */
export function bitLength(value: bigint): number {
  if (value === 0n) return 0;
  const hex = absolute(value).toString(16);
  return hex.length * 4 - (Math.clz32(parseInt(hex[0], 16)) - 28);
}

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function floorDivide(dividend: bigint, positiveDivisor: bigint): bigint {
  return (dividend < 0n ? dividend - positiveDivisor + 1n : dividend) / positiveDivisor;
}

const powersOfTen = new Map<number, bigint>();
const largestRememberedPower = 4096;

export function bigPowerOfTen(exponent: number): bigint {
  let power = powersOfTen.get(exponent);
  if (power === undefined) {
    power = 10n ** BigInt(exponent);
    if (exponent <= largestRememberedPower) powersOfTen.set(exponent, power);
  }
  return power;
}

/** The floor of the square root. */
export function squareRoot(value: bigint): bigint {
  const root = nearSquareRoot(value, bitLength(value));
  return root * root > value ? root - 1n : root;
}

/** The floor of the root, or one more. Each Newton step doubles the precision, so only the last has full size. */
function nearSquareRoot(value: bigint, bits: number): bigint {
  if (bits <= 52) return BigInt(Math.floor(Math.sqrt(Number(value))));
  const shift = (bits >> 2) - 2;
  const guess = nearSquareRoot(value >> BigInt(2 * shift), bits - 2 * shift);
  return ((guess << BigInt(shift)) + (value >> BigInt(shift)) / guess) >> 1n;
}

export function smallGcd(left: number, right: number): number {
  let a = Math.abs(left);
  let b = Math.abs(right);
  while (b !== 0) {
    // V8 calls the C library for `%` on doubles.
    const rest = a - b * Math.floor(a / b);
    a = b;
    b = rest;
  }
  return a;
}

const leadingBits = 50;
const smallLimit = 2n ** 53n;

/** Lehmer's algorithm: runs Euclid's on the leading bits in doubles, and applies many steps to the whole numbers at once. */
export function gcd(left: bigint, right: bigint): bigint {
  let a = absolute(left);
  let b = absolute(right);
  if (a < b) [a, b] = [b, a];
  let bits = 0;
  while (b >= smallLimit) {
    bits = bitLengthBelow(a, bits);
    const shift = BigInt(bits - leadingBits);
    let x = Number(a >> shift);
    let y = Number(b >> shift);
    let [p, q, r, s] = [1, 0, 0, 1];
    while (y + r !== 0 && y + s !== 0) {
      const quotient = Math.floor((x + p) / (y + r));
      if (quotient !== Math.floor((x + q) / (y + s))) break;
      const nextR = p - quotient * r;
      const nextS = q - quotient * s;
      const nextY = x - quotient * y;
      p = r;
      q = s;
      x = y;
      r = nextR;
      s = nextS;
      y = nextY;
    }
    [a, b] = q === 0 ? [b, a % b] : [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
  }
  return b === 0n ? a : BigInt(smallGcd(Number(b), Number(a % b)));
}

/** `bitLength`, cheaply when it is known to be a little below `previous`. */
function bitLengthBelow(value: bigint, previous: number): number {
  const shift = previous - leadingBits;
  const top = shift > 0 ? Number(value >> BigInt(shift)) : 0;
  if (top === 0) return bitLength(value);
  return shift + (top >= 2 ** 32 ? 64 - Math.clz32(top / 2 ** 32) : 32 - Math.clz32(top));
}
