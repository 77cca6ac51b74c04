import { bytesOf, hasRawBytes } from './raw-bytes';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'shift_jis' | 'euc-jp' | 'windows-1252';

export interface Detected {
  readonly encoding: Encoding;
  /** The length of the byte-order mark, if there is one. */
  readonly markLength: number;
}

/** Honours a byte-order mark, then tries strict UTF-8, the Japanese encodings and Windows-1252. */
export function detectEncoding(bytes: Uint8Array, isComplete = true): Detected {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return { encoding: 'utf-8', markLength: 3 };
  if (first === 0xff && second === 0xfe) return { encoding: 'utf-16le', markLength: 2 };
  if (first === 0xfe && second === 0xff) return { encoding: 'utf-16be', markLength: 2 };
  return { encoding: unmarkedUtf16(bytes) ?? guessEncoding(bytes, isComplete), markLength: 0 };
}

/** Mostly ASCII, so every other byte is zero. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const sample = bytes.subarray(0, 2000);
  const zeros = [0, 0];
  sample.forEach((byte, index) => void (zeros[index % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (sample.length < 4 || Math.max(even, odd) < sample.length / 5 || Math.min(even, odd) > Math.max(even, odd) / 2) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function guessEncoding(bytes: Uint8Array, isComplete: boolean): Encoding {
  const tryDecoding = (encoding: Encoding): string | undefined => {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: !isComplete });
    } catch {
      return undefined;
    }
  };
  if (tryDecoding('utf-8') !== undefined || isDamagedUtf8(bytes)) return 'utf-8';
  const [shiftJis, euc] = (['shift_jis', 'euc-jp'] as const).map((encoding) => likenessToJapanese(tryDecoding(encoding)));
  if (Math.max(shiftJis, euc) < 0) return 'windows-1252';
  return euc > shiftJis ? 'euc-jp' : 'shift_jis';
}

/** One stray byte must not turn all the other characters into those of another encoding. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  const text = decode(bytes.subarray(0, 1_000_000), 'utf-8');
  const faults = text.match(/\uFFFD/g)?.length ?? 0;
  return faults > 0 && text.replace(/[\0-\x7F\uFFFD]+/g, '').length >= 5 * faults;
}

/**
 * Negative for a misreading. EUC-JP read as Shift_JIS is a run of half-width kana and kanji; Windows-1252 read so has
 * lone kanji and kana in the middle of Latin words.
 */
function likenessToJapanese(text: string | undefined): number {
  if (text === undefined) return -1;
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const native = count(/[\u3000-\u30FF\u4E00-\u9FFF\uFF01-\uFF5E\u2010-\u266F\u0391-\u03C9×÷°±]/g);
  const halfWidthWords = count(/[\uFF66-\uFF9F]{2,}/g);
  const lone = count(/(?<=[A-Za-z])[\u4E00-\u9FFF\uFF61-\uFF9F](?![^\s!-~])|(?<![^\s!-~])[\u4E00-\u9FFF\uFF61-\uFF9F](?=[a-z])|[\uE000-\uF8FF]/g);
  const stray = count(/(?<![^\s!-~])[\uFF61-\uFF9F](?![^\s!-~])/g);
  return (native + halfWidthWords / 4 - 2 * lone - stray) / Math.max(count(/[^\s!-~]/g), 1);
}

/** The characters of Windows-1252 from 0x80 to 0x9F. Some releases of Node decode it as Latin-1. */
const windows1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ';
const decoders = new Map<Encoding, TextDecoder>();

export function decode(bytes: Uint8Array, encoding: Encoding): string {
  if (!decoders.has(encoding)) decoders.set(encoding, new TextDecoder(encoding, { ignoreBOM: true }));
  const text = (decoders.get(encoding) as TextDecoder).decode(bytes);
  if (encoding === 'windows-1252') return text.replace(/[\u0080-\u009F]/g, (control) => windows1252[control.charCodeAt(0) - 0x80]);
  // ICU follows IBM in rotating three control codes, and one of them is Ctrl-Z.
  return encoding === 'shift_jis' ? text.replace(/\p{Cc}/gu, (control) => rotatedControls().get(control) ?? control) : text;
}

function rotatedControls(): Map<string, string> {
  const decoder = decoders.get('shift_jis') as TextDecoder;
  return rotated ??= new Map([0x1a, 0x1c, 0x7f].map((byte) => [decoder.decode(Uint8Array.of(byte)), String.fromCharCode(byte)]));
}

let rotated: Map<string, string> | undefined;

/** Characters that Unicode has twice, of which CP932 knows one. */
const lookAlikes: Readonly<Record<string, string>> = { '〜': '～', '−': '－', '‖': '∥', '—': '―', '¢': '￠', '£': '￡', '¬': '￢', '¥': '\\' };
const tables = new Map<Encoding, Map<string, readonly number[]>>();

/** The bytes of a text, or the first character that the encoding lacks. */
export function encode(text: string, encoding: Encoding): Uint8Array | { readonly unencodable: string } {
  if (encoding === 'utf-8') return bytesOf(text);
  if (encoding === 'utf-16le' || encoding === 'utf-16be') {
    const view = new DataView(new ArrayBuffer(2 * text.length));
    for (let index = 0; index < text.length; index++) view.setUint16(2 * index, text.charCodeAt(index), encoding === 'utf-16le');
    return new Uint8Array(view.buffer);
  }
  const table = tableOf(encoding);
  const bytes: number[] = [];
  for (const character of text) {
    const code = table.get(character) ?? table.get(lookAlikes[character]) ?? (hasRawBytes(character) ? bytesOf(character) : undefined);
    if (!code) return { unencodable: character };
    bytes.push(...code);
  }
  return Uint8Array.from(bytes);
}

/** The platform has decoders but no encoders, so each decoder is turned round. */
function tableOf(encoding: Encoding): Map<string, readonly number[]> {
  let table = tables.get(encoding);
  if (table) return table;
  tables.set(encoding, table = new Map());
  const codes = Array.from({ length: 256 }, (_, byte) => [byte]);
  for (let lead = 0x81; lead <= 0xfe && encoding !== 'windows-1252'; lead++) {
    for (let trail = 0x40; trail <= 0xfe; trail++) codes.push([lead, trail]);
  }
  for (const code of codes) {
    const character = decode(Uint8Array.from(code), encoding);
    if (character.length === 1 && character !== '\uFFFD' && !table.has(character)) table.set(character, code);
  }
  return table;
}
