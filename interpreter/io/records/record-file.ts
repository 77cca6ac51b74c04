import { exceptionDetails } from '../../../language/messages/exception-details';
import { recordMessages } from '../../../language/messages/records';
import { raise } from '../../runtime/exception';
import type { Site } from '../../runtime/site';
import { lengthOf } from '../../text/characters';
import type { Attributes, DataFile, FileStatus, InputRequest, OutputRequest, Setter } from '../data-file';
import type { Output } from '../output';
import type { Reader } from '../reader';
import { Fields } from './fields';
import type { Key, RecordLog, Values } from './record-log';
import { ValuesOutput } from './values-output';
import { ValuesReader } from './values-reader';

const maxRecordNumber = 1e15;

/** Where the pointer is. A RELATIVE file has a number even at its end. */
type Pointer = Key | typeof end;
const end = Symbol('end of file');

/** A RELATIVE or KEYED file, or a SEQUENTIAL one with NATIVE records. */
export class RecordFile implements DataFile {
  readonly isDevice = false;
  private readonly isRelative: boolean;
  private pointer: Pointer;
  /** Where the last operation began, for SAME. */
  private previous: Pointer | undefined;

  constructor(readonly name: string, readonly attributes: Attributes, private readonly log: RecordLog) {
    this.isRelative = attributes.organization === 'RELATIVE';
    this.pointer = this.locate({ kind: 'pointer', where: attributes.access === 'OUTPUT' ? 'END' : 'BEGIN' });
  }

  /** The number or key at the pointer, unless that is past the last key. */
  get position(): Key | undefined {
    return this.pointer === end ? undefined : this.pointer;
  }

  setPointer(_site: Site, setter: Setter | undefined): boolean {
    return this.seek(setter) !== undefined;
  }

  forgetOperation(): void {
    this.previous = undefined;
  }

  startOutput(site: Site, { verb, setter, recovers, template }: OutputRequest): Output | undefined {
    const fields = this.fieldsOf(template);
    const old = this.seek(setter);
    if (verb === 'rewrite' && !old) return recovers ? undefined : this.raiseMissing(setter);
    if (verb !== 'rewrite' && old) return recovers ? undefined : this.raiseTaken();
    const key = (!old && setter?.kind === 'key' ? setter.key : this.position) ?? this.afterLast;
    return new ValuesOutput(site, fields, old ?? [], (values) => {
      this.checkLength(values, 8301);
      this.log.change(['put', key, values]);
      this.previous = key;
      this.pointer = this.after(key);
    });
  }

  startInput(site: Site, { setter, recovers, flags, template }: InputRequest): Reader {
    const fields = this.fieldsOf(template);
    const values = this.seek(setter);
    if (!values && !recovers) this.raiseMissing(setter);
    if (values) {
      this.pointer = this.after(this.pointer as Key);
      this.checkLength(values, 8302);
    }
    return new ValuesReader(site, values, fields, flags.includes('SKIP REST'));
  }

  /** Says whether there was a record to delete. */
  delete(setter: Setter | undefined, recovers: boolean): boolean {
    const found = this.seek(setter) !== undefined;
    this.previous = undefined;
    if (!found) return recovers ? false : this.raiseMissing(setter);
    const key = this.pointer as Key;
    this.log.change(['delete', key]);
    this.pointer = this.after(key);
    return true;
  }

  erase(_site: Site, justTheRest: boolean): void {
    this.log.refresh();
    const from = justTheRest ? this.position : this.log.records.minKey();
    if (from !== undefined) this.log.change(['erase', from]);
    this.previous = this.pointer = this.locate({ kind: 'pointer', where: 'END' });
  }

  status(): FileStatus {
    this.log.refresh();
    const { records, end: size } = this.log;
    const at = this.pointer = this.locate(undefined);
    const isAtEnd = at === end || records.getPairOrNextHigher(at) === undefined;
    const first = at === end ? undefined : records.get(at)?.[0];
    return {
      pointer: isAtEnd ? 'END' : at === this.locate({ kind: 'pointer', where: 'BEGIN' }) ? 'BEGIN' : 'MIDDLE',
      datum: first === undefined ? 'NONE' : first[0] === '$' ? 'STRING' : 'NUMERIC',
      key: typeof at === 'string' ? at : '',
      record: this.isRelative ? at as number : 0,
      size,
      pending: 0,
    };
  }

  setEncoding(): void {
    raise(7300, recordMessages.fixedCoding(this.name));
  }

  close(): void {
    this.log.close();
  }

  private fieldsOf(template: string | undefined): Fields | undefined {
    const { previous } = this;
    this.previous = undefined;
    const fields = template === undefined ? undefined : new Fields(template);
    this.previous = previous;
    return fields;
  }

  /** Moves the pointer, and gives the record that is found. */
  private seek(setter: Setter | undefined): Values | undefined {
    this.log.refresh();
    const at = this.previous = this.pointer = this.locate(setter);
    const misses = setter?.kind === 'key' && setter.relation === '=' && at !== setter.key;
    return at === end || misses ? undefined : this.log.records.get(at);
  }

  private locate(setter: Setter | undefined): Pointer {
    if (setter?.kind === 'record') return setter.number >= 1 && setter.number <= maxRecordNumber ? setter.number : this.refuse(7206, setter.number);
    if (setter?.kind === 'key') {
      if (setter.key === '' && setter.relation === '=') this.refuse(7207);
      return setter.relation === '>' ? this.after(setter.key) : this.from(setter.key);
    }
    switch (setter?.where) {
      case 'BEGIN':
        return this.isRelative ? 1 : this.log.records.minKey() ?? end;
      case 'END':
        return this.isRelative ? this.afterLast : end;
      case 'NEXT':
        return this.settled(this.from(this.pointer) === end ? this.pointer : this.from(this.pointer));
      case 'SAME':
        return this.settled(this.previous ?? this.refuse(7204));
      default:
        return this.settled(this.pointer);
    }
  }

  /** Just a RELATIVE file can point where there is no record. */
  private settled(pointer: Pointer): Pointer {
    return this.isRelative ? pointer : this.from(pointer);
  }

  private from(pointer: Pointer): Pointer {
    return pointer === end ? end : this.log.records.getPairOrNextHigher(pointer)?.[0] ?? end;
  }

  private after(key: Key): Pointer {
    return this.isRelative ? (key as number) + 1 : this.log.records.nextHigherKey(key) ?? end;
  }

  private get afterLast(): number {
    return Number(this.log.records.maxKey() ?? 0) + 1;
  }

  private checkLength(values: Values, code: number): void {
    const { recordSize } = this.attributes;
    if (recordSize === Infinity) return;
    const length = values.reduce((sum, value) => sum + lengthOf(value) - 1, 0);
    if (length > recordSize) raise(code, exceptionDetails.recordTooLong(length, recordSize));
  }

  private refuse(code: number, number?: number): never {
    this.previous = undefined;
    raise(code, number === undefined ? undefined : recordMessages.recordNumber(number));
  }

  private raiseMissing(setter: Setter | undefined): never {
    if (setter?.kind === 'key' && setter.relation === '=') raise(7305, recordMessages.noSuchKey(this.name, setter.key));
    raise(7305, this.isRelative ? recordMessages.emptyArea(this.name, this.pointer as number) : exceptionDetails.endOfFile(this.name));
  }

  private raiseTaken(): never {
    const isSequential = this.attributes.organization === 'SEQUENTIAL';
    raise(7308, isSequential ? exceptionDetails.dataThere(this.name) : recordMessages.taken(this.name, this.pointer as Key));
  }
}
