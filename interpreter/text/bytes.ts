import { bytesOf, stringOfBytes } from '../../language/source/raw-bytes';
import { admit } from './characters';

// The string operations of a unit under OPTION CHARACTER BYTE.

let last: { readonly text: string; readonly bytes: Uint8Array } = { text: '', bytes: new Uint8Array(0) };

/** A loop over the bytes of a long text encodes it once. */
function encoded(text: string): Uint8Array {
  if (text.length < 32) return bytesOf(text);
  if (last.text !== text) last = { text, bytes: bytesOf(text) };
  return last.bytes;
}

export function byteLength(text: string): number {
  return encoded(text).length;
}

export function byteSubstring(text: string, from: number, to: number): string {
  return from > to || to < 1 ? '' : admit(stringOfBytes(encoded(text).subarray(Math.max(from - 1, 0), to)));
}

export function byteSplice(insert: string, text: string, from: number, to: number): string {
  return joinBytes(joinBytes(byteSubstring(text, 1, from - 1), insert), byteSubstring(text, Math.max(from, to + 1), Infinity));
}

/** Raw bytes that meet may together be a character. */
export function joinBytes(left: string, right: string): string {
  if (!/^[\uDC80-\uDCBF]/.test(right) || !/[\uDC80-\uDCFF]$/.test(left.slice(-1))) return left + right;
  const [tail] = /(?:(?<![\uD800-\uDBFF])[\uDC80-\uDCFF])*$/.exec(left.slice(-4)) as RegExpExecArray;
  const [head] = /^[\uDC80-\uDCBF]{1,3}/.exec(right) as RegExpExecArray;
  const kept = tail.slice(-3);
  return left.slice(0, left.length - kept.length) + admit(stringOfBytes(bytesOf(kept + head))) + right.slice(head.length);
}

export function bytePosition(text: string, part: string, from: number): number {
  const [bytes, wanted] = [encoded(text), bytesOf(part)];
  for (let start = Math.max(from - 1, 0); start < bytes.length && start + wanted.length <= bytes.length; start++) {
    if (wanted.every((byte, index) => bytes[start + index] === byte)) return start + 1;
  }
  return 0;
}
