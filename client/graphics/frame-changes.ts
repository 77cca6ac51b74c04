/**
 * The difference between two frames, as pairs of a count and a pixel. A pixel of 0 leaves that many as they were; a real
 * one is opaque, so it is never 0. The panel may be at the other end of a network.
 */
export function encodeChanges(before: Int32Array, after: Int32Array): Int32Array {
  let pairs = new Int32Array(1024);
  let length = 0;
  for (let index = 0; index < after.length;) {
    const start = index;
    const pixel = after[index] === before[index] ? 0 : after[index];
    if (pixel === 0) do index++; while (index < after.length && after[index] === before[index]);
    else do index++; while (index < after.length && after[index] === pixel);
    if (length === pairs.length) {
      const longer = new Int32Array(length * 4);
      longer.set(pairs);
      pairs = longer;
    }
    pairs[length++] = index - start;
    pairs[length++] = pixel;
  }
  return pairs.slice(0, length);
}

export function applyChanges(pixels: Int32Array, changes: Int32Array): void {
  for (let pair = 0, index = 0; pair < changes.length; index += changes[pair], pair += 2) {
    if (changes[pair + 1] !== 0) pixels.fill(changes[pair + 1], index, index + changes[pair]);
  }
}
