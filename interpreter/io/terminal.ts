import type { Run, Site } from '../runtime/site';
import { joinBytes } from '../text/bytes';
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
  /** The first bytes of a character that is being printed a byte at a time. */
  private unfinished = '';

  constructor(private readonly run: Run) {
    const { dialect } = run;
    this.printer = new Printer((text) => this.show(text), dialect.conventions, dialect.margin, dialect.zoneWidth);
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

  private show(text: string): void {
    const { terminal } = this.run.host;
    if (this.unfinished === '' && !(text.charCodeAt(text.length - 1) >= 0xdc80)) return terminal.write(text);
    const joined = joinBytes(this.unfinished, text);
    this.unfinished = /(?<![\uD800-\uDBFF])[\uDCC2-\uDCF4][\uDC80-\uDCBF]{0,2}$/.exec(joined)?.[0] ?? '';
    terminal.write(joined.slice(0, joined.length - this.unfinished.length));
  }
}

export function terminalOutput(site: Site): Output {
  return new PrintOutput(site, site.run.state(TerminalFile).printer);
}
