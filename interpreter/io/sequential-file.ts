import { exceptionDetails } from '../../language/messages/exception-details';
import { raise } from '../runtime/exception';
import type { Run, Site } from '../runtime/site';
import { lengthOf } from '../text/characters';
import type { Attributes, DataFile, FileStatus, InputRequest, OutputRequest, Setter } from './data-file';
import { DelimitedOutput } from './delimited-output';
import { FileReader } from './file-reader';
import { type Output, PrintOutput } from './output';
import { Printer } from './printer';
import type { Reader } from './reader';
import type { TextStream } from './text-stream';

/** A SEQUENTIAL or STREAM file: a line of text for each record, or for each value of a stream. */
export class SequentialFile implements DataFile {
  readonly isDevice = false;
  readonly printer: Printer;
  /** What the current PRINT has laid out. It is written when the statement is complete, or not at all. */
  private pending = '';
  /** Set while a PRINT has left its record open: how far it got. */
  private openColumn: number | undefined;
  /** Where the last operation began, for SAME. */
  private previous: number | undefined;
  private readonly isStandard: boolean;

  constructor(run: Run, readonly name: string, readonly attributes: Attributes, readonly stream: TextStream) {
    const { conventions, zoneWidth } = run.dialect;
    const { recordSize, access } = attributes;
    this.isStandard = conventions === 'standard';
    const emit = (text: string): void => void (this.pending += text);
    this.printer = new Printer(emit, conventions, recordSize, Math.min(zoneWidth, recordSize));
    if (access === 'OUTPUT') stream.position = stream.size;
  }

  setPointer(_site: Site, setter: Setter | undefined): boolean {
    const { stream, previous } = this;
    this.closeRecord();
    this.previous = undefined;
    const where = setter?.kind === 'pointer' ? setter.where : 'NEXT';
    if (where === 'SAME' && previous === undefined) raise(7204);
    if (where !== 'NEXT') stream.position = where === 'BEGIN' ? stream.start : where === 'END' ? stream.size : previous as number;
    this.previous = stream.position;
    return !stream.atEnd;
  }

  forgetOperation(): void {
    this.previous = undefined;
  }

  startOutput(site: Site, { verb, setter, recovers }: OutputRequest): Output | undefined {
    const continuesRecord = this.openColumn !== undefined && !setter && (verb === 'print' || !this.isStandard);
    if (!continuesRecord && this.setPointer(site, setter)) return recovers ? undefined : raise(7308, exceptionDetails.dataThere(this.name));
    const { recordType, organization } = this.attributes;
    if (recordType !== 'DISPLAY') {
      const layout = organization === 'STREAM' ? 'value' : recordType === 'CSV' ? 'row' : 'record';
      return new DelimitedOutput(site, layout, (records) => this.writeRecords(records));
    }
    this.pending = '';
    this.printer.column = this.openColumn ?? 0;
    return new PrintOutput(site, this.printer, () => this.commitPrint());
  }

  startInput(site: Site, request: InputRequest): Reader {
    if (request.timeout !== undefined && request.timeout < 0) raise(8402, exceptionDetails.negativeTimeout(request.timeout));
    const found = this.setPointer(site, request.setter);
    if (!found && !request.recovers) raise(7305, exceptionDetails.endOfFile(this.name));
    const reader = new FileReader(site, this, request);
    reader.missing = !found;
    return reader;
  }

  erase(_site: Site, justTheRest: boolean): void {
    this.closeRecord();
    if (!justTheRest) this.stream.position = this.stream.start;
    this.stream.truncate();
    this.previous = this.stream.position;
  }

  status(): FileStatus {
    const { stream } = this;
    const { atEnd, position, size } = stream;
    const pointer = atEnd ? 'END' : position === stream.start ? 'BEGIN' : 'MIDDLE';
    if (this.attributes.organization !== 'STREAM') return { pointer, datum: 'UNKNOWN', size, pending: size - position };
    const datum = atEnd ? 'NONE' : typeOfDatum(stream.readLine().text);
    stream.position = position;
    return { pointer, datum, size, pending: size - position };
  }

  setEncoding(name: 'utf-8' | 'shift_jis'): void {
    this.stream.encoding = name;
  }

  close(): void {
    try {
      this.closeRecord();
    } finally {
      this.stream.close();
    }
  }

  /** Decimal BASIC adds no line end of its own accord, which is how its programs write binary files. */
  private closeRecord(): void {
    const wasOpen = this.openColumn !== undefined;
    this.openColumn = undefined;
    if (wasOpen && this.isStandard) this.stream.append(this.printer.lineEnd);
  }

  private commitPrint(): void {
    const { pending, printer, openColumn } = this;
    const { recordSize } = this.attributes;
    this.pending = '';
    if (recordSize < Infinity) this.checkLengths((' '.repeat(openColumn ?? 0) + pending).split(printer.lineEnd));
    this.stream.append(pending);
    this.openColumn = printer.column > 0 ? printer.column : undefined;
  }

  private writeRecords(records: readonly string[]): void {
    const { lineEnd } = this.printer;
    if (this.attributes.organization !== 'STREAM') this.checkLengths(records);
    this.stream.append(records.map((record) => record + lineEnd).join(''));
  }

  private checkLengths(records: readonly string[]): void {
    const { recordSize } = this.attributes;
    const long = records.find((record) => record.length > recordSize && lengthOf(record) > recordSize);
    if (long) raise(8301, exceptionDetails.recordTooLong(lengthOf(long), recordSize));
  }
}

/** A fixed-decimal number is written with every digit of its size, and ends in `E0`. */
function typeOfDatum(text: string): string {
  const size = /^[ -](\d*)\.(\d*)E0 $/.exec(text)?.slice(1).map(({ length }) => String(length).padStart(2, '0'));
  return size ? `NUMERIC*${size.join('.')}` : text.startsWith('"') ? 'STRING' : 'NUMERIC';
}
