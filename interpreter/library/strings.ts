import { exceptionDetails } from '../../language/messages/exception-details';
import { bytesOf, stringOfByte, stringOfBytes } from '../../language/source/raw-bytes';
import { raise } from '../runtime/exception';
import { limits } from '../runtime/limits';
import type { Site } from '../runtime/site';
import { byteLength, bytePosition, byteSubstring } from '../text/bytes';
import { admit, lengthOf, positionOf, substring } from '../text/characters';
import { formatUsing } from '../text/using';
import type { Library } from './implementation';

const mnemonics = new Map<string, number>([
  ...'NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP'
    .split(' ').map((name, code) => [name, code] as const),
  ...[...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter, index) => [`LC${letter}`, 97 + index] as const),
  ['UND', 95], ['GRA', 96], ['LBR', 123], ['VLN', 124], ['RBR', 125], ['TIL', 126], ['DEL', 127],
]);

const inCharacters = { lengthOf, substring, positionOf };
const inBytes = { lengthOf: byteLength, substring: byteSubstring, positionOf: bytePosition };

function unitsOf({ options }: Site): typeof inCharacters {
  return options.characters === 'bytes' ? inBytes : inCharacters;
}

function ordinalOf({ options }: Site, text: string): number {
  const code = text.codePointAt(0) ?? 0;
  if (text.length === 1 && code >= 0xdc80 && code <= 0xdcff) return code - 0xdc00;
  if (text.length === (code > 0xffff ? 2 : 1) && (code < 0x80 || options.characters !== 'bytes')) return code;
  return mnemonics.get(text.toUpperCase()) ?? raise(4003, exceptionDetails.notACharacter(text));
}

function characterOf(site: Site, code: number): string {
  if (site.options.characters === 'bytes') return code >= 0 && code < 256 ? stringOfByte(code) : raise(4002, exceptionDetails.noSuchCharacter(code));
  if (code < 0 || code > site.run.dialect.maxCharacterCode || (code >= 0xd800 && code <= 0xdfff)) raise(4002, exceptionDetails.noSuchCharacter(code));
  return code > 0xffff ? admit(String.fromCodePoint(code)) : String.fromCharCode(code);
}

export function trimSpaces(text: string, side: 'start' | 'end'): string {
  let [start, end] = [0, text.length];
  if (side === 'start') while (text[start] === ' ') start++;
  else while (text[end - 1] === ' ') end--;
  return text.slice(start, end);
}

const beyondAscii = /[\u0080-\uFFFF]/;

function valueOf({ arithmetic }: Site, text: string): unknown {
  const value = arithmetic.parse(trimSpaces(trimSpaces(text, 'start'), 'end'));
  if (value === 'invalid') raise(4001, exceptionDetails.notANumber(text));
  return value === 'overflow' ? raise(1004, exceptionDetails.numberTooLarge(text)) : value;
}

const radixPrefixes: Readonly<Record<number, string>> = { 2: '0b', 8: '0o', 16: '0x' };

function toDigits({ arithmetic }: Site, value: unknown, radix: number): string {
  if (!(radix in radixPrefixes)) raise(4204, exceptionDetails.badRadix(radix));
  const { negative, digits, exponent } = arithmetic.digits(value, 2) ?? raise(4203);
  const whole = BigInt(`0${digits.slice(0, Math.max(exponent, 0)).padEnd(exponent, '0')}`) + (digits.charAt(exponent) >= '5' ? 1n : 0n);
  if (negative && whole > 0n) raise(4203, exceptionDetails.negative('BSTR$', arithmetic.format(value)));
  return whole.toString(radix).toUpperCase();
}

function fromDigits({ arithmetic }: Site, text: string, radix: number): unknown {
  if (!(radix in radixPrefixes)) raise(4204, exceptionDetails.badRadix(radix));
  const digits = text.trim();
  if (digits === '' || [...digits].some((digit) => Number.isNaN(parseInt(digit, radix)))) raise(4201, exceptionDetails.badDigits(text, radix));
  const value = arithmetic.parse(BigInt(radixPrefixes[radix] + digits).toString());
  return typeof value === 'string' ? raise(4202) : value;
}

function imageOf(size: number, store: (view: DataView) => void): string {
  const bytes = new Uint8Array(size);
  store(new DataView(bytes.buffer));
  return admit(stringOfBytes(bytes));
}

export const stringLibrary: Library = {
  LEN: (site) => unitsOf(site).lengthOf,
  BLEN: () => byteLength,
  MAXLEN: ({ arithmetic, run }) => (limit: number) => {
    if (limit < Infinity) return arithmetic.fromReal(limit);
    return run.dialect.conventions === 'standard' ? arithmetic.maxnum : 2 ** 31 - 1;
  },
  CHR$: (site) => (code: number) => characterOf(site, code),
  ORD: (site) => (text: string) => ordinalOf(site, text),
  POS: (site) => (text: string, part: string, from?: number) =>
    (from === undefined && part === '' ? 1 : unitsOf(site).positionOf(text, part, from ?? 1)),
  LCASE$: () => (text: string) => (beyondAscii.test(text) ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : text.toLowerCase()),
  UCASE$: () => (text: string) => (beyondAscii.test(text) ? text.replace(/[a-z]+/g, (letters) => letters.toUpperCase()) : text.toUpperCase()),
  LTRIM$: () => (text: string) => trimSpaces(text, 'start'),
  RTRIM$: () => (text: string) => trimSpaces(text, 'end'),
  REPEAT$: () => (text: string, count: number) => {
    if (count < 0) raise(4010, exceptionDetails.negative('REPEAT$', String(count)));
    return text.length * count > limits.stringLength ? raise(1051) : text && text.repeat(count);
  },
  STR$: ({ arithmetic }) => (value: unknown) => arithmetic.format(value),
  VAL: (site) => (text: string) => valueOf(site, text),
  USING$: (site) => (format: string, value: unknown) => formatUsing(site, format, [value]),
  SUBSTR$: (site) => unitsOf(site).substring,
  MID$: (site) => (text: string, from: number, count: number = Infinity) => unitsOf(site).substring(text, from, from + count - 1),
  LEFT$: (site) => (text: string, count: number) => unitsOf(site).substring(text, 1, count),
  RIGHT$: (site) => (text: string, count: number) => unitsOf(site).substring(text, unitsOf(site).lengthOf(text) - count + 1, Infinity),
  BYTE$: () => (value: number) => imageOf(1, (view) => view.setUint8(0, value)),
  WORD$: () => (value: number) => imageOf(2, (view) => view.setUint16(0, value, true)),
  DWORD$: () => (value: number) => imageOf(4, (view) => view.setUint32(0, value, true)),
  PACKDBL$: () => (value: number) => imageOf(8, (view) => view.setFloat64(0, value, true)),
  UNPACKDBL: () => (text: string) => {
    const bytes = bytesOf(text);
    const value = bytes.length === 8 ? new DataView(bytes.buffer, bytes.byteOffset).getFloat64(0, true) : NaN;
    return Number.isFinite(value) ? value : raise(4000, exceptionDetails.notPackedNumber(bytes.length));
  },
  BSTR$: (site) => (value: unknown, radix: number) => toDigits(site, value, radix),
  BVAL: (site) => (text: string, radix: number) => fromDigits(site, text, radix),
};
