// The format of RELATIVE, KEYED and NATIVE files. docs/files.md describes it.
import BTree from 'sorted-btree';
import { recordMessages } from '../../../language/messages/records';
import type { OpenFile } from '../../host/files';
import { raise } from '../../runtime/exception';
import { admit, collate } from '../../text/characters';
import { guarded } from '../file-errors';
import { extentText, type Header, headerText, maxHeaderSize, parseHeader } from './header';

/** A number in a RELATIVE or SEQUENTIAL file, and a string in a KEYED one. */
export type Key = number | string;
/** Each value of a record: `$` and a string, or `#` and a number. */
export type Values = readonly string[];
type Entry = readonly ['put', Key, Values] | readonly ['delete' | 'erase', Key];

const lineFeed = 10;
const chunkSize = 2 ** 20;
/** A file is compacted when it has this many more outdated entries than records. */
const tolerated = 1000;
const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

/**
 * The records of a file, kept in memory and logged to the disk. Each change is one line added at the end, so a run that is
 * killed loses at most the line that it was writing.
 */
export class RecordLog {
  readonly records = new BTree<Key, Values>(undefined, (a, b) => (typeof a === 'string' ? collate(a, b as string) : a - (b as number)));
  /** Where the complete entries end. */
  end = 0;
  private entryCount = 0;
  private size = 0;
  /** The header as it was last read, unless the file had none. */
  private headerLine = '';

  constructor(private readonly name: string, private readonly file: OpenFile, private header: Header) {}

  /** Takes in what other channels and other programs have written. */
  refresh(): void {
    this.device(() => {
      const start = decoder.decode(this.file.read(0, this.headerLine.length || maxHeaderSize));
      this.size = this.file.size();
      if (start !== this.headerLine || this.size < this.end) this.startOver();
      if (this.headerLine) this.readUpTo(this.header.to || this.size);
    });
  }

  /** Gives a new file its header, so that its attributes are known even while it has no records. */
  create(): void {
    if (this.headerLine) return;
    this.device(() => {
      const from = headerText(this.header).length;
      this.file.truncate(0);
      this.header = { ...this.header, from, to: 0 };
      this.file.write(0, encoder.encode(headerText(this.header)));
      [this.headerLine, this.size, this.end] = [headerText(this.header), from, from];
    });
  }

  change(entry: Entry): void {
    this.refresh();
    this.create();
    this.device(() => {
      this.dropRemnants();
      const bytes = encoder.encode(lineOf(entry));
      this.file.write(this.end, bytes);
      this.size = this.end += bytes.length;
      this.apply(entry);
      if (this.entryCount > 2 * this.records.size + tolerated || (entry[0] === 'erase' && this.records.size === 0)) this.compact();
    });
  }

  close(): void {
    this.device(() => this.file.close());
  }

  private startOver(): void {
    const start = decoder.decode(this.file.read(0, maxHeaderSize));
    const header = parseHeader(this.name, start);
    if (header === 'text') raise(7101, recordMessages.notRecords(this.name));
    this.records.clear();
    this.entryCount = 0;
    this.headerLine = header ? start.slice(0, start.indexOf('\n') + 1) : '';
    this.header = header ?? this.header;
    this.end = header?.from ?? 0;
  }

  private readUpTo(limit: number): void {
    for (let length = chunkSize; this.end < limit;) {
      const wanted = Math.min(length, limit - this.end);
      const [bytes, base] = [this.file.read(this.end, wanted), this.end];
      for (let start = 0, stop = bytes.indexOf(lineFeed); stop >= 0; start = stop + 1, stop = bytes.indexOf(lineFeed, start)) {
        this.apply(this.parse(admit(decoder.decode(bytes.subarray(start, stop)))));
        this.end = base + stop + 1;
      }
      // What is left without a line end is a write that was cut short.
      if (base + wanted >= limit || bytes.length < wanted) return;
      if (this.end === base) length *= 2;
    }
  }

  private parse(line: string): Entry {
    const keyType = this.header.organization === 'KEYED' ? 'string' : 'number';
    try {
      const entry = JSON.parse(line) as Entry;
      const isSound = entry[0] === 'put' ? entry[2].every((value) => /^[$#]/.test(value.slice(0, 1))) : ['delete', 'erase'].includes(entry[0]);
      if (isSound && typeof entry[1] === keyType) return entry;
    } catch {
      // Reported below, like any other line that is no entry.
    }
    return raise(7101, recordMessages.damaged(this.name, this.end));
  }

  private apply(entry: Entry): void {
    const { records } = this;
    this.entryCount++;
    if (entry[0] === 'put') records.set(entry[1], entry[2]);
    else if (entry[0] === 'delete') records.delete(entry[1]);
    else records.deleteRange(entry[1], records.maxKey() ?? entry[1], true);
  }

  /** Removes what a killed run left after the last entry. */
  private dropRemnants(): void {
    if (this.size > this.end) this.file.truncate(this.size = this.end);
    if (this.header.to) this.setExtent(this.header.from, 0);
  }

  /** Drops the outdated entries, in place. After each step the header points at a whole copy of the records. */
  private compact(): void {
    const [start, copy] = [this.headerLine.length, this.end];
    const length = this.writeRecords(copy);
    this.setExtent(copy, copy + length);
    this.writeRecords(start);
    this.setExtent(start, start + length);
    [this.size, this.end, this.entryCount] = [copy + length, start + length, this.records.size];
    this.dropRemnants();
  }

  private writeRecords(start: number): number {
    let [position, lines] = [start, ''];
    const flush = (): void => {
      const bytes = encoder.encode(lines);
      this.file.write(position, bytes);
      [position, lines] = [position + bytes.length, ''];
    };
    this.records.forEachPair((key, values) => {
      lines += lineOf(['put', key, values]);
      if (lines.length > chunkSize) flush();
    });
    flush();
    return position - start;
  }

  private setExtent(from: number, to: number): void {
    const header = { ...this.header, from, to, revision: this.header.revision + 1 };
    const { offset, text } = extentText(header);
    this.file.write(offset, encoder.encode(text));
    this.header = header;
    this.headerLine = this.headerLine.slice(0, offset) + text + this.headerLine.slice(offset + text.length);
  }

  private device(action: () => void): void {
    guarded(this.name, () => 9000, action);
  }
}

function lineOf(entry: Entry): string {
  return `${JSON.stringify(entry)}\n`;
}
