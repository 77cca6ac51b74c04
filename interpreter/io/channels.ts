import { exceptionDetails } from '../../language/messages/exception-details';
import { recordMessages } from '../../language/messages/records';
import type { Text } from '../../language/messages/text';
import { raise } from '../runtime/exception';
import { limits } from '../runtime/limits';
import type { Run, Site } from '../runtime/site';
import type { DataFile, InputRequest, OutputRequest, Setter } from './data-file';
import type { Output } from './output';
import type { Reader } from './reader';
import { RecordFile } from './records/record-file';
import { TerminalFile } from './terminal';

/** A channel number's place for a file. Passing a channel passes this place, open or not. */
export class Channel {
  file: DataFile | undefined;

  constructor(private readonly run: Run, readonly number: number) {}

  connect(file: DataFile): void {
    this.file = file;
    this.run.state(OpenChannels).open.add(this);
  }

  close(): void {
    const { file } = this;
    this.file = undefined;
    this.run.state(OpenChannels).open.delete(this);
    file?.close();
  }

  /** Raises 7004 if it is closed. */
  openFile(): DataFile {
    return this.file ?? raise(7004, exceptionDetails.channelClosed(this.number));
  }

  setPointer(site: Site, setter: Setter | undefined): boolean {
    const file = this.openFile();
    checkSetter(file, setter);
    return file.setPointer(site, setter);
  }

  startOutput(site: Site, request: OutputRequest): Output | undefined {
    const { verb, setter, template } = request;
    const file = verb === 'rewrite' ? this.changeableFile() : this.openFile();
    const { access, recordType, organization } = file.attributes;
    if (access === 'INPUT') refuse(file, 7302);
    if (verb === 'print' && recordType !== 'DISPLAY') refuse(file, 7317);
    checkSetter(file, setter);
    if (verb === 'write' && organization === 'KEYED' && setter?.kind !== 'key') refuse(file, 7314);
    checkTemplate(file, template);
    return file.startOutput(site, request);
  }

  startInput(site: Site, request: InputRequest): Reader {
    const file = this.openFile();
    const { access, recordType, organization } = file.attributes;
    if (access === 'OUTPUT') refuse(file, 7303);
    if (request.verb !== 'read' && recordType !== 'DISPLAY') refuse(file, 7318);
    if (organization === 'STREAM' && request.flags.includes('SKIP REST')) refuse(file, 7321);
    checkSetter(file, request.setter);
    checkTemplate(file, request.template);
    return file.startInput(site, request);
  }

  /** Says whether there was a record to delete. */
  delete(setter: Setter | undefined, recovers: boolean): boolean {
    const file = this.changeableFile();
    checkSetter(file, setter);
    return file.delete(setter, recovers);
  }

  private changeableFile(): RecordFile {
    const file = this.openFile();
    if (file instanceof TerminalFile) raise(7320);
    if (file.attributes.access !== 'OUTIN') refuse(file, 7322);
    return file instanceof RecordFile ? file : refuse(file, 7300, recordMessages.notChangeable(file.name));
  }
}

function refuse(file: DataFile, code: number, detail?: Text): never {
  file.forgetOperation?.();
  raise(code, detail);
}

function checkSetter(file: DataFile, setter: Setter | undefined): void {
  const { attributes: { organization }, isDevice } = file;
  if (setter?.kind === 'record' && organization !== 'RELATIVE' && !isDevice) refuse(file, 7202);
  if (setter?.kind === 'key' && organization !== 'KEYED' && !isDevice) refuse(file, 7203);
}

function checkTemplate(file: DataFile, template: string | undefined): void {
  const isNative = file.attributes.recordType === 'NATIVE';
  if (isNative !== (template !== undefined)) refuse(file, isNative ? 7316 : 7315);
}

/** Every channel of the run that has a file, so that none is left open at the end. */
export class OpenChannels {
  readonly open = new Set<Channel>();

  closeAll(): void {
    for (const channel of this.open) channel.close();
  }
}

class TerminalChannel extends Channel {
  constructor(run: Run) {
    super(run, 0);
    this.file = run.state(TerminalFile);
  }
}

export function terminalChannel(run: Run): Channel {
  return run.state(TerminalChannel);
}

/** The channels of one call of a routine. */
export class Channels {
  private readonly borrowed: ReadonlyMap<number, Channel>;
  readonly own = new Map<number, Channel>();
  private lasting: Map<number, Channel> | undefined;

  /** @param outer The unit's channels, for an internal procedure. */
  constructor(private readonly run: Run, borrowed: readonly [number, Channel][], private readonly outer?: Channels) {
    this.borrowed = new Map(borrowed);
  }

  /** Takes its channels from a map that outlives the call, and leaves them open. */
  keepIn(lasting: Map<number, Channel>): void {
    this.lasting = lasting;
  }

  get(number: number): Channel {
    const own = this.lasting ?? this.own;
    const known = own.get(number) ?? this.borrowed.get(number) ?? this.outer?.get(number);
    if (known) return known;
    if (number === 0) return terminalChannel(this.run);
    if (number < 0 || number > limits.channelNumber) raise(7001, exceptionDetails.channelOutOfRange(number, limits.channelNumber));
    const channel = new Channel(this.run, number);
    own.set(number, channel);
    return channel;
  }

  closeAll(): void {
    for (const channel of this.own.values()) channel.close();
  }
}
