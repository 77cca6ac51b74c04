import { bytesOf, stringOfBytes } from '../../language/source/raw-bytes';
import { admit } from './characters';

// The string operations of a unit under OPTION CHARACTER BYTE.

/** A long text and its bytes. A text that grew from it shares the store. */
interface Encoded {
  readonly text: string;
  readonly byteCount: number;
  readonly store: { bytes: Uint8Array; used: number };
  /** The text, cut before its `openEnd`. Cutting a string that was just joined would copy all of it. */
  readonly parts: readonly [settled: string, open: string];
}

const shortText = 32;
const longAddition = 1024;

/** The last few long texts keep their bytes, so that a loop that reads them or adds to them is not quadratic. */
const recent: Encoded[] = [];

function remember(entry: Encoded): Encoded {
  if (recent.unshift(entry) > 8) recent.pop();
  return entry;
}

function recall(text: string): Encoded | undefined {
  const index = recent.findIndex((entry) => entry.text === text);
  return index > 0 ? remember(recent.splice(index, 1)[0]) : index === 0 ? recent[0] : undefined;
}

function encode(text: string): Encoded {
  const bytes = bytesOf(text);
  return remember({ text, byteCount: bytes.length, store: { bytes, used: bytes.length }, parts: cutAtOpenEnd(text) });
}

function encoded(text: string): Uint8Array {
  if (text.length < shortText) return bytesOf(text);
  const { store, byteCount } = recall(text) ?? encode(text);
  return store.bytes.subarray(0, byteCount);
}

/** The raw bytes at the end, which those that follow may make into a character. */
function openEnd(text: string): string {
  if ((text.charCodeAt(text.length - 1) & 0xff80) !== 0xdc80) return '';
  return (/(?:(?<![\uD800-\uDBFF])[\uDC80-\uDCFF])*$/.exec(text.slice(-4)) as RegExpExecArray)[0].slice(-3);
}

function cutAtOpenEnd(text: string): [settled: string, open: string] {
  const open = openEnd(text);
  return [text.slice(0, text.length - open.length), open];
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
  if (left.length < shortText || right.length > longAddition) return join(left, right);
  const known = recall(left) ?? (left.length > longAddition && continuation.test(right) ? encode(left) : undefined);
  return known ? append(known, right) : join(left, right);
}

const continuation = /^[\uDC80-\uDCBF]{1,3}/;

function join(left: string, right: string): string {
  // Looking into a string may copy it, so the shorter one is asked first.
  if (left.length < right.length ? openEnd(left) === '' : !continuation.test(right)) return left + right;
  const [settled, open] = cutAtOpenEnd(left);
  const head = continuation.exec(right)?.[0] ?? '';
  return settled + admit(stringOfBytes(bytesOf(open + head))) + right.slice(head.length);
}

function append({ parts, store, byteCount }: Encoded, right: string): string {
  const [middle, open] = cutAtOpenEnd(join(parts[1], right));
  const settled = parts[0] + middle;
  const text = settled + open;
  if (store.used > byteCount) return text;
  const added = bytesOf(right);
  store.used += added.length;
  if (store.used > store.bytes.length) {
    const bytes = new Uint8Array(2 * store.used);
    bytes.set(store.bytes);
    store.bytes = bytes;
  }
  store.bytes.set(added, byteCount);
  return remember({ text, byteCount: store.used, store, parts: [settled, open] }).text;
}

export function bytePosition(text: string, part: string, from: number): number {
  const [bytes, wanted] = [encoded(text), bytesOf(part)];
  for (let start = Math.max(from - 1, 0); start < bytes.length && start + wanted.length <= bytes.length; start++) {
    if (wanted.every((byte, index) => bytes[start + index] === byte)) return start + 1;
  }
  return 0;
}
