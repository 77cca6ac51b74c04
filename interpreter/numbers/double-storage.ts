/** V8 keeps up to this many doubles in the array object. A longer array has a buffer, which takes a microsecond to make. */
const inlineLength = 8;
const pooledLength = 256;
/** Small, since one living array keeps its whole pool alive. */
const poolBytes = 16_384;

let pool = new ArrayBuffer(0);
let used = 0;

/** Zeros. Short arrays share a buffer, for the sake of local arrays and of MAT statements on small matrices. */
export function allocateDoubles(length: number): Float64Array {
  if (length <= inlineLength || length > pooledLength) return new Float64Array(length);
  const bytes = length * Float64Array.BYTES_PER_ELEMENT;
  if (used + bytes > pool.byteLength) {
    pool = new ArrayBuffer(poolBytes);
    used = 0;
  }
  used += bytes;
  return new Float64Array(pool, used - bytes, length);
}
