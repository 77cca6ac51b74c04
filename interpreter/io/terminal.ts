import type { Site, Run } from '../runtime/site';
import type { Attributes, DataFile, FileStatus, InputRequest, OutputRequest, Setter } from './data-file';
import { type Output, PrintOutput } from './output';
import { Printer } from './printer';
import type { Reader } from './reader';
import { KeyReader, ReplyReader } from './terminal-readers';

/** Channel 0. */
export class TerminalFile implements DataFile {
  readonly name = '';
  readonly attributes: Attributes = { access: 'OUTIN', organization: 'SEQUENTIAL', recordType: 'DISPLAY', recordSize: Infinity };
  readonly isDevice = true;
  readonly printer: Printer;
  echo = true;

  constructor(private readonly run: Run) {
    const { dialect, host: { terminal } } = run;
    this.printer = new Printer((text) => terminal.write(text), dialect.conventions, dialect.margin, dialect.zoneWidth);
  }

  setPointer(site: Site, setter: Setter | undefined): boolean {
    if (setter) site.complain(7002);
    return true;
  }

  startOutput(site: Site, { setter }: OutputRequest): Output {
    this.setPointer(site, setter);
    return new PrintOutput(site, this.printer);
  }

  startInput(site: Site, request: InputRequest): Reader {
    this.setPointer(site, request.setter);
    return new (request.verb === 'character-input' ? KeyReader : ReplyReader)(site, this, request);
  }

  erase(site: Site): void {
    site.complain(7002);
  }

  status(): FileStatus {
    return { pointer: 'UNKNOWN', datum: 'UNKNOWN', size: 0, pending: this.run.host.terminal.pending() };
  }

  setEncoding(): void {
    // The terminal shows characters, whatever encoding a program believes it has.
  }

  close(): void {
    // The terminal stays open.
  }
}

export function terminalOutput(site: Site): Output {
  return new PrintOutput(site, site.run.state(TerminalFile).printer);
}
