import { exceptionDetails } from '../../language/messages/exception-details';
import { decode, detectEncoding, encode, type Encoding } from '../../language/source/encoding';
import { stringOfByte, stringOfBytes } from '../../language/source/raw-bytes';
import type { OpenFile } from '../host/files';
import { raise } from '../runtime/exception';
import { guarded } from './file-errors';

const chunkSize = 65536;
const [carriageReturn, lineFeed, controlZ] = [13, 10, 26];

/** A file as lines of text. It keeps the encoding that the file has; a new file is UTF-8. */
export class TextStream {
  /** Where the text starts, after any byte-order mark. */
  start = 0;
  position = 0;
  size: number;
  /** Unknown for as long as everything is ASCII. */
  encoding: Encoding | undefined;
  private chunk: Uint8Array = new Uint8Array(0);
  private chunkStart = 0;
  /** Whether there may be text that has not been looked at for its encoding. */
  private unexamined: boolean;
  /** How far lines have been counted, so that a fault in each line does not count them all again. */
  private counted = { position: Infinity, line: 1 };

  /** @param isRaw Whether it is a file of bytes, with no encoding, byte-order mark or Ctrl-Z. */
  constructor(private readonly name: string, private readonly file: OpenFile, private readonly isRaw: boolean) {
    this.size = this.device(() => file.size());
    this.unexamined = this.size > 0 && !isRaw;
    if (isRaw) return;
    const { encoding, markLength } = detectEncoding(this.bytes(0, Math.min(this.size, 200)), false);
    if (markLength > 0 || encoding.startsWith('utf-16')) this.encoding = encoding;
    this.start = this.position = markLength;
  }

  get atEnd(): boolean {
    // Another channel may have added to the file.
    if (this.position >= this.size) this.size = this.device(() => this.file.size());
    return this.position >= this.size || this.isFinalControlZ(this.position);
  }

  /** A line ends in CR, LF or both, or at the end of the file. */
  readLine(): { text: string; end: string } {
    const from = this.position;
    const { unit } = this;
    let to = from;
    for (; to < this.size; to += unit) {
      const code = this.unitAt(to);
      if (code === lineFeed || code === carriageReturn || this.isFinalControlZ(to)) break;
    }
    const first = to < this.size ? this.unitAt(to) : controlZ;
    const end = first === controlZ ? '' : first === lineFeed ? '\n' : this.unitAt(to + unit) === lineFeed ? '\r\n' : '\r';
    this.position = to + end.length * unit;
    return { text: this.textOf(from, to), end };
  }

  /** Whether all that is left is spaces and line ends. */
  get isRestBlank(): boolean {
    const { position } = this;
    let isBlank = true;
    while (isBlank && !this.atEnd) isBlank = this.readLine().text.trim() === '';
    this.position = position;
    return isBlank;
  }

  /** The number of the line that starts at a position. */
  lineAt(start: number): number {
    const { position, counted } = this;
    let line = counted.position <= start ? counted.line : 1;
    for (this.position = counted.position <= start ? counted.position : this.start; this.position < start && !this.atEnd; line++) this.readLine();
    this.counted = { position: this.position, line };
    this.position = position;
    return line;
  }

  readCharacter(asByte: boolean): string {
    if (asByte) return stringOfByte(this.byteAt(this.position++));
    const [character = ''] = this.textOf(this.position, Math.min(this.position + 4, this.size));
    const bytes = encode(character, this.encoding ?? 'utf-8');
    this.position += bytes instanceof Uint8Array && character !== '\uFFFD' ? bytes.length : this.unit;
    return character;
  }

  /** Writes at the end of the file, and leaves the position there. */
  append(text: string): void {
    if (!this.encoding && this.unexamined && /[^\0-\x7F]/.test(text)) this.examine();
    const encoding = this.encoding ?? 'utf-8';
    const bytes = encode(text, encoding);
    if (!(bytes instanceof Uint8Array)) raise(9000, exceptionDetails.unencodable(bytes.unencodable, this.name, encoding));
    const { position } = this;
    this.device(() => this.file.write(position, bytes));
    this.chunk = this.chunk.subarray(0, Math.max(position - this.chunkStart, 0));
    this.size = this.position = position + bytes.length;
  }

  truncate(): void {
    this.device(() => this.file.truncate(this.position));
    this.chunk = new Uint8Array(0);
    this.counted = { position: Infinity, line: 1 };
    this.size = this.position;
  }

  close(): void {
    this.device(() => this.file.close());
  }

  private isFinalControlZ(position: number): boolean {
    return position === this.size - this.unit && !this.isRaw && this.unitAt(position) === controlZ;
  }

  private get unit(): number {
    return this.encoding === 'utf-16le' || this.encoding === 'utf-16be' ? 2 : 1;
  }

  private unitAt(position: number): number {
    const first = this.byteAt(position);
    if (this.unit === 1) return first;
    const second = this.byteAt(position + 1);
    return this.encoding === 'utf-16le' ? first + 256 * second : 256 * first + second;
  }

  private byteAt(position: number): number {
    const offset = position - this.chunkStart;
    if (offset >= 0 && offset < this.chunk.length) return this.chunk[offset];
    this.chunk = this.device(() => this.file.read(position, chunkSize));
    this.chunkStart = position;
    return this.chunk[0] ?? -1;
  }

  private bytes(from: number, to: number): Uint8Array {
    const isCached = from >= this.chunkStart && to <= this.chunkStart + this.chunk.length;
    return isCached ? this.chunk.subarray(from - this.chunkStart, to - this.chunkStart) : this.device(() => this.file.read(from, to - from));
  }

  private textOf(from: number, to: number): string {
    const bytes = this.bytes(from, to);
    if (this.isRaw && !this.encoding) return stringOfBytes(bytes);
    if (!this.encoding && bytes.some((byte) => byte > 127)) this.guessFrom(from);
    return decode(bytes, this.encoding ?? 'utf-8');
  }

  /** Finds the first byte that is not ASCII, so that what is added will match what is there. */
  private examine(): void {
    this.unexamined = false;
    for (let from = 0; from < this.size && !this.encoding; from += chunkSize) {
      const offset = this.bytes(from, from + chunkSize).findIndex((byte) => byte > 127);
      if (offset >= 0) this.guessFrom(from + offset);
    }
  }

  private guessFrom(position: number): void {
    this.encoding = detectEncoding(this.bytes(position, position + chunkSize), position + chunkSize >= this.size).encoding;
  }

  private device<Result>(action: () => Result): Result {
    return guarded(this.name, () => 9000, action);
  }
}
