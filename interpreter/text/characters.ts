import { exceptionDetails } from '../../language/messages/exception-details';
import { raise } from '../runtime/exception';

// BASIC counts characters and JavaScript counts UTF-16 units. They agree until a character such as 𠮷 turns up,
// so every text that enters a program passes through `admit`, and until then nothing needs to be counted.
export let countsDiffer = false;

export function hasSurrogates(text: string): boolean {
  return /[\uD800-\uDFFF]/.test(text);
}

export function admit(text: string): string {
  countsDiffer ||= hasSurrogates(text);
  return text;
}

interface Index {
  readonly text: string;
  /** The offset of each character and of the end; absent if each is one unit. */
  readonly offsets: Uint32Array | undefined;
}

const shortText = 32;
const recent: Index[] = [];

/** The last few long texts keep their index, so that a loop over their characters is not quadratic. */
function offsetsOf(text: string): Uint32Array | undefined {
  if (!countsDiffer) return undefined;
  const known = text.length > shortText ? recent.find((index) => index.text === text) : undefined;
  if (known) return known.offsets;
  let offsets: Uint32Array | undefined;
  if (hasSurrogates(text)) {
    offsets = new Uint32Array(text.length + 1);
    let count = 0;
    for (let offset = 0; offset < text.length; offset += (text.codePointAt(offset) as number) > 0xffff ? 2 : 1) offsets[count++] = offset;
    offsets[count] = text.length;
    offsets = offsets.subarray(0, count + 1);
  }
  if (text.length > shortText && recent.unshift({ text, offsets }) > 4) recent.pop();
  return offsets;
}

export function lengthOf(text: string): number {
  return countsDiffer ? (offsetsOf(text)?.length ?? text.length + 1) - 1 : text.length;
}

/** The offset after a number of characters, kept within the text. */
function offsetAfter(text: string, count: number): number {
  const offsets = offsetsOf(text);
  return count <= 0 ? 0 : offsets ? offsets[Math.min(count, offsets.length - 1)] : Math.min(count, text.length);
}

export function substring(text: string, from: number, to: number): string {
  if (from > to) return '';
  if (countsDiffer) return text.slice(offsetAfter(text, from - 1), offsetAfter(text, to));
  return from === to ? text.charAt(from - 1) : text.substring(from - 1, to);
}

/** Puts `insert` in place of a substring. An empty substring lies just before `from`. */
export function splice(insert: string, text: string, from: number, to: number): string {
  const start = offsetAfter(text, from - 1);
  return text.slice(0, start) + insert + text.slice(Math.max(start, offsetAfter(text, to)));
}

/** The first position of `part` from `from` on, or 0. */
export function positionOf(text: string, part: string, from: number): number {
  if (from > lengthOf(text)) return 0;
  const offset = text.indexOf(part, offsetAfter(text, from - 1));
  const offsets = offset > 0 ? offsetsOf(text) : undefined;
  if (!offsets) return offset + 1;
  let position = Math.max(from, 1);
  while (offsets[position - 1] < offset) position++;
  return position;
}

/** Orders by code point: negative, zero or positive. */
export function collate(left: string, right: string): number {
  if (!countsDiffer) return left < right ? -1 : left === right ? 0 : 1;
  let offset = 0;
  while (offset < left.length && left[offset] === right[offset]) offset++;
  return (left.codePointAt(offset) ?? -1) - (right.codePointAt(offset) ?? -1);
}

export function exceeds(text: string, limit: number): boolean {
  return text.length > limit && lengthOf(text) > limit;
}

/** The longest string that can replace `part` of `whole`. */
export function roomFor(part: string, whole: string, limit: number): number {
  return limit - lengthOf(whole) + lengthOf(part);
}

export function withinLimit(text: string, limit: number, name: string): string {
  if (exceeds(text, limit)) raise(1106, exceptionDetails.stringTooLong(name, lengthOf(text), limit));
  return text;
}
