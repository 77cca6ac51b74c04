import { exceptionDetails } from '../../language/messages/exception-details';
import { exceptionTexts } from '../../language/messages/exception-texts';
import type { Text } from '../../language/messages/text';
import type { Datum } from '../../language/program/statements';
import { raise } from '../runtime/exception';
import type { Site } from '../runtime/site';
import { admit, exceeds, lengthOf } from '../text/characters';
import type { InputRequest } from './data-file';
import { type DatumFaults, type Fault, Reader } from './reader';
import { parseReply, type Reply, rulesOf } from './reply';
import type { SequentialFile } from './sequential-file';

const displayFaults: DatumFaults = { notNumber: 8101, overflow: 1008, tooLong: 1105 };
const internalFaults: DatumFaults = { ...displayFaults, notNumber: 8120 };

/** READ, INPUT, LINE INPUT and CHARACTER INPUT from a sequential file. */
export class FileReader extends Reader {
  private record: Reply | undefined;
  private next = 0;
  /** The line that was read last, and where it starts. */
  private line = { text: '', position: 0 };
  /** An empty line that was taken for an item, which moves every item after it to the wrong variable. */
  private emptyLine: FileReader['line'] | undefined;
  private hasReadText = false;
  private readonly isDisplay: boolean;
  private readonly isCsv: boolean;
  /** Whether the data run on from one line to the next without a comma to say so. */
  private readonly runsOn: boolean;

  constructor(site: Site, private readonly file: SequentialFile, private readonly request: InputRequest) {
    super(site);
    const { recordType, organization } = file.attributes;
    this.isDisplay = recordType === 'DISPLAY';
    this.isCsv = recordType === 'CSV';
    this.runsOn = organization === 'STREAM' || this.isCsv || request.verb === 'line-input' || request.verb === 'character-input';
  }

  override finish(): boolean {
    if (this.missing || !this.record) return true;
    if (this.request.flags.includes('SKIP REST')) {
      while (this.record.ending === 'continued' && !this.file.stream.atEnd) this.record = this.readRecord();
    } else if (this.next < this.record.data.length || this.record.ending !== 'complete') {
      this.fail({ code: this.next === this.record.data.length && this.record.ending === 'malformed' ? 8105 : 8013 });
    }
    return true;
  }

  protected hasMore(): boolean {
    if (!this.record || this.next < this.record.data.length || this.record.ending !== 'complete') return true;
    return this.file.attributes.organization === 'STREAM' && !this.file.stream.atEnd;
  }

  protected override overfull(): void {
    this.fail({ code: 8013 });
  }

  protected fetch(isString: boolean, maxLength: number): boolean {
    let { record } = this;
    if (!record || (this.next === record.data.length && (record.ending === 'continued' || (this.runsOn && record.ending === 'complete')))) {
      if (record && this.file.stream.atEnd) return this.endsInBlankLines() ? false : this.runOut();
      record = this.record = this.readRecord();
      this.next = 0;
    }
    if (this.next === record.data.length) return this.endsInBlankLines() ? false : this.fail({ code: record.ending === 'malformed' ? 8105 : 8012 });
    const fault = this.convert(this.suited(record.data[this.next++], isString), isString, maxLength, this.isDisplay ? displayFaults : internalFaults);
    return !fault || (this.endsInBlankLines() ? false : this.fail(fault));
  }

  /** Empty lines that an editor has left at the end of a file, and that cannot be what is asked for, are its end. */
  private endsInBlankLines(): boolean {
    const { stream } = this.file;
    this.missing = this.request.recovers && this.site.run.dialect.conventions !== 'standard' && !this.hasReadText && stream.isRestBlank;
    return this.missing;
  }

  private runOut(): never {
    return this.isCsv ? this.fail({ code: 8011 }) : raise(8011, exceptionDetails.endOfFile(this.file.name));
  }

  private fail({ code, detail }: Fault): never {
    const { name, stream } = this.file;
    const { text, position } = this.emptyLine ?? this.line;
    raise(code, exceptionDetails.inDataFile(detail ?? exceptionTexts.get(code) as Text, name, stream.lineAt(position), text));
  }

  private suited(datum: Datum, isString: boolean): Datum {
    // A spreadsheet may put every cell in quotes.
    if (this.isCsv && datum.quoted && !isString) return { text: datum.text.trim() || '0', quoted: false };
    if (this.isDisplay || datum.quoted) return datum;
    if (isString && this.site.run.dialect.conventions === 'standard') raise(8120, exceptionDetails.notAString(datum.text));
    return !isString && datum.text === '' ? { text: '0', quoted: false } : datum;
  }

  private readRecord(): Reply {
    const { stream, attributes: { recordSize, organization } } = this.file;
    const { verb } = this.request;
    this.line = { text: '', position: stream.position };
    if (verb === 'character-input') return { data: [{ text: stream.readCharacter(this.site.options.characters === 'bytes'), quoted: true }], ending: 'complete' };
    let { text, end } = stream.readLine();
    this.line.text = text;
    this.hasReadText ||= /\S/.test(text);
    // A string of an INTERNAL or CSV record may hold line ends.
    for (let open = !this.isDisplay && verb !== 'line-input' && hasOddQuotes(text); open && !stream.atEnd;) {
      const more = stream.readLine();
      [text, end, open] = [text + end + more.text, more.end, !hasOddQuotes(more.text)];
    }
    if (organization !== 'STREAM' && exceeds(admit(text), recordSize)) raise(8302, exceptionDetails.recordTooLong(lengthOf(text), recordSize));
    if (verb === 'line-input') return { data: [{ text, quoted: true }], ending: 'complete' };
    if (this.isDisplay) return parseReply(text, rulesOf(this.site.run.dialect));
    if (this.isCsv && text.trim() === '') this.emptyLine ??= this.line;
    const { data, ending } = parseReply(text, { strict: false, minimal: false });
    return ending === 'continued' ? { data: [...data, { text: '', quoted: false }], ending: 'complete' } : { data, ending };
  }
}

function hasOddQuotes(text: string): boolean {
  return text.split('"').length % 2 === 0;
}
